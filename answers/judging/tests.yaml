# Another solver's files, on [1, 3] × [0, 1]. The three common ones have v = (x², −2xy) and
# p = xy + 7 + x at the vertices of one, two and four cells. On a cell of length h, the interpolant
# of x² has an error whose square has the integral h⁵/30, and that of its slope h³/3.
# Their array `square` is x², `lagging` is v + (h/50, 0), and `cancelling` is v, less (0.04, 0) on
# four cells.
title: Another solver's files, their norms and their orders
files:
  case.yaml: |
    fluid: {density: 3, viscosity: 1}
    exact: {velocity: [x^2, -2*x*y], pressure: x*y}
  probes.yaml: |
    fluid: {viscosity: 1}
    probes: {a: [4/3, 0.25], b: [2, 1]}
    profiles: {along: {from: [4/3, 0.5], to: [8/3, 0.5], intervals: 1}}
    outputs: {rise: probe.b.p - probe.a.p, drag: force.wall.x}
  one.vtk: |
    # vtk DataFile Version 3.0
    test
    ASCII
    DATASET RECTILINEAR_GRID
    DIMENSIONS 2 2 1
    X_COORDINATES 2 double 1 3
    Y_COORDINATES 2 double 0 1
    Z_COORDINATES 1 double 0
    POINT_DATA 4
    VECTORS u double
    1 0 0  9 0 0  1 -2 0  9 -6 0
    SCALARS p double
    LOOKUP_TABLE default
    8 10 9 13
    SCALARS square double
    LOOKUP_TABLE default
    1 9 1 9
    VECTORS lagging double
    1.04 0 0  9.04 0 0  1.04 -2 0  9.04 -6 0
    VECTORS cancelling double
    1 0 0  9 0 0  1 -2 0  9 -6 0
  two.vtk: |
    # vtk DataFile Version 3.0
    test
    ASCII
    DATASET RECTILINEAR_GRID
    DIMENSIONS 3 2 1
    X_COORDINATES 3 double 1 2 3
    Y_COORDINATES 2 double 0 1
    Z_COORDINATES 1 double 0
    POINT_DATA 6
    VECTORS u double
    1 0 0  4 0 0  9 0 0  1 -2 0  4 -4 0  9 -6 0
    SCALARS p double
    LOOKUP_TABLE default
    8 9 10 9 11 13
    SCALARS square double
    LOOKUP_TABLE default
    1 4 9 1 4 9
    VECTORS lagging double
    1.02 0 0  4.02 0 0  9.02 0 0  1.02 -2 0  4.02 -4 0  9.02 -6 0
    VECTORS cancelling double
    1 0 0  4 0 0  9 0 0  1 -2 0  4 -4 0  9 -6 0
  four.vtk: |
    # vtk DataFile Version 3.0
    test
    ASCII
    DATASET RECTILINEAR_GRID
    DIMENSIONS 5 2 1
    X_COORDINATES 5 double 1 1.5 2 2.5 3
    Y_COORDINATES 2 double 0 1
    Z_COORDINATES 1 double 0
    POINT_DATA 10
    VECTORS u double
    1 0 0  2.25 0 0  4 0 0  6.25 0 0  9 0 0  1 -2 0  2.25 -3 0  4 -4 0  6.25 -5 0  9 -6 0
    SCALARS p double
    LOOKUP_TABLE default
    8 8.5 9 9.5 10 9 10 11 12 13
    SCALARS square double
    LOOKUP_TABLE default
    1 2.25 4 6.25 9 1 2.25 4 6.25 9
    VECTORS lagging double
    1.01 0 0  2.26 0 0  4.01 0 0  6.26 0 0  9.01 0 0  1.01 -2 0  2.26 -3 0  4.01 -4 0  6.26 -5 0  9.01 -6 0
    VECTORS cancelling double
    0.96 0 0  2.21 0 0  3.96 0 0  6.21 0 0  8.96 0 0  0.96 -2 0  2.21 -3 0  3.96 -4 0  6.21 -5 0  8.96 -6 0
  half.vtk: |
    # vtk DataFile Version 3.0
    the left half, at t = 0, with a third component and no pressure
    ASCII
    DATASET RECTILINEAR_GRID
    FIELD FieldData 1
    TIME 1 1 double 0
    DIMENSIONS 2 2 1
    X_COORDINATES 2 double 1 2
    Y_COORDINATES 2 double 0 1
    Z_COORDINATES 1 double 0
    POINT_DATA 4
    VECTORS velocity double
    1 0 0  4 0 0  1 -2 0  4 -4 1

