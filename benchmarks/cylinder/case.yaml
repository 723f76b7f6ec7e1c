# Schäfer and Turek's channel, ten times the size, at Reynolds number 40 (the paper's §5.2.2).
# The other meshes in this folder cut the channel short.
format: 1
title: Flow past a cylinder
constants: {H: 4.1, mu: 1/40}
mesh:
  file: outlet-22.msh
  refine: 4
  circles: {cylinder: {centre: [2, 2], radius: 0.5}}
fluid: {density: 1, viscosity: mu}
boundaries:
  inlet: {type: inflow, velocity: [6*y*(H - y)/H^2, 0]}
  outlet: {type: outflow, pressure: 0}
  walls: wall
  cylinder: wall
probes: {front: [1.5, 2], back: [2.5, 2]}
outputs:
  drag: 2*force.cylinder.x
  lift: 2*force.cylinder.y
  pressure_difference: probe.front.p - probe.back.p
