# Taylor and Green's decaying vortex.
title: Decaying vortex
constants: {mu: 0.5}
definitions: {decay: exp(-2*mu*t)}
mesh: {grid: {x: [0, pi], y: [0, pi]}, refine: 4}
fluid: {viscosity: mu}
boundaries: {left: symmetry, right: symmetry, bottom: symmetry, top: symmetry}
exact:
  velocity: [sin(x)*cos(y)*decay, -cos(x)*sin(y)*decay]
  pressure: (cos(2*x) + cos(2*y))*decay^2/4
initial: exact
time: {step: 0.1, end: 1, snapshots: [0, 0.5]}
profiles: {floor: {from: [0, 0], to: [pi, 0], intervals: 16}}
outputs: {rate: -log(energy/energy.initial)/max(t, 0.1)}
expect: {rate: {value: 4*mu, within: 1%}}
