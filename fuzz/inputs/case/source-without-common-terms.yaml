mesh: {grid: {x: [0, 1], y: [0, 1]}}
fluid: {viscosity: 1}
boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow}
exact: {velocity: [y, 0]}
