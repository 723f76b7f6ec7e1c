# A vortex that the Euler equations keep for ever, so all that it loses is the method's doing
# (the paper's §5.3.1).
format: 1
title: Standing vortex
definitions:
  r: sqrt(x^2 + y^2)
  spin: if(r < 0.4, 2.5, max(2/r - 2.5, 0)) # the angular velocity
mesh:
  grid: {x: [-1, 1], y: [-1, 1]}
  refine: 5
fluid: {density: 1, viscosity: 0}
boundaries: {left: wall, right: wall, bottom: wall, top: wall}
initial: {velocity: [-spin*y, spin*x]}
time: {scheme: bdf2, step: 0.05, end: 5, snapshots: [0, 2.5]}
profiles:
  rim: {from: [-1, 0.9], to: [1, 0.9], intervals: 128} # where the exact flow rests
outputs:
  loss: 100*(1 - energy/energy.initial) # in per cent
