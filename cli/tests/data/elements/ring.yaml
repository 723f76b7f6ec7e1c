title: Couette flow between cylinders
definitions: {r2: x^2 + y^2, spin: (4/r2 - 1)/3}
mesh:
  file: ring-1.msh
  circles: {inner: {centre: [0, 0], radius: 1}, outer: {centre: [0, 0], radius: 2}}
fluid: {viscosity: 0.1}
exact: {velocity: [-spin*y, spin*x], pressure: (r2/2 - 4*log(r2) - 8/r2)/9}
boundaries: {inner: {type: wall, velocity: [-y, x]}, outer: wall}
