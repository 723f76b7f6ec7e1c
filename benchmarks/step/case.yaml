# A backward-facing step whose outlet cuts the second recirculation zone (the paper's §5.2.1).
# The steady flow at Reynolds number 800 goes on in time with a tenth of the viscosity.
format: 1
title: Backward-facing step
mesh: {file: step.msh, refine: 3}
fluid: {density: 1, viscosity: 1/6000}
boundaries:
  inlet: {type: inflow, velocity: [4*(y - 1)*(2 - y), 0]}
  outlet: outflow
  walls: wall
initial: {viscosity: 1/600}
time: {scheme: euler, step: 0.1, end: 300}
profiles:
  outlet: {from: [14, 0], to: [14, 2], intervals: 64}
outputs:
  outlet_vx: profile.outlet.vx.min
