title: A cylinder in a channel at Re 20
constants: {U: 0.3}
mesh: {file: cylinder.msh}
fluid: {viscosity: 0.001}
boundaries:
  inlet: {type: inflow, velocity: [4*U*y*(0.41 - y)/0.41^2, 0]}
  outlet: outflow
  cylinder: wall
  walls: wall
