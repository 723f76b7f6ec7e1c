# Basset's sphere: Stokes flow at the speed 1 past a sphere of radius 1 with the slip length ell.
# A quarter of it is solved, out to the radius 3, where the exact velocity is given.
format: 1
title: A sphere with slip in Stokes flow
constants: {ell: 0.2, A: -1.5*(1 + 2*ell)/(1 + 3*ell), B: 0.5/(1 + 3*ell)}
definitions:
  r: sqrt(x^2 + y^2 + z^2)
  radial: (A/r + 3*B/r^3)*x/(2*r^2)
mesh:
  file: shell.msh
  refine: 2
  spheres: {sphere: {centre: [0, 0, 0], radius: 1}, far: {centre: [0, 0, 0], radius: 3}}
fluid: {viscosity: 1}
method: {equations: stokes}
exact:
  velocity: [1 + (A/r - B/r^3)/2 + radial*x, radial*y, radial*z]
  pressure: A*x/r^3
boundaries: {sphere: {type: slip, length: ell}, planes: symmetry, far: inflow}
slices: [0, 0, 0]
outputs:
  drag: 4*force.sphere.x/(6*pi) # over that of a sphere without slip
  drag_error: abs(drag/(-A/1.5) - 1)
