mesh: {file: bend.msh, refine: 1}
fluid: {viscosity: 0.1}
boundaries:
  inlet: {type: inflow, velocity: [0, (x - 1)*(2 - x)]}
  outlet: outflow
  side walls: wall
probes: {middle: [1, 1.1]}
outputs: {drag: force.side walls.x}
