# Water at 5 cm/s between plates a millimetre apart, into the atmosphere. All in SI units.
constants: {H: 0.001, L: 5*H, U: 0.05, mu: 0.001002}
mesh: {grid: {x: [0, 1, 2, 3, 4, 5], y: [0, 1]}, scale: H, refine: 5}
fluid: {density: 998.2, viscosity: mu}
boundaries:
  left: {type: inflow, velocity: [6*U*y*(H - y)/H^2, 0]}
  right: {type: outflow, pressure: 101325}
  bottom: wall
  top: wall
probes: {first: [H, H/2], last: [4*H, H/2]}
outputs: {gradient: (probe.first.p - probe.last.p)/(3*H)}
expect:
  gradient: {value: 12*mu*U/H^2, within: 0.5%}
  force.bottom.x: {value: 6*mu*U*L/H, within: 0.5%}
  probe.last.vx: {value: 1.5*U, within: 0.5%}
  flux.right: {value: U*H, within: 0.5%}
