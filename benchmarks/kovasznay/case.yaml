# Kovasznay's exact flow behind a grid (the paper's §5.1, with its formula corrected).
# The exact solution depends on the viscosity, so change it with constants.mu.
format: 1
title: Kovasznay flow
constants:
  mu: 0.025
  lambda: -8*pi^2*mu/(1 + sqrt(1 + 16*pi^2*mu^2))
mesh:
  grid: {x: [-0.5, 1.5, 5, 10], y: [-0.5, 1.5]}
  refine: 5
fluid: {density: 1, viscosity: mu}
exact:
  velocity:
    - 1 - exp(lambda*x)*cos(2*pi*y)
    - lambda/(2*pi)*exp(lambda*x)*sin(2*pi*y)
  pressure: (1 - exp(2*lambda*x))/2
initial: exact
boundaries: {left: inflow, bottom: inflow, top: inflow, right: outflow}
outputs: # the paper's tables add the norms of the two components
  summed_h1: error.vx_h1 + error.vy_h1
  summed_l2: error.vx_l2 + error.vy_l2
