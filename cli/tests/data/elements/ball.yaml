title: Stokes's flow past a sphere
constants: {a: 0.5}
definitions:
  r: sqrt(x^2 + y^2 + z^2)
  along: 1 - 3*a/(4*r) - a^3/(4*r^3)
  out: 3*a*x*(a^2/r^2 - 1)/(4*r^3)
mesh: {file: ball-1.msh, spheres: {ball: {centre: [0, 0, 0], radius: a}}}
method: {degree: 2, equations: stokes}
fluid: {viscosity: 1}
exact: {velocity: [along + out*x, out*y, out*z], pressure: -1.5*a*x/r^3}
boundaries: {far: inflow, ball: wall}
outputs: {drag: force.ball.x/(6*pi*a)} # over the exact one
