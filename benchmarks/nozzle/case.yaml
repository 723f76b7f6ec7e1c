# The FDA's nozzle with a sudden expansion, at Reynolds number 500 in the throat. Units are SI, and
# the step is at x = 0.
format: 1
title: The FDA's nozzle
constants: {Q: 5.20624e-6}
mesh: {file: nozzle.msh, scale: 0.001, axisymmetric: true, refine: 2}
fluid: {density: 1056, viscosity: 0.0035}
boundaries:
  inlet: {type: inflow, flow_rate: Q}
  outlet: outflow
  axis: axis
  walls: wall
method: {degree: 2}
probes: {step: [0, 0], jet: [0.06, 0]}
profiles:
  axis: {from: [-0.1, 0], to: [0.3, 0], intervals: 400}
views:
  cone: {from: [-0.068, -0.006], to: [-0.03, 0.006]}
  jet: {from: [-0.008, -0.006], to: [0.04, 0.006]}
outputs:
  speed_at_step: probe.step.vx
  speed_in_jet: probe.jet.vx
expect: # the least and the most that the laboratories measured
  speed_at_step: {above: 0.709, below: 0.753}
  speed_in_jet: {above: 0.444, below: 0.587}
