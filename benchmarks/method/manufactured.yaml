# A flow that meets no condition by itself: it crosses and shears every type of boundary, and enters
# and leaves by each open one. It is linear in space and time, unless `wave` is set.
format: 1
title: Manufactured flow
constants: {wave: 0}
definitions: {g: 1 + 2*t, a: 3*x + 1, b: 2*y + 0.5}
mesh: {file: square.msh, refine: 1}
fluid: {density: 1.7, viscosity: 0.1}
exact:
  velocity:
    - g*(0.3*x + 1.4*y - 0.8 + 2*wave*sin(a)*cos(b))
    - g*(0.7*x - 0.3*y + 0.1 - 3*wave*cos(a)*sin(b))
  pressure: g*(1 + x/2 - 2*y + wave*sin(x + 2*y))
  manufacture: true
boundaries:
  left: inflow
  right: outflow
  bottom: wall
  top-left: characteristic
  top-middle: symmetry
  top-right: do-nothing
time: {step: 0.1, end: 0.3}
