# A box in which the fluid shears, and turns rigidly at the rate spin, between a plate at y = 0 that
# has the slip length ell and a plate at y = 1 without slip. The shear stress is mu*rate.
format: 1
title: Shear with slip
constants: {mu: 0.3, ell: 0.25, rate: 2, spin: -0.5}
definitions: {u: rate*(y + ell) - spin*y, v: spin*x}
mesh: {grid: {x: [0, 0.7, 2], y: [0, 0.4, 1]}, refine: 1}
fluid: {density: 1.2, viscosity: mu}
force: [1.2*v*(rate - spin) + 1, 1.2*u*spin]
exact: {velocity: [u, v], pressure: x - 1}
boundaries:
  left: inflow
  right: inflow
  bottom: {type: slip, length: ell, velocity: [-spin*y, spin*x], moment_about: [0.5, -1]}
  top: {type: wall, velocity: [u, v]}
