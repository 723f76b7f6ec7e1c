# A square cylinder sheds vortices at Reynolds number 100, in a channel that it blocks by 5%.
format: 1
title: Flow past a square cylinder
constants: {Re: 100, D: 1, U: 1}
mesh: {file: square.msh, refine: 1}
fluid: {density: 1, viscosity: U*D/Re}
boundaries:
  inlet: {type: inflow, velocity: [U, 0]}
  outlet: outflow
  sides: symmetry
  cylinder: wall
# A gust across the near wake starts the shedding at once.
initial: {velocity: [U, 2*U*exp(-(x - 1.5)^2 - y^2)]}
method: {degree: 2}
time: {step: 0.2, end: 90}
statistics: {from: 68}
solver: {tolerance: 1e-5}
outputs:
  drag: 2*force.cylinder.x/(U^2*D)
  lift: 2*force.cylinder.y/(U^2*D)
  strouhal: lift.frequency*D/U
