# A stream along a porous wall that sucks at the speed V. Its boundary layer has the thickness μ/V,
# and the cells have 1/16.
format: 1
title: An unresolved boundary layer
constants: {mu: 0.001, V: 1}
mesh: {grid: {x: [0, 1, 2, 3], y: [0, 1]}, refine: 4}
fluid: {density: 1, viscosity: mu}
exact: {velocity: [if(mu > 0, 1 - exp(-V*y/mu), 1), -V], pressure: 0}
boundaries:
  left: characteristic
  top: inflow
  right: outflow
  bottom: {type: wall, velocity: [0, -V]}
initial: exact
time: {step: 0.05, end: 1}
profiles: {across: {from: [2, 0], to: [2, 0.5], intervals: 8}}
