# Taylor–Couette flow. The inner cylinder has the radius 1 and the slip length ell, and turns at the
# rate 1. The outer has the radius 2, and rests without slip.
format: 1
title: Taylor–Couette flow with slip
constants: {mu: 0.1, ell: 0.1, B: 4/(3 + 8*ell)}
definitions: {r2: x^2 + y^2, spin: B*(1/r2 - 1/4)}
mesh:
  file: ring.msh
  refine: 2
  circles: {inner: {centre: [0, 0], radius: 1}, outer: {centre: [0, 0], radius: 2}}
fluid: {density: 1, viscosity: mu}
exact:
  velocity: [-spin*y, spin*x]
  pressure: B^2*(r2/32 - log(r2)/4 - 1/(2*r2))
boundaries:
  inner: {type: slip, length: ell, velocity: [-y, x]}
  outer: wall
outputs:
  torque: -moment.inner.z
  torque_error: abs(torque/(4*pi*mu*B) - 1)
