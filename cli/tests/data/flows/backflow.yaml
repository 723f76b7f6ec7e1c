# A pump on the left draws all the fluid in through the outlet. There p + ρ v_n² = pD.
constants: {U: 10, rho: 2}
mesh: {grid: {x: [0, 1, 3], y: [0, 0.4, 1]}, refine: 3}
fluid: {density: rho, viscosity: 0.001}
boundaries:
  left: {type: inflow, velocity: [-U, 0]}
  right: {type: outflow, pressure: 7}
  bottom: symmetry
  top: symmetry
probes: {inside: [2, 0.3]}
expect:
  backflow.right: {value: U, within: 1e-5%}
  probe.inside.vx: {value: -U, within: 1e-5%}
  probe.inside.p: {value: 7 - rho*U^2, within: 1e-5%}
