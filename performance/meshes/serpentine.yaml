title: A winding channel at Re 1
mesh: {file: serpentine.msh}
fluid: {viscosity: 1}
boundaries:
  inlet: {type: inflow, velocity: [6*y*(1 - y), 0]}
  outlet: outflow
  walls: wall
