# A wavy flow between straight, resting walls. A manufactured force keeps it steady at any viscosity.
format: 1
title: Straight walls
constants: {mu: 0.01, A: pi/10}
mesh: {grid: {x: [0, 1, 2, 3], y: [0, 1]}, refine: 4}
fluid: {density: 1, viscosity: mu}
exact:
  velocity: [6*y*(1 - y) + A*sin(pi*x)*sin(2*pi*y), -A*cos(pi*x)*sin(pi*y)^2]
  pressure: y*cos(pi*x)
  manufacture: true
boundaries: {left: inflow, right: outflow, bottom: wall, top: wall}
time: {step: 0.05, end: 1}
