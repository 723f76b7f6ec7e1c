title: A sphere at Re 100
mesh: {file: layered.msh}
fluid: {viscosity: 0.01}
boundaries:
  far: {type: inflow, velocity: [1, 0, 0]}
  outlet: outflow
  sphere: wall
outputs: {drag: 8/pi*force.sphere.x}
