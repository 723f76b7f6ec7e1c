mesh: {grid: {x: [0, 1], y: [0, 1]}}
fluid: {viscosity: 1}
boundaries: {left: {type: inflow, flow_rate: 1}, right: outflow, bottom: wall, top: wall}
