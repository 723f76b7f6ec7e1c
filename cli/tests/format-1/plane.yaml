format: 1
title: A cylinder that spins up
constants: {rho: 3, mu: 1/2}
definitions: {spin: 1 + t}
time: {scheme: bdf2, step: 0.1, end: 0.3, snapshots: [0.1]}
mesh:
  file: annulus.msh
  refine: 1
  scale: 2
  circles:
    inner wall: {centre: [0, 0], radius: 2}
    7: {centre: [0, 0], radius: 4}
fluid: {density: rho, viscosity: mu}
boundaries:
  inner wall: {type: wall, velocity: [-y*spin, x*spin]}
  7: wall
force: [0, -1]
initial: {velocity: [0, 0], pressure: 0, viscosity: 1}
method: {enforcement: weak, degree: 1, balanced: true, normals: curve, cell_size: diameter,
         equations: navier-stokes, gamma: 80, gamma1: 0.25, gamma2: 0.1, c_dt: 0.1, c_st: 4}
solver: {linear: direct, instructions: auto, tolerance: 1e-10, max_iterations: 50}
probes: {middle: [3, 0]}
profiles: {radius: {from: [2.5, 0], to: [3.5, 0], intervals: 4}}
outputs: {gain: energy/energy.initial}
expect:
  t: {value: 0.3, within: 0.1%}
  gain: {above: 1, below: 2}
