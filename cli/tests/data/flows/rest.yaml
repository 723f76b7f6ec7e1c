# Water rests in a closed L. The mean height is 1/6, and the walls at the corner bear the pressure.
constants: {rho: 1000, g: 9.81}
mesh: {file: ../../../../benchmarks/enforcement/corner.msh, refine: 3}
fluid: {density: rho, viscosity: 0.001}
force: [0, -rho*g]
boundaries: {wall: wall, outside: wall}
probes: {corner: [0, 0]}
expect:
  speed.max: {below: 1e-8}
  probe.corner.p: {value: rho*g/6, within: 1e-6%}
  force.wall.x: {value: rho*g*(1/6 + 1/2), within: 1e-6%}
  force.wall.y: {value: -rho*g/6, within: 1e-6%}
