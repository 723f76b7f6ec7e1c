# One cell of Taylor and Green's vortices, which keep their shape as they decay.
format: 1
title: Taylor and Green's vortex
constants: {mu: 0.5}
definitions: {decay: exp(-2*mu*t)}
mesh: {grid: {x: [0, pi], y: [0, pi]}, refine: 5}
fluid: {density: 1, viscosity: mu}
exact:
  velocity: [sin(x)*cos(y)*decay, -cos(x)*sin(y)*decay]
  pressure: (cos(2*x) + cos(2*y))*decay^2/4
boundaries: {left: symmetry, right: symmetry, bottom: symmetry, top: symmetry}
initial: exact
time: {scheme: bdf2, step: 1/8, end: 1}
method: {degree: 2}
