# Couette flow between two turning circles, which the mesh knows only as polygons. It is exact at
# any viscosity. Inviscid fluid slips, so its walls are given no velocity.
format: 1
title: Curved walls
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
  inner: {type: wall, velocity: [-turning*y, turning*x]}
  outer: {type: wall, velocity: [-0.4*turning*y, 0.4*turning*x]}
initial: exact
time: {step: 0.05, end: 1}
