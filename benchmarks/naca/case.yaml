# Steady flow past NACA 0012 at Reynolds number 1000. The chord is 1 and lies along x, and the flow
# arrives at the angle of attack.
format: 1
title: NACA 0012 at Reynolds number 1000
constants: {degrees: 5, alpha: degrees*pi/180, Re: 1000}
mesh: {file: foil.msh, refine: 2}
fluid: {density: 1, viscosity: 1/Re}
boundaries:
  inlet: {type: inflow, velocity: [cos(alpha), sin(alpha)]}
  outlet: outflow
  foil: {type: wall, moment_about: [0.25, 0]}
method: {degree: 2}
views:
  trailing-edge: {from: [0.6, -0.1], to: [1.3, 0.2]}
outputs:
  drag: 2*(force.foil.x*cos(alpha) + force.foil.y*sin(alpha))
  lift: 2*(force.foil.y*cos(alpha) - force.foil.x*sin(alpha))
  pitching_moment: -2*moment.foil.z # about the quarter chord, nose up
expect: # at 5° (Kouser et al. 2021)
  drag: {value: 0.130, within: 3%}
  lift: {value: 0.247, within: 3%}
