# Womersley's flow: a rate that oscillates, in a pipe of radius R. The pipe has no ends, so a short
# periodic piece stands for it. The flow starts from rest, and has settled after 0.08 alpha^2 periods.
format: 1
title: Womersley's flow in a pipe
constants: {alpha: 4, R: 0.5, L: R/4, rho: 2, omega: 2*pi}
mesh:
  grid: {x: [0, L], y: [0, R/4, R/2, 3*R/4, R]}
  axisymmetric: true
  refine: 2
fluid: {density: rho, viscosity: rho*omega*R^2/alpha^2}
boundaries:
  left: {type: periodic, with: right, flow_rate: sin(omega*t)}
  bottom: axis
  top: wall
time: {step: 1/64, end: 3}
probes: {axis: [L/2, 0]}
profiles: {radius: {from: [L/2, 0], to: [L/2, R], intervals: 16}}
outputs:
  rate: flux.right
  gradient: pressure_drop.left/L
  axis_speed: probe.axis.vx
  wall_shear: force.top.x/area.top
