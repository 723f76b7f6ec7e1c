# Vortex rings in a stream, with the stream function y² cos(y²) g(x). They repeat along the pipe.
format: 1
title: Axisymmetric flow
definitions:
  g: 1 + sin(pi*x + 1)/3
  dg: pi*cos(pi*x + 1)/3
mesh: {grid: {x: [0, 0.5, 1, 1.5, 2], y: [0, 0.4, 0.8]}, axisymmetric: true}
fluid: {density: 1.3, viscosity: 0.2}
exact:
  velocity: [2*g*(cos(y^2) - y^2*sin(y^2)), -dg*y*cos(y^2)]
  pressure: sin(pi*x)*cos(2*y)
  manufacture: true
boundaries: {left: inflow, right: outflow, bottom: axis, top: wall}
