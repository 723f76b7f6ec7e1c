# Gartling's backward-facing step at Reynolds number 800. Fluid enters through the upper half of the
# left side. The grid is finest at the step and along the two eddies.
format: 1
title: Backward-facing step (Gartling)
mesh:
  grid:
    x: [0, 0.25, 0.75, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5, 9.5, 10.5, 12, 14, 17, 22, 30]
    y: [-0.5, 0, 0.5]
  refine: 3
fluid: {density: 1, viscosity: 1/800}
boundaries:
  left: {type: inflow, velocity: [max(24*y*(0.5 - y), 0), 0]}
  right: outflow
  bottom: wall
  top: wall
method: {degree: 2}
# Just off the walls the flow reverses where their shear does. The lines begin past the small eddy
# in the corner.
profiles:
  lower: {from: [1, -0.4999], to: [15, -0.4999], intervals: 1400}
  upper: {from: [1, 0.4999], to: [15, 0.4999], intervals: 1400}
