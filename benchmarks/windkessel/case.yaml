# A straight vessel the size of a carotid artery, in SI units. A table gives the inflow, and a
# Windkessel stands for the vessels beyond the outlet. The table is synthetic: put your own there.
format: 1
title: A vessel with a Windkessel outlet
constants: {R: 0.003, L: 0.03, ml: 1e-6, mmHg: 133.322}
tables:
  q: {file: inflow.csv, periodic: true}
mesh:
  grid: {x: [0, L/4, L/2, 3*L/4, L], y: [0, 0.7*R, R]}
  axisymmetric: true
  refine: 2
fluid: {density: 1060, viscosity: 0.004}
boundaries:
  left: {type: inflow, flow_rate: q(t)*ml}
  right: {type: outflow, resistance: 2.5e8, capacitance: 1.5e-10, distal_resistance: 1.6e9}
  bottom: axis
  top: wall
time: {step: 0.01, end: 3.2}  # four beats, of which the last no longer shows the start from rest
outputs:
  outflow_ml_s: flux.right/ml
  outlet_mmHg: pressure.right/mmHg
  wall_shear: force.top.x/area.top
