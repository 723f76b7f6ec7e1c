# Schäfer and Turek's case 2D-3: the inflow swells from rest to Reynolds number 100, and ebbs.
format: 1
title: Flow past a cylinder (DFG 2D-3)
constants: {H: 0.41, D: 0.1, U: 1.5, mean: 2*U/3}
mesh:
  file: wake.msh
  refine: 2
  circles: {cylinder: {centre: [0.2, 0.2], radius: D/2}}
fluid: {density: 1, viscosity: 0.001}
boundaries:
  inlet: {type: inflow, velocity: [4*U*sin(pi*t/8)*y*(H - y)/H^2, 0]}
  outlet: do-nothing
  walls: wall
  cylinder: wall
method: {degree: 2}
time: {step: 0.0025, end: 8}
solver: {tolerance: 1e-6}
probes: {front: [0.15, 0.2], back: [0.25, 0.2]}
outputs:
  drag: 2*force.cylinder.x/(mean^2*D)
  lift: 2*force.cylinder.y/(mean^2*D)
  pressure_difference: probe.front.p - probe.back.p
