title: A driven cavity
constants: {Re: 1000}
mesh: {file: cavity.msh}
fluid: {viscosity: 1/Re}
boundaries:
  lid: {type: wall, velocity: [1, 0]}
  walls: wall
