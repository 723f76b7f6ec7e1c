title: NACA 0012 at Re 1000 and 4 degrees
mesh: {file: foil.msh}
fluid: {viscosity: 0.001}
boundaries:
  far: {type: inflow, velocity: [cos(pi/45), sin(pi/45)]}
  outlet: outflow
  foil: wall
