title: Couette flow
constants: {U: 2, mu: 0.1}
mesh: {grid: {x: [0, 1, 3], y: [0, 0.4, 1]}, refine: 1}
fluid: {density: 3, viscosity: mu}
boundaries:
  left: inflow
  right: outflow
  bottom: wall
  top: {type: wall, velocity: [U, 0]}
exact: {velocity: [U*y, 0], pressure: 5}
probes: {inside: [2, 0.25]}
outputs: {friction: force.bottom.x/3}
expect:
  friction: {value: mu*U, within: 0.001%}
  error.velocity_l2: {below: 1e-10}
  energy: {above: 5.9, below: 6.1}
