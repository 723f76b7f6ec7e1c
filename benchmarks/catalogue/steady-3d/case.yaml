# Two waves and a shear layer. Each moves the fluid at right angles to the direction in which it
# varies, and so has no divergence. Their lengths differ, so their convection is no gradient.
format: 1
title: Oblique waves in a cube
definitions:
  a: sin(3*x + 2*y - z + 0.5)/3
  b: cos(x - 2*y + 2*z + 1)/4
  c: exp(x - y - 2*z)/5
fluid: {density: 1, viscosity: 0.15}
exact:
  velocity: [2*a + 2*b + 3*c, -2*a + 4*b + c, 2*a + 3*b + c]
  pressure: cos(2*x - y + 1.5*z + 0.3)*exp(x*y*z)
  manufacture: true

# Only weakflow's own solver needs the rest.
mesh: {grid: {x: [0, 1], y: [0, 1], z: [0, 1]}, refine: 2}
boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow, back: inflow, front: inflow}
