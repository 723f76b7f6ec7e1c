# Half of Poiseuille's flow, on distorted cells that are turned by 53°.
constants: {c: 0.6, s: 0.8, mu: 0.1}
definitions: {along: c*x + s*y, across: c*y - s*x, u: 1 - across^2}
mesh: {file: ../../../../benchmarks/method/turned.msh, refine: 2}
fluid: {viscosity: mu}
boundaries: {left: inflow, right: outflow, bottom: symmetry, top: wall}
exact: {velocity: [c*u, s*u], pressure: 2*mu*(1 - along)}
probes: {axis: [c/2, s/2]}
outputs: {slip: c*probe.axis.vx + s*probe.axis.vy}
expect: {slip: {value: 1, within: 0.5%}}
