title: A stenosis
constants: {Re: 385} # in the throat
mesh: {file: stenosis.msh}
fluid: {viscosity: 2/Re}
boundaries:
  inlet: {type: inflow, velocity: [2 - 8*(y^2 + z^2), 0, 0]}
  outlet: outflow
  wall: wall
