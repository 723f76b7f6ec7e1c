# The flow steady-2d, set in motion. Each part has its own pace, so the flow changes its shape.
format: 1
title: Travelling waves in a square
definitions:
  a: sin(3*x + 2*y - 2*t + 0.5)/3
  b: cos(x - 4*y + 1.5*t + 1)/4
  c: exp(x - 2*y - t)/5
fluid: {density: 1, viscosity: 0.1}
exact:
  velocity: [2*a + 4*b + 2*c, -3*a + b + c]
  pressure: cos(2*x - y + 2*t + 0.3)*exp(x*y)
  manufacture: true
time: {step: 0.01, end: 0.5}

# Only weakflow's own solver needs the rest.
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 3}
boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow}
