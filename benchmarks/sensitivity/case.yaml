# One of the study's solves: Kovasznay's flow with the cell size that the paper's text defines.
# The study itself varies the case files of the paper's six studies.
format: 1
title: Kovasznay flow, with the diameter for the cell size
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
method: {cell_size: diameter}
