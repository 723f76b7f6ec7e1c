title: Hagen and Poiseuille's flow, off the axes
definitions:
  s: (2*x + y + 2*z)/3
  speed: 1 - 4*(x^2 + y^2 + z^2 - s^2)
mesh:
  file: jointed-1.msh
  cylinders: {wall: {centre: [0, 0, 0], axis: [2, 1, 2], radius: 0.5}}
method: {degree: 2}
fluid: {viscosity: 0.1}
exact: {velocity: [2*speed/3, speed/3, 2*speed/3], pressure: 1.6*(1 - s)}
boundaries: {inlet: inflow, outlet: do-nothing, wall: wall}
probes: {joint: [0.4, 0.2, 0.4]}
outputs: {drag: 1.5*force.wall.x/(0.4*pi)} # over the exact one
