# The lid-driven cavity at Reynolds number 1000. The grid is finest along the walls.
format: 1
title: Lid-driven cavity
mesh:
  grid: {x: [0, 0.05, 0.2, 0.5, 0.8, 0.95, 1], y: [0, 0.05, 0.2, 0.5, 0.8, 0.95, 1]}
  refine: 3
fluid: {density: 1, viscosity: 0.001}
boundaries:
  top: {type: wall, velocity: [1, 0]}
  bottom: wall
  left: wall
  right: wall
method: {degree: 2}
profiles:
  vertical: {from: [0.5, 0], to: [0.5, 1], intervals: 2000}
  horizontal: {from: [0, 0.5], to: [1, 0.5], intervals: 2000}
outputs:
  least_vx: profile.vertical.vx.min
  largest_vy: profile.horizontal.vy.max
  least_vy: profile.horizontal.vy.min
