# A vortex that a force drives between resting walls. Nothing fixes the level of the pressure, so its
# mean is zero, whatever that of the exact one.
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 3}
fluid: {viscosity: 0.05}
boundaries: {left: wall, right: wall, bottom: wall, top: {type: wall, velocity: [0, 0]}}
exact:
  velocity: [sin(pi*x)^2*sin(2*pi*y), -sin(2*pi*x)*sin(pi*y)^2]
  pressure: 100 + 4*x
  manufacture: true
probes: {east: [0.75, 0.5]}
expect: {probe.east.p: {value: 1, within: 1%}, energy: {value: 3/16, within: 1%}}
