constants: {a: &one 1, b: *one}
definitions: {psi: sin(a*x)*exp(-t)}
mesh: {grid: {x: [0, 1], y: [0, 0.5, b]}}
fluid: {viscosity: 0.1}
boundaries: {left: inflow, right: outflow, bottom: wall, top: characteristic}
exact: {velocity: [y, psi], pressure: max(x, y), manufacture: true}
time: {step: 0.5, end: 1}
