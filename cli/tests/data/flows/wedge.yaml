# The potential r^n cos nθ. It has no shear along the sides, and so is exact with viscosity too.
constants: {degrees: 30, n: 180/degrees, size: 1 + cos(pi/n)}
definitions: {speed: ((x^2 + y^2)/size^2)^((n - 1)/2), turn: (n - 1)*atan2(y, x)}
mesh: {file: wedge.msh, refine: 3}
fluid: {viscosity: 0.1}
boundaries: {sides: symmetry, outside: inflow}
exact: {velocity: [speed*cos(turn), -speed*sin(turn)], pressure: -speed^2/2}
