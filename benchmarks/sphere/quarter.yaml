# The flow of case.yaml in three dimensions: a quarter of it, between two planes of symmetry.
format: 1
title: Flow past a sphere, in three dimensions
constants: {Re: 100, R: 50}
mesh:
  file: quarter.msh
  refine: 1
  spheres:
    sphere: {centre: [0, 0, 0], radius: 0.5}
    inlet: {centre: [0, 0, 0], radius: R}
    outlet: {centre: [0, 0, 0], radius: R}
fluid: {density: 1, viscosity: 1/Re}
boundaries:
  inlet: {type: inflow, velocity: [1, 0, 0]}
  outlet: outflow
  planes: symmetry
  sphere: wall
method: {degree: 2}
slices: [0, 0, 0]
outputs:
  drag: 4*force.sphere.x/(pi/8)
expect:
  drag: {value: 1.0895, within: 1%} # at Re 100 (Tabata and Itakura 1998)
