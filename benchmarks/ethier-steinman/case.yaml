# Ethier and Steinman's exact flow, in which every term of the equations is at work in all three
# directions. The time step is so short that the error is the mesh's.
format: 1
title: Ethier and Steinman's flow
constants: {a: pi/4, d: pi/2, mu: 1}
definitions:
  size: -a*exp(-mu*d^2*t)
  u: size*(exp(a*x)*sin(a*y + d*z) + exp(a*z)*cos(a*x + d*y))
  v: size*(exp(a*y)*sin(a*z + d*x) + exp(a*x)*cos(a*y + d*z))
  w: size*(exp(a*z)*sin(a*x + d*y) + exp(a*y)*cos(a*z + d*x))
mesh: {grid: {x: [-1, 1], y: [-1, 1], z: [-1, 1]}, refine: 2}
fluid: {density: 1, viscosity: mu}
exact: {velocity: [u, v, w], pressure: -(u^2 + v^2 + w^2)/2}
boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow, back: inflow, front: inflow}
initial: exact
time: {step: 0.01, end: 0.1}
method: {degree: 2}
