title: What is measured
files:
  couette.yaml: |
    mesh: {grid: {x: [0, 1, 3], y: [0, 2]}, refine: 1}
    fluid: {viscosity: 0.5}
    solver: {tolerance: 1e-12}
    boundaries: {left: {type: inflow, velocity: [3*y, 0]}, right: outflow, bottom: wall, top: {type: wall, velocity: [6, 0]}}
    profiles: {across: {from: [0.5, 0], to: [2, 2], intervals: 5}}
tests:
  plain:
    run: solve couette.yaml
    status: 3
    read: {field: weakflow-results/fields/couette.vtu}
    expect:
      runs/0:
        status: converged
        values: {area.top: 3, force.top.x: -4.5, =flux.left + flux.right: 0, speed.max: {above: 5, below: 7}}
        profiles/across: {vx: 3*y, y: [0, 0.4, 0.8, 1.2, 1.6, 2]}
        warnings: absent
      field: {vx: 3*y, cells/9: {=(x1 - x0)*(y3 - y0) - (y1 - y0)*(x3 - x0): {above: 0}, x0: {length: 8}}}
      stderr: {has: gnuplot, lacks: warning}
