# Potential flow round a re-entrant corner, where its speed is infinite. The walls slide with it, so
# it is exact at any viscosity. At the corner's own node it is set to zero.
format: 1
title: A re-entrant corner
constants: {mu: 0.01}
definitions:
  r2: x^2 + y^2
  angle: 3*pi/4 + atan2(-x - y, y - x)
  speed: if(r2 > 0, r2^(-1/6), 0)
  u: speed*cos(angle/3)
  v: speed*sin(angle/3)
mesh: {file: corner.msh, refine: 4}
fluid: {density: 1, viscosity: mu}
exact: {velocity: [u, v], pressure: -speed^2/2}
boundaries:
  wall: {type: wall, velocity: [u, v]}
  outside: inflow
initial: exact
time: {step: 0.05, end: 1}
profiles: {wall: {from: [0, -1], to: [0, 0], intervals: 16}}
