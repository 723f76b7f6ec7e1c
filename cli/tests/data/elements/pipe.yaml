title: Hagen and Poiseuille's flow
mesh:
  file: tetrahedra-1.msh
  cylinders: {wall: {centre: [7, 0, 0], axis: [-2, 0, 0], radius: 0.5}}
method: {degree: 2}
fluid: {viscosity: 0.1}
exact: {velocity: [1 - 4*(y^2 + z^2), 0, 0], pressure: 1.6*(1 - x)}
boundaries: {inlet: inflow, outlet: do-nothing, wall: wall}
probes: {rim: [0.4, cos(0.3)/2, sin(0.3)/2]}
outputs: {drag: force.wall.x/(0.4*pi)} # over the exact one
