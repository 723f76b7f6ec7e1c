title: A flow that every element holds, through every type of boundary
mesh: {grid: {x: [0, 3, 8], y: [0, 1], z: [0, 0.125]}} # thin, so its pictures are small
fluid: {viscosity: 0.5}
exact: {velocity: [4 + y + z, z - x/8, x/4 + y], pressure: x + 2*y + 3*z, manufacture: true}
boundaries:
  {left: inflow, right: outflow, bottom: wall, top: do-nothing, back: symmetry, front: characteristic}
probes: {a: [2, 0.25, 0.1]}
profiles: {deep: {from: [4, 0.5, 0], to: [4, 0.5, 0.125], intervals: 2}}