tests:
  # ---- Norms ----
  norms:
    run: judge case.yaml one.vtk --no-report
    expect:
      runs/0:
        cells: 1
        values:
          error.velocity_l2: sqrt(32/30)
          error.velocity_h1: sqrt(8/3)
          error.divergence_l2: sqrt(8/3)
          error.pressure_l2: sqrt(2/3)
          error.vy_l2: 0
          error.nodal_velocity_l2: 0
  # The weight is 2πy, whose mean is π.
  axisymmetric:
    run: judge case.yaml one.vtk --no-report --set mesh.axisymmetric=true
    expect: {runs/0/values/error.velocity_l2: sqrt(pi*32/30)}
  # The first cell's velocity is off by (0.3, 0.4), and the pressures by 5 and 6.
  cell-data:
    files: &cells
      cells.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        DIMENSIONS 3 2 1
        X_COORDINATES 3 double 1 2 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        CELL_DATA 2
        VECTORS U double 2.55 -1.1 0  6.25 -2.5 0
        SCALARS p double
        LOOKUP_TABLE default
        5.75 7.25
        POINT_DATA 6
        VECTORS U double
        1 0 0  4 0 0  9 0 0  1 -2 0  4 -4 0  9 -6 0
    run: judge case.yaml cells.vtk --no-report
    expect:
      runs/0/values: {error.velocity_l2: 0.5, error.pressure_l2: sqrt(0.5), error.nodal_velocity_l2: absent}
      studies/0/findings: {has: centroids}
  own-solver:
    files:
      own.yaml: &own |
        mesh: {grid: {x: [1, 1.7, 3], y: [0, 0.4, 1]}, simplices: true, refine: 1}
        fluid: {density: 3, viscosity: 1}
        method: {degree: 2}
        exact: {velocity: [sin(x + 2*y), -sin(x + 2*y)/2], pressure: cos(x*y), manufacture: true}
        boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow}
    run: solve own.yaml --no-report
    expect: {runs/0/values/error.velocity_l2: {above: 0}}
  own-file:
    files: {own.yaml: *own}
    run: [solve own.yaml --out own, judge own.yaml own/fields/own.vtu --no-report]
    status: [3, 0]
    within: 0.1%
    because: The two use different rules of quadrature.
    expect: {runs/0/values/error.velocity_h1: {as: own-solver}}
  own-file-is-kept:
    files: {own.yaml: *own}
    run: [solve own.yaml, judge own.yaml weakflow-results/fields/own.vtu]
    status: [3, 2]
    expect: {stderr: {has: give another --out}, runs/0/values/error.velocity_h1: {as: own-solver}}

  # ---- Arrays ----
  names:
    files:
      named.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        DIMENSIONS 2 2 1
        X_COORDINATES 2 double 1 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        POINT_DATA 4
        VECTORS w double
        1 0 0  9 0 0  1 -2 0  9 -6 0
        SCALARS q double
        LOOKUP_TABLE default
        0 0 0.25 0.75
        VECTORS force double
        0 0 0 0 0 0 0 0 0 0 0 0 
    run: judge case.yaml named.vtk --no-report --velocity w --pressure q --pressure-factor 4
    expect: {runs/0/values: {error.velocity_l2: sqrt(32/30), error.pressure_l2: 0}}
  no-pressure:
    run: judge case.yaml one.vtk --no-report --pressure none
    expect: {runs/0/values/error.pressure_l2: absent, studies/0/findings: {has: No pressure was read}}
  pressure-file:
    run: judge case.yaml four.vtk --no-report --pressure-files one.vtk
    expect: {runs/0/values: {error.velocity_l2: sqrt(4*0.5^5/30), error.pressure_l2: sqrt(2/3)}}
  kinematic:
    run: judge case.yaml one.vtk --no-report --set exact.pressure=3*(x*y+x)
    expect: {studies/0/findings: {has: give --pressure-factor 3}}
  opposite:
    run: judge case.yaml one.vtk --no-report --set exact.pressure=-x*y-x
    expect: {studies/0/findings: {has: give --pressure-factor -1}}

  # ---- Orders and verdicts ----
  orders:
    run: >-
      judge case.yaml two.vtk four.vtk one.vtk --no-report --sizes 1,0.5,2
      --expect error.velocity_l2=2 --expect error.velocity_h1=1
    expect:
      runs: [{cells: 2}, {cells: 4}, {cells: 1}]
      checks: [{measured: 2}, {measured: 1}]
      convergence/quantity=error.divergence_l2/order: 1
      studies/0/findings: {has: at the vertices only}
  # With h = cells^(−1/2), a refinement along x alone doubles the order.
  by-cells:
    run: judge case.yaml one.vtk two.vtk two.vtk --no-report
    expect:
      runs: {length: 3}
      convergence/quantity=error.velocity_l2/order: 4
      studies/0/findings: {has: The orders leave out two.vtk}
  beyond-the-file:
    run: judge case.yaml one.vtk two.vtk --no-report --sizes 2,1 --expect error.velocity_l2=3
    status: 1
    expect: {checks/0/measured: 2, studies/0/findings: {has: cannot have an order above 2}}
  # The order is still 1.86, but the nodes are all off by 0.005.
  hidden-floor:
    run: >-
      judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5
      --expect error.velocity_l2=2 --set 'exact.velocity=[x^2 - 0.005, -2*x*y]'
    status: 1
    expect:
      runs/2/values/error.nodal_velocity_l2: 0.005*sqrt(2)
      convergence/quantity=error.velocity_l2/order: {above: 1.75}
      checks/0/note: {has: levels off near 0.0071}
  hidden-floor-of-a-component:
    run: >-
      judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5
      --expect error.vx_l2=2 --set 'exact.velocity=[x^2 - 0.005, -2*x*y]'
    status: 1
    expect: {checks/0/note: {has: at the nodes has stopped falling}}
  hidden-floor-of-the-pressure:
    run: >-
      judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5 --pressure square
      --expect error.pressure_l2=2 --set 'exact.pressure=x^2 + 0.005*y'
    status: 1
    expect:
      runs/2/values/error.nodal_pressure_l2: 0.005*sqrt(2/12)
      checks/0/note: {has: levels off near 0.002}
  # Exact nodes leave no room for a floor, though these sizes make the errors look like one.
  no-floor:
    run: judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 4,3,1 --pressure none
    expect: {studies/0/findings: {lacks: levels off}}
  lagging-nodes:
    run: judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5 --velocity lagging --expect error.velocity_l2=2
    status: 1
    expect: {convergence/quantity=error.velocity_l2/order: {above: 1.75}, checks/0/note: {has: order of only 1.00}}
  lagging-nodes-as-expected:
    run: judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5 --velocity lagging --expect error.velocity_l2=1
    expect: {checks/0/verdict: pass, studies/0/findings: {has: falls more slowly}}
  cancelled-error:
    run: judge case.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5 --velocity cancelling --expect error.velocity_l2=2
    status: 1
    expect: {checks/0/note: {has: The order jumps}}
  risen-error:
    run: judge case.yaml four.vtk one.vtk two.vtk --no-report --sizes 4,2,1 --expect error.velocity_l2=2
    status: 1
    expect: {checks/0/note: {has: larger on the finest level than in four.vtk}}
  other-domain:
    run: judge case.yaml one.vtk half.vtk --no-report --sizes 2,1 --expect error.velocity_l2=2
    status: 1
    expect: {checks/0/note: {has: of one domain}, studies/0/findings: {has: 'third component, of up to 0.25 times'}}
  other-method:
    files: *cells
    run: judge case.yaml one.vtk cells.vtk --no-report --expect error.velocity_l2=1
    status: 1
    expect: {checks/0/note: {has: 'has degree 1, but cells.vtk has cell data'}}
  six-digits:
    files:
      short.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        DIMENSIONS 2 2 1
        X_COORDINATES 2 double 1 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        POINT_DATA 4
        VECTORS u double
        0.333333 0 0  1 0 0  0.47619 -0.333333 0  1.14286 -0.333333 0
    run: judge case.yaml short.vtk --no-report --set 'exact.velocity=[x/3 + y/7, -y/3]'
    expect: {studies/0/findings: {has: [limits the verdict on error.velocity_l2, 6 digits]}}

  # ---- Time ----
  steps:
    files: &steps
      s0.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        FIELD FieldData 1
        TIME 1 1 double 2
        DIMENSIONS 2 2 1
        X_COORDINATES 2 double 1 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        POINT_DATA 4
        VECTORS u double
        0.5 0 0  0.5 0 0  2.5 0 0  2.5 0 0
      s1.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        FIELD FieldData 1
        TIME 1 1 double 2
        DIMENSIONS 2 2 1
        X_COORDINATES 2 double 1 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        POINT_DATA 4
        VECTORS u double
        0.125 0 0  0.125 0 0  2.125 0 0  2.125 0 0
      s2.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        FIELD FieldData 1
        TIME 1 1 double 2
        DIMENSIONS 2 2 1
        X_COORDINATES 2 double 1 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        POINT_DATA 4
        VECTORS u double
        0.03125 0 0  0.03125 0 0  2.03125 0 0  2.03125 0 0
    run: >-
      judge case.yaml s0.vtk s1.vtk s2.vtk --no-report --set 'exact.velocity=[t*y, 0]'
      --expect error.velocity_l2=2
    expect:
      runs/2: {time: 2, values/error.velocity_l2: sqrt(2)/32}
      checks/0: {measured: 2, basis: {has: half the time step}}
  two-guessed-steps:
    files: *steps
    run: judge case.yaml s0.vtk s1.vtk --no-report --set 'exact.velocity=[t*y, 0]' --expect error.velocity_l2=2
    status: 1
    expect: {checks/0/note: {has: Give --sizes}}
  # The steps of a first-order scheme may have been quartered.
  wrongly-guessed-steps:
    files: *steps
    run: >-
      judge case.yaml s0.vtk s1.vtk s2.vtk --no-report --set 'exact.velocity=[t*y, 0]'
      --expect error.velocity_l2=1
    status: 1
    expect: {checks/0/note: {has: Give --sizes}}
  other-time:
    files: *steps
    run: >-
      judge case.yaml one.vtk s2.vtk --no-report --set 'exact.velocity=[t*y, 0]' --set time.end=4
      --sizes 2,1 --expect error.velocity_l2=2
    status: 1
    expect: {checks/0/note: {has: 'one.vtk is of t = 4, but s2.vtk of t = 2'}}
  initial-time:
    run: judge case.yaml half.vtk --no-report --set 'exact.velocity=[x^2 + t, -2*x*y]'
    expect: {studies/0/findings: {has: has only the flow that it was given}}
  hidden-by-the-mesh:
    files: *steps
    run: judge case.yaml s0.vtk s1.vtk s2.vtk --no-report --set 'exact.velocity=[t*y + y*(1 - y), 0]'
    expect:
      convergence/quantity=error.nodal_velocity_l2/order: 2
      studies/0/findings: {has: no time step can reduce it}
  # The steps are 0.6 and 0.15, but for the last. One interval alone tells no step.
  listed-steps:
    files: &lists
      long.pvd: |
        <VTKFile type="Collection"><Collection>
        <DataSet timestep="0.5" file="one.vtk"/>
        <DataSet timestep="1.1" file="one.vtk"/>
        <DataSet timestep="1.7" file="one.vtk"/>
        <DataSet timestep="2" file="one.vtk"/>
        </Collection></VTKFile>
      short.pvd: |
        <VTKFile type="Collection"><Collection>
        <DataSet timestep="1.7" file="four.vtk"/>
        <DataSet timestep="1.85" file="four.vtk"/>
        <DataSet timestep="2" file="four.vtk"/>
        </Collection></VTKFile>
      single.pvd: |
        <VTKFile type="Collection"><Collection>
        <DataSet timestep="1.85" file="four.vtk"/>
        <DataSet timestep="2" file="four.vtk"/>
        </Collection></VTKFile>
    run: judge case.yaml short.pvd long.pvd --no-report --in time
    expect: {convergence/quantity=error.velocity_l2/order: 2}
  unlisted-steps:
    files: *lists
    run: judge case.yaml long.pvd single.pvd --no-report --in time
    expect: {convergence/quantity=error.velocity_l2/order: 4, studies/0/findings: {has: half the step}}
  given-steps:
    files: *steps
    run: judge case.yaml s2.vtk s1.vtk --no-report --set 'exact.velocity=[t*y, 0]' --sizes 0.1,0.4
    expect: {convergence/quantity=error.velocity_l2/order: 1}
  given-time:
    files: *steps
    run: judge case.yaml s0.vtk --no-report --set 'exact.velocity=[2*y + t, 0]' --time 0.2
    expect: {runs/0/values/error.velocity_l2: 0.3*sqrt(2)}
  end-time:
    run: judge case.yaml one.vtk --no-report --set exact.pressure=x*y+t*x --set time.end=4
    expect: {runs/0/values/error.pressure_l2: 3*sqrt(2/3)}
  no-time:
    run: judge case.yaml one.vtk --set exact.pressure=t*x
    status: 2
    expect: {stderr: {has: the file gives no time}}

  # ---- Without an exact flow ----
  # x = 4/3 is a third or two thirds along its cell, where x² is overestimated by 2h²/9.
  probes:
    run: >-
      judge probes.yaml one.vtk two.vtk four.vtk --no-report --sizes 2,1,0.5
      --set 'expect={probe.a.vy: {value: -2/3, within: 1e-9}}'
    expect:
      runs/1/values/probe.a.vx: 16/9 + 2/9
      runs/2/values: {rise: 4 - 5/3, drag: absent, profile.along.vx.max: 64/9 + 1/18}
      runs/2/profiles/along/vy: -x
      checks: [{verdict: pass}]
      studies/0/findings: {has: [outputs.drag, cover only what the files refine]}
  limits:
    files: &eight
      eight.vtk: |
        # vtk DataFile Version 3.0
        test
        ASCII
        DATASET RECTILINEAR_GRID
        DIMENSIONS 9 2 1
        X_COORDINATES 9 double 1 1.25 1.5 1.75 2 2.25 2.5 2.75 3
        Y_COORDINATES 2 double 0 1
        Z_COORDINATES 1 double 0
        POINT_DATA 18
        VECTORS u double
        1 0 0  1.5625 0 0  2.25 0 0  3.0625 0 0  4 0 0  5.0625 0 0  6.25 0 0  7.5625 0 0  9 0 0  1 -2 0  1.5625 -2.5 0  2.25 -3 0  3.0625 -3.5 0  4 -4 0  5.0625 -4.5 0  6.25 -5 0  7.5625 -5.5 0  9 -6 0
        SCALARS p double
        LOOKUP_TABLE default
        8 8.25 8.5 8.75 9 9.25 9.5 9.75 10 9 9.5 10 10.5 11 11.5 12 12.5 13
    run: judge probes.yaml two.vtk four.vtk eight.vtk --no-report --sizes 1,0.5,0.25
    expect:
      convergence/quantity=probe.a.vx: {order: 2, extrapolated: 16/9, uncertainty: 1.25/72}
      studies/0/tables/id~profile-1/rows/1/7: 64/9
  one-direction:
    files: *eight
    run: judge case.yaml two.vtk four.vtk eight.vtk --no-report --expect error.velocity_l2=4
    status: 1
    expect: {checks/0/note: {has: only some directions were refined}}
  misspelt-probe:
    run: judge probes.yaml one.vtk --set outputs.rise=probe.c.p
    status: 2
    expect: {stderr: {has: unknown name 'probe.c.p'}}
  misspelt-expectation:
    run: >-
      judge probes.yaml one.vtk --no-report --set outputs.twice=2*drag
      --set 'expect={prob.a.vx: {above: 0}, twice: {above: 0}, flux.left: {above: 0}}'
    status: 1
    expect: {checks: [{verdict: fail}], studies/0/findings: {has: [outputs.twice, expect.twice, expect.flux.left]}}
  output-without-pressure:
    run: "judge probes.yaml one.vtk --no-report --pressure none --set 'expect={rise: {above: 0}}'"
    status: 1
    expect: {checks: [{verdict: fail}], runs/0/values/rise: absent}
  outside:
    run: judge probes.yaml one.vtk --set 'probes.b=[4, 1]'
    status: 2
    expect: {stderr: {has: is outside the mesh of one.vtk}}

  # ---- Differences and pictures ----
  # The two differ by a hat of height 1 in vx.
  difference:
    run: diff one.vtk two.vtk --json
    expect:
      runs/1/values:
        difference.velocity_l2: sqrt(2/3)
        difference.velocity_h1: sqrt(2)
        difference.pressure_l2: 0
        relative.velocity_l2: sqrt(2/3)/sqrt(182/3 + 104/9)
        uncovered: 0
  difference-of-pressures:
    run: diff two.vtk one.vtk --json --pressure-factor 2
    # ∫ (xy + x)² = 182/9, and the mean is 3.
    expect: {runs/1/values/difference.pressure_l2: sqrt(182/9 - 18)}
  # Each name suits one of the files.
  difference-by-names:
    run: diff half.vtk two.vtk --json --velocity velocity --pressure square
    expect: {runs/1/values: {difference.velocity_l2: 0, difference.pressure_l2: absent}}
  difference-of-times:
    files: *steps
    run: diff half.vtk s0.vtk --json
    expect: {studies/0/findings: {has: The times differ}}
  map:
    run: judge case.yaml two.vtk
    status: 3
    read: {picture: weakflow-results/plots/case-velocity-error.f32}
    within: 1e-6
    because: The pixels have single precision.
    expect: {picture: {inside: 1, mean: sqrt(1/30), variance: 0}}
