title: A sphere between planes of symmetry at Re 1
mesh: {file: quarter.msh}
fluid: {viscosity: 1}
boundaries:
  inlet: {type: inflow, velocity: [1, 0, 0]}
  outlet: outflow
  sides: symmetry
  sphere: wall
