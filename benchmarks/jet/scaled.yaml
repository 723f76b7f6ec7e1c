# The jet between characteristic boundaries, with lengths L times and durations T times the original's
# and the density rho. The pressure should be rho (L/T)^2 times the original's.
format: 1
title: Jet on a wall, scaled
constants: {L: 1, T: 1, rho: 1, V: L/T, nu: 0} # nu is the original's kinematic viscosity
definitions: {s: t/T}
mesh: {file: tee.msh, refine: 4, scale: L}
fluid: {density: rho, viscosity: rho*nu*L*V}
boundaries:
  inlet: {type: characteristic, velocity: [V*if(s < 1, (3 - 2*s)*s^2, 1), 0], pressure: rho*V^2}
  outlets: characteristic
  walls: wall
time: {scheme: bdf2, step: 0.02*T, end: 3*T}
profiles:
  axis: {from: [0, 1.5*L], to: [2*L, 1.5*L]}
