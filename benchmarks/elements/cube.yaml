# The same in three dimensions, with one type of boundary on each side. Each component's wave is
# free of its own coordinate, and so of divergence.
format: 1
title: Manufactured flow in a cube
constants: {wave: 0.3, bend: 0}
definitions: {g: 1}
mesh:
  file: hexahedra.msh
  refine: 1
fluid: {density: 1.7, viscosity: 0.1}
exact:
  velocity:
    - g*(0.3*x + 1.4*y - 0.5*z - 0.6 + bend*(y*z + x^2) + 2*wave*sin(2*y + 3*z + 1))
    - g*(0.7*x - 0.8*y + 0.4*z + 0.1 + bend*(z^2 - 2*x*y) + 2*wave*cos(3*x - 2*z))
    - g*(0.9*y - 0.6*x + 0.5*z - 0.3 + bend*(x*y - y^2) + 2*wave*sin(2*x + 3*y))
  pressure: g*(1 + x/2 - 2*y + z + bend*(x*z - y^2) + wave*sin(x + 2*y - 2*z))
  manufacture: true
boundaries:
  left: inflow
  right: outflow
  bottom: wall
  top: characteristic
  back: symmetry
  front: do-nothing
