# Inviscid fluid turns as a rigid body for ever, with the energy π/4.
mesh: {file: disc.msh, refine: 3, circles: {rim: {centre: [0, 0], radius: 1}}}
fluid: {viscosity: 0}
boundaries: {rim: wall}
exact: {velocity: [-y, x], pressure: (x^2 + y^2)/2}
initial: exact
time: {step: 0.1, end: 1}
