# Circular Couette flow between a turning cylinder of radius 1 and a resting one of radius 2.
constants: {rho: 3, A: -1/3, B: 4/3}
mesh:
  file: annulus-4.1.msh
  refine: 2
  circles:
    inner wall: {centre: [0, 0], radius: 1}
    7: {centre: [0, 0], radius: 2}
fluid: {density: rho, viscosity: 0.5}
boundaries:
  inner wall: {type: wall, velocity: [-y, x]}
  7: wall
exact:
  velocity: [-y*(A + B/(x^2 + y^2)), x*(A + B/(x^2 + y^2))]
  pressure: rho*(A^2*(x^2 + y^2)/2 + A*B*log(x^2 + y^2) - B^2/(x^2 + y^2)/2)
probes: {middle: [1.5, 0], rim: [2*cos(0.1), 2*sin(0.1)]}
