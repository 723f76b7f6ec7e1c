title: A driven cube at Re 400
mesh: {file: box.msh}
fluid: {viscosity: 1/400}
boundaries:
  lid: {type: wall, velocity: [1, 0, 0]}
  walls: wall
