mesh: {grid: {x: [0, 1], y: [0, 1]}}
fluid: {viscosity: 1, density: 2}
boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow}
exact:
  velocity: ["if(y < 0.5, y^2, 1/(1 + y)) + abs(y)^3", "atan2(x, 2) - min(x, 1)*tanh(-x)"]
  pressure: max(x, y)^-2 + sign(x)*erf(y) + 2^x/sqrt(1 + y)
