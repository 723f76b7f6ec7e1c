# x runs along the axis, and y is the radius. The stream function is y^2 sin(phase)/2. The axial
# velocity and the pressure are even in y, and the radial velocity is odd, as smoothness demands.
format: 1
title: A curved wave in a cylinder
definitions:
  phase: 3*x + 1.5*y^2 + 0.5
fluid: {density: 1, viscosity: 0.1}
exact:
  velocity: [sin(phase) + 1.5*y^2*cos(phase), -1.5*y*cos(phase)]
  pressure: cos(2*x - y^2 + 0.3)*exp(x*y^2)
  manufacture: true
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 3, axisymmetric: true}
boundaries: {left: inflow, right: inflow, bottom: axis, top: inflow}
