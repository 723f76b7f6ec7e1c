# Couette's flow, from rest. The lid drags the fluid, and the fluid the floor, whatever the viscosity.
constants: {mu: 1}
mesh: {grid: {x: [0, 1, 3], y: [0, 0.4, 1]}, refine: 3}
fluid: {viscosity: mu}
boundaries: {left: inflow, right: outflow, bottom: wall, top: {type: wall, velocity: [1, 0]}}
exact: {velocity: [y, 0], pressure: 0}
expect:
  error.velocity_l2: {below: 1e-8}
  force.bottom.x: {value: 3*mu, within: 0.01%}
  force.top.x: {value: -3*mu, within: 0.01%}
