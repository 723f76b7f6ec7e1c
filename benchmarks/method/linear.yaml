# A flow that is linear in space, times the factor g, whose derivative in time is dg. The elements
# represent it on any mesh; so does either time scheme, if g is linear.
format: 1
title: Linear flow
constants: {rho: 2.5, mu: 0.05, strain: 0, shear: 0, turn: 0, u0: 0, v0: 0}
definitions:
  g: 1
  dg: 0
  u: u0 + strain*x + shear*y
  v: v0 + turn*x - strain*y
  p: 1 + x/2 - 2*y
  p_right: g*(p - mu*strain) # p − μ (∂n v)_n on the right side
mesh: {file: square.msh, refine: 1}
fluid: {density: rho, viscosity: mu}
force:
  - rho*dg*u + rho*g^2*(strain*u + shear*v) + g/2
  - rho*dg*v + rho*g^2*(turn*u - strain*v) - 2*g
exact: {velocity: [g*u, g*v], pressure: g*p}
boundaries:
  left: inflow
  right: {type: outflow, pressure: p_right}
  bottom: {type: wall, velocity: [g*u, g*v]}
  top: {type: wall, velocity: [g*u, g*v]}
