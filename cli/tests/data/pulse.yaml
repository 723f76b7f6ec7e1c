# A channel with a pulsing inflow. Its step is a power of two, so that every end gives the same times.
constants: {f: 1.3, T: 2.5}
mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 1}
fluid: {viscosity: 0.5}
boundaries:
  left: {type: inflow, velocity: [6*y*(1 - y)*(1 + 0.5*sin(2*pi*f*t)), 0]}
  right: outflow
  bottom: wall
  top: wall
time: {step: 1/32, end: T, snapshots: [0.5, 1.5], frame_interval: 0.5}
statistics: {from: 0.75}
probes: {a: [1, 0.5]}
outputs: {drag: force.top.x, strouhal: 2*drag.frequency}
