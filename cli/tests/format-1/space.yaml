format: 1
mesh:
  grid: {x: [-1, 1], y: [-1, 1], z: [-1, 1]}
  simplices: true
  refine: 1
  cylinders: {top: {centre: [0, -5, 0], axis: [0, 0, 1], radius: sqrt(37)}}
  spheres: {bottom: {centre: [0, 5, 0], radius: sqrt(38)}}
fluid: {viscosity: 1}
boundaries: {left: inflow, right: outflow, bottom: wall, top: do-nothing, back: symmetry,
             front: characteristic}
exact: {velocity: [y^2, z, x], pressure: x*y, manufacture: true}
initial: exact
method: {degree: 2, equations: stokes}
slices: [0.1, 0.2, 0.3]
