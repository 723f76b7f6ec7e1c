# The flow of curved.yaml, between walls with Navier's condition. The outer wall rests, and the
# inner turns faster than the fluid beside it. The flow is exact at any viscosity.
format: 1
title: Curved walls that slip
constants: {mu: 0.01, turning: mu > 0}
definitions: {r2: x^2 + y^2, spin: (1 + 4/r2)/5}
mesh:
  file: ring.msh
  refine: 3
  circles: {inner: {centre: [0, 0], radius: 1}, outer: {centre: [0, 0], radius: 2}}
fluid: {density: 1, viscosity: mu}
exact:
  velocity: [-spin*y, spin*x]
  pressure: (r2/2 + 4*log(r2) - 8/r2)/25
boundaries:
  inner: {type: slip, length: 0.5, velocity: [-1.8*turning*y, 1.8*turning*x]}
  outer: {type: slip, length: 2}
initial: exact
time: {step: 0.05, end: 1}
