title: Statistics, and going on from another run
files:
  # The fluid moves as one body. BDF2 turns the harmonics of its speed into others of the
  # same frequencies, so the pressure has the same period, and its mean is the outlet's.
  plug.yaml: |
    constants: {f: 1.3, level: 1e5}
    definitions: {u: 2 + 0.6*sin(2*pi*f*t + 1) + 0.15*cos(4*pi*f*t + 2)}
    mesh: {grid: {x: [1, 2, 4], y: [-1, 0.5]}}
    fluid: {density: 1.7, viscosity: 0.3}
    solver: {tolerance: 1e-12}
    boundaries:
      left: {type: inflow, velocity: [u, 0]}
      right: {type: do-nothing, pressure: level}
      bottom: symmetry
      top: symmetry
    initial: {velocity: [u, 0]}
    time: {step: 1/64, end: 2}
    statistics: {from: 0.2}
    probes: {a: [1.5, 0], b: [3, 0]}
    outputs: {drop: probe.a.p - probe.b.p, q: -flux.left, twice: 2*q.frequency, gap: probe.a.p.max - pressure.right.mean}
  # The elements hold this flow on any mesh.
  shear.yaml: |
    mesh: {grid: {x: [0, 1, 3], y: [0, 0.5, 2]}}
    fluid: {density: 1.7, viscosity: 0.5}
    solver: {tolerance: 1e-12}
    boundaries:
      left: {type: inflow, velocity: [3*y, 0]}
      right: {type: do-nothing, pressure: 7}
      bottom: wall
      top: {type: wall, velocity: [3*y, 0]}
    probes: {a: [1.25, 0.75]}
tests:
  periodic:
    run: solve plug.yaml
    status: 3
    read: {mean: weakflow-results/fields/plug.mean.vtu}
    expect:
      runs/0:
        statistics: {from: 13/64, signals/q: {behaviour: periodic, cycles: 2, settled: true}, signals/flux.top/behaviour: constant}
        # With a = 2 pi f t + 1 the speed is 2 + 0.6 sin a + 0.15 cos 2a, whose extremes are at sin a = ±1.
        values:
          within: 0.0001%
          because: The window holds 2.3 periods of 49.2 steps, between which the signal is interpolated.
          q.frequency: 1.3
          q.mean: 1.5*2
          q.rms: 1.5*sqrt((0.6^2 + 0.15^2)/2)
          q.max: 1.5*2.45
          q.min: 1.5*1.25
          probe.b.vx.mean: 2
          probe.a.p.frequency: 1.3
          twice: 2.6
        values/drop.mean: {value: 0, within: 1e-5, because: That is a millionth of its amplitude.}
        values/flux.top.frequency: 0
        values/pressure.right.mean: 1e5
        values/=gap - probe.a.p.max + pressure.right.mean: 0
        history/twice: absent
        field/mean: {from: 13/64, whole_periods: true}
      mean/vx: {value: 2, within: 0.05%, because: The flow's return is found to a small part of a step.}
      stdout: {lacks: [not settled]}
  later-end:
    run:
      - solve plug.yaml --no-report --set time.end=0.5 --set statistics=null --set outputs.twice=null --set outputs.gap=null
      - solve plug.yaml --no-report --resume
    expect:
      stderr: {has: [going on from its checkpoint at t = 0.5 of 2]}
      runs/0: {values: {as: periodic}, history: {as: periodic}, statistics: {as: periodic}}
  ramp:
    run: solve plug.yaml --no-report --set definitions.u=1+f*t --set time.step=0.125 --set statistics.from=0.5
    expect:
      runs/0:
        statistics/signals/q: {behaviour: aperiodic, settled: false, change: 1.5*1.3*0.75}
        values: {q.mean: 1.5*(1 + 1.3*1.25), q.rms: 1.5*1.3*1.5/sqrt(12), q.min: 1.5*1.65, q.max: 1.5*3.6, q.frequency: 0}
      stdout: {has: [not settled between t = 0.5 and 2]}
  other-mesh:
    run:
      - solve shear.yaml
      - solve shear.yaml --no-report --set initial.file=weakflow-results/fields/shear.vtu --set time.step=0.1 --set time.end=0.1
        --set 'mesh.grid.x=[0, 0.7, 3.5]' --set mesh.simplices=true --set method.degree=2
    status: [3, 0]
    expect:
      stderr: {has: [the mesh reaches 0.5 outside]}
      runs/0:
        values/energy.initial: 1.7/2*3.5*9*8/3
        history: {probe.a.vx: 3*0.75, probe.a.p: 7}
