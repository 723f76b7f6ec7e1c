title: A backward-facing step at Re 800
mesh: {file: step.msh}
fluid: {viscosity: 1/800}
boundaries:
  inlet: {type: inflow, velocity: [24*y*(0.5 - y), 0]}
  outlet: do-nothing
  walls: wall
