# A rigid rotation has no viscous stress. So fluid inside a wall without shear turns rigidly with
# the cylinder that drives it, and takes no torque from it.
format: 1
title: Rigid rotation inside a wall without shear
mesh:
  file: ring.msh
  refine: 1
  circles: {inner: {centre: [0, 0], radius: 1}, outer: {centre: [0, 0], radius: 2}}
fluid: {viscosity: 0.7}
method: {equations: stokes}
exact: {velocity: [-y, x], pressure: 0}
boundaries:
  inner: {type: wall, velocity: [-y, x]}
  outer: symmetry
