# A flow that meets no condition by itself: it crosses and shears every type of boundary. Without its
# wave it is quadratic in space, and without its bend too it is linear. In time, g makes it grow.
format: 1
title: Manufactured flow in a square
constants: {wave: 0.3, bend: 0}
definitions: {g: 1, a: 3*x + 1, b: 2*y + 0.5}
mesh: {file: mixed.msh, refine: 2}
fluid: {density: 1.7, viscosity: 0.1}
exact:
  velocity:
    - g*(0.3*x + 1.4*y - 0.8 + bend*(x^2 - y^2/2) + 2*wave*sin(a)*cos(b))
    - g*(0.7*x - 0.3*y + 0.1 + bend*(x^2 - 2*x*y) - 3*wave*cos(a)*sin(b))
  pressure: g*(1 + x/2 - 2*y + bend*(x*y - y^2) + wave*sin(x + 2*y))
  manufacture: true
boundaries:
  left: inflow
  right: outflow
  bottom: wall
  top-left: characteristic
  top-middle: symmetry
  top-right: do-nothing
method: {degree: 2}
