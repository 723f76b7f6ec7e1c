# A flow with no meaning, in which every term counts: coarse cells, six types of boundary, fluid
# entering and leaving through each open one, and data that all change in time.
# L, V and rho are its units, and c and s the cosine and sine of the mesh's turn; level is added
# to all pressures. The outputs depend on none of them.
format: 1
title: Every type of boundary
constants: {L: 1, V: 1, rho: 1.7, c: 1, s: 0, nu: 0.02, P: rho*V^2, level: 0}
definitions:
  X: (c*x + s*y)/L
  Y: (c*y - s*x)/L
  g: 1 + sin(3*t*V/L)/2
  u: g*V*(Y - Y^2/3 - 0.1)
  v: g*V*(0.2 - 2*X)*Y/2
mesh:
  file: square.msh
  refine: 1
  scale: L
  circles: {bump: {centre: [(0.5*c + 0.48*s)*L, (0.5*s - 0.48*c)*L], radius: 0.52*L}}
fluid: {density: rho, viscosity: rho*nu*V*L}
force: [g*P/L*(c*(Y - 0.5) + s*X), g*P/L*(s*(Y - 0.5) - c*X)]
boundaries:
  left: {type: inflow, velocity: [c*u - s*v, s*u + c*v]}
  right: {type: outflow, pressure: level + g*P*(0.6 - Y)}
  floor: {type: wall, velocity: [-0.3*g*V*c, -0.3*g*V*s]}
  bump: wall
  top-left: {type: characteristic, velocity: [c*u - s*v, s*u + c*v], pressure: level + g*P*(6*X - 1.3)}
  top-middle: symmetry
  top-right: {type: do-nothing, pressure: level + g*P*(2*X - 2)}
initial: {velocity: [c*u - s*v, s*u + c*v]}
time: {scheme: bdf2, step: 0.1*L/V, end: 0.5*L/V}
probes: {inside: [(0.4*c - 0.55*s)*L, (0.4*s + 0.55*c)*L]}
outputs:
  kinetic: energy/(P*L^2)
  pressure: (probe.inside.p - level)/P
  along: (c*probe.inside.vx + s*probe.inside.vy)/V
  across: (c*probe.inside.vy - s*probe.inside.vx)/V
  drag: (c*force.bump.x + s*force.bump.y)/(P*L)
  lift: (c*force.bump.y - s*force.bump.x + level*0.4*L)/(P*L)
  outflow: flux.right/(V*L)
  leak: leak.top-middle/(V*sqrt(L))
