# A Windkessel under the rate sin(2 pi t). Its time constant is tau = distal_resistance x capacitance,
# and its impedance is Rp + Rd/(1 + i omega_tau). The start from rest fades as exp(-t/tau).
# The fluid moves as a plug, which the elements contain, so that all error is the time step's.
format: 1
title: A Windkessel's impedance
constants: {omega_tau: 1, Rp: 30, Rd: 200}
mesh: {grid: {x: [0, 0.5, 1], y: [0, 0.25, 0.5]}, axisymmetric: true}
fluid: {density: 1.5, viscosity: 2}
boundaries:
  left: {type: inflow, flow_rate: sin(2*pi*t), profile: uniform}
  right: {type: do-nothing, resistance: Rp, capacitance: omega_tau/(2*pi*Rd), distal_resistance: Rd}
  bottom: axis
  top: symmetry
time: {step: 1/64, end: 3}
