# The mesh has the plate's cells too, and no group for its wet surface.
format: 1
title: Couette flow over a solid region
mesh: {file: plate.msh, regions: [fluid], refine: 1}
fluid: {viscosity: 0.1}
exact: {velocity: [y, 0], pressure: 0}
boundaries: {lid: {type: wall, velocity: [1, 0]}, plate: wall, ends: inflow}
