# Each wall's first cell is far thinner than the gap between its faces and its circle.
format: 1
title: Couette flow over boundary layers that bend with their walls
definitions: {r2: x^2 + y^2, spin: (4/r2 - 1)/3}
mesh:
  file: layers.msh
  refine: 1
  circles: {inner: {centre: [0, 0], radius: 1}, outer: {centre: [0, 0], radius: 2}}
fluid: {viscosity: 0.1}
exact: {velocity: [-spin*y, spin*x], pressure: (r2/2 - 4*log(r2) - 8/r2)/9}
boundaries: {inner: {type: wall, velocity: [-y, x]}, outer: wall, ends: inflow}
