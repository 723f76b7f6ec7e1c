# Cells of vortices in a stream, kept steady by a force. The bottom is a plane of symmetry, the top
# slides, and the right side has no shear stress.
format: 1
title: Smooth flow
constants: {rho: 1.7, mu: 0.1, U: 1.5}
definitions:
  a: pi*x
  b: pi*y
  u: U + sin(a)*cos(b)
  v: -cos(a)*sin(b)
  p: sin(x + 2*y)
mesh: {file: square.msh, refine: 2}
fluid: {density: rho, viscosity: mu}
force:
  - rho*pi*(u*cos(a)*cos(b) - v*sin(a)*sin(b)) + 2*mu*pi^2*(u - U) + cos(x + 2*y)
  - rho*pi*(u*sin(a)*sin(b) - v*cos(a)*cos(b)) + 2*mu*pi^2*v + 2*cos(x + 2*y)
exact: {velocity: [u, v], pressure: p}
boundaries:
  left: inflow
  right: {type: outflow, pressure: p + mu*pi*cos(b)}
  bottom: symmetry
  top: {type: wall, velocity: [u, 0]}
