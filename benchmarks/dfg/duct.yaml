# Schäfer and Turek's case 3D-1Z: steady flow past a cylinder that spans a square duct.
format: 1
title: Flow past a cylinder (DFG 3D-1Z)
constants: {H: 0.41, D: 0.1, U: 0.45, mean: 4*U/9}
mesh:
  file: duct.msh
  refine: 2
  cylinders: {cylinder: {centre: [0.5, 0.2, 0], axis: [0, 0, 1], radius: D/2}}
fluid: {density: 1, viscosity: 0.001}
boundaries:
  inlet: {type: inflow, velocity: [16*U*y*z*(H - y)*(H - z)/H^4, 0, 0]}
  outlet: do-nothing
  walls: wall
  cylinder: wall
method: {degree: 2}
probes: {front: [0.45, 0.2, H/2], back: [0.55, 0.2, H/2]}
outputs:
  drag: 2*force.cylinder.x/(mean^2*D*H)
  lift: 2*force.cylinder.y/(mean^2*D*H)
  pressure_difference: probe.front.p - probe.back.p
