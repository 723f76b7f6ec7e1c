title: A pipe bend at Re 300
mesh: {file: bend.msh}
fluid: {viscosity: 1/300}
boundaries:
  inlet: {type: inflow, velocity: [0, 2 - 8*((x - 2)^2 + z^2), 0]}
  outlet: outflow
  wall: wall
