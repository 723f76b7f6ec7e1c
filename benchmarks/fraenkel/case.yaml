# Inviscid shear flow over a half disc (the paper's §5.3.2). It starts from the shear itself, which
# the first step bends round the disc.
format: 1
title: Fraenkel's flow
definitions:
  # Fraenkel's solution for the half plane, with z = x + iy, in real and imaginary parts.
  r2: x^2 + y^2
  a: log(((x + 1)^2 + y^2 + 1e-60)/((x - 1)^2 + y^2 + 1e-60))/4 # artanh(1/z) = a + ib
  b: -atan2(2*y, r2 - 1)/2
  c: x - x*(x^2 - 3*y^2)/r2^3 # z − 1/z³ = c + id
  d: y + y*(3*x^2 - y^2)/r2^3
  vx: y - (c*a - d*b - 1 + (x^2 - y^2)/r2^2)/pi
  vy: (c*b + d*a - 2*x*y/r2^2)/pi
  e: (x^2 - y^2)*(1 + 1/r2^2) - 2 # (z − 1/z)² = e + if
  f: 2*x*y*(1 - 1/r2^2)
  psi: y^2/2 - (e*b + f*a - y + y/r2)/(2*pi)
mesh:
  file: half.msh
  refine: 4
  circles: {disc: {centre: [0, 0], radius: 1}}
fluid: {density: 1, viscosity: 0}
exact: {velocity: [vx, vy], pressure: psi - (vx^2 + vy^2)/2}
boundaries:
  inlet: {type: inflow, velocity: [abs(y), 0]}
  outlet: {type: outflow, pressure: 0}
  walls: wall
  disc: wall
  floor: wall
initial: {velocity: [abs(y), 0]}
time: {scheme: bdf2, step: 0.05, end: 4, snapshots: [0, 1, 2]}
profiles:
  over: {from: [-2.5, 0.5], to: [2.5, 0.5], intervals: 200} # above the eddies
  front: {from: [-1.243993, 0], to: [-1.243993, 1], intervals: 100} # through their centres
  back: {from: [1.243993, 0], to: [1.243993, 1], intervals: 100}
outputs:
  fore_aft: profile.over.asymmetry
