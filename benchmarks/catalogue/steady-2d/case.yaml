# Two waves and a shear layer. Each moves the fluid at right angles to the direction in which it
# varies, and so has no divergence. Their lengths differ, so their convection is no gradient.
format: 1
title: Oblique waves in a square
definitions:
  a: sin(3*x + 2*y + 0.5)/3
  b: cos(x - 4*y + 1)/4
  c: exp(x - 2*y)/5
fluid: {density: 1, viscosity: 0.1}
exact:
  velocity: [2*a + 4*b + 2*c, -3*a + b + c]
  pressure: cos(2*x - y + 0.3)*exp(x*y)
  manufacture: true

# Only weakflow's own solver needs the rest.
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 3}
boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow}
