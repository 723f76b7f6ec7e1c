# An inviscid jet that hits a wall and leaves by two channels (the paper's §5.3.3).
format: 1
title: Jet on a wall
constants: {n: 32} # cells for each unit of length
mesh: {file: tee.msh, refine: log2(n)}
fluid: {density: 1, viscosity: 0}
boundaries:
  inlet: {type: inflow, velocity: [if(t < 1, (3 - 2*t)*t^2, 1), 0]}
  outlets: outflow
  walls: wall
time: {scheme: bdf2, step: 0.32/n, end: 3}
profiles: # the first two at the nodes
  wall: {from: [0, 2], to: [1, 2], intervals: n}
  inside: {from: [0, 2 - 1/16], to: [1, 2 - 1/16], intervals: n}
  bar: {from: [1.25, 0], to: [1.25, 3], intervals: 96}
probes: {eddy: [1.25, 2.5]}
outputs: {backflow: profile.bar.vx.min}
