# Steady flow past a sphere of diameter 1. The mesh is half a meridian plane: x is the axis, and y
# the radius. The force is that on the whole sphere.
format: 1
title: Flow past a sphere
constants: {Re: 100, R: 50}
mesh:
  file: meridian.msh
  axisymmetric: true
  refine: 2
  circles:
    sphere: {centre: [0, 0], radius: 0.5}
    inlet: {centre: [0, 0], radius: R}
    outlet: {centre: [0, 0], radius: R}
fluid: {density: 1, viscosity: 1/Re}
boundaries:
  inlet: {type: inflow, velocity: [1, 0]}
  outlet: outflow
  axis: axis
  sphere: wall
method: {degree: 2}
profiles:
  wake: {from: [0.51, 0], to: [3.01, 0], intervals: 1000}
outputs:
  drag: force.sphere.x/(pi/8) # over ρU²/2 times the frontal area
expect:
  drag: {value: 1.0895, within: 1%} # at Re 100 (Tabata and Itakura 1998)
