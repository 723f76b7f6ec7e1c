title: Functions from tables
files:
  box.yaml: |
    mesh: {grid: {x: [0, 0.3], y: [0, 1]}}
    fluid: {viscosity: 1}
    boundaries: {left: wall, right: outflow, bottom: wall, top: wall}
  # The secants are 2, 1/2 and -2, over the widths 1, 2 and 1.
  hill.csv: |
    t,q
    1,1
    2,3
    4,4
    5,2
  # One period of 3, without its last row. The secants are 1, 3 and -4.
  open.csv: |
    0 2
    1 3
    2 6
  pipe.yaml: |
    constants: {R: 0.5}
    tables: {q: hill.csv}
    mesh: {grid: {x: [0, 1], y: [0, R]}, axisymmetric: true}
    fluid: {density: 3, viscosity: 2}
    boundaries: {left: {type: inflow, flow_rate: q(2*t + 1)}, right: do-nothing, bottom: axis, top: wall}
    time: {step: 0.5, end: 2}
    method: {degree: 2}
    solver: {tolerance: 1e-12}
tests:
  # A cubic's middle is the mean of its ends, plus h (left slope - right slope)/8.
  # Steffen's slopes on the hill are 2, min(2*0.5, 1.5) = 1, 0 and -2.
  # The natural spline's second derivatives solve 6a + 2b = -9 and 2a + 6b = -15: a = -3/4, b = -9/4.
  # Its middles are the mean of the ends, less h^2/16 of the sum of those.
  interpolations:
    run: &solve solve c.yaml --no-report
    files:
      c.yaml: |
        mesh: {grid: {x: [0, 0.3], y: [0, 1]}}
        fluid: {viscosity: 1}
        boundaries: {left: wall, right: outflow, bottom: wall, top: wall}
        constants: {T: 3.5, peak: m(4), middle: r(2.75)}
        tables:
          m: hill.csv
          s: {file: hill.csv, interpolation: spline}
          l: {file: hill.csv, interpolation: linear, outside: hold}
          p: {file: open.csv, periodic: true}
          c: {file: open.csv, period: 3, interpolation: spline}
          r: {file: open.csv, period: T, interpolation: linear}
        outputs: {m1: m(1.5), m2: m(10*area.top), m3: m(4.5), s1: s(1.5), s2: s(3), s3: s(4.5),
                  l1: l(2.5), before: l(-7), after: l(9), p1: p(0.5), p2: p(-1.5), p3: p(8.5),
                  c1: c(0.5), c3: c(-0.5), constant: peak + 10*middle, m: m(2), again: m + m(1)}
        expect: {m1: {value: m(1.5), within: 1e-12}}
    expect:
      stderr: {has: [The period is taken as 3;]}
      runs/0/values:
        m1: 2 + (2 - 1)/8
        m2: 3.5 + 2*(1 - 0)/8
        m3: 3 + (0 + 2)/8
        s1: 2 + (3/4)/16
        s2: 3.5 + 4*3/16
        s3: 3 + (9/4)/16
        l1: 3.25
        before: 1
        after: 2
        # Steffen's slopes are 0, 2 and 0: the first row is a minimum only because the table repeats.
        p1: 2.5 + (0 - 2)/8
        p2: 4.5 + (2 - 0)/8
        p3: 4
        # With three rows the periodic spline's second derivatives are twice the secants' jumps: 10, 4 and -14.
        c1: 2.5 - (10 + 4)/16
        c3: 4 - (-14 + 10)/16
        constant: 4 + 10*4
        again: 3 + 1
  dialect:
    run: *solve
    files:
      d.csv: |
        Probe 2;;;
        Nr;Zeit;Druck;Strom
        [-];[s];[Pa];[ml/s]
        1;0;1.000,5;1,5
        2;0,5;990;2,25
        Mean;;995;2
      c.yaml: |
        mesh: {grid: {x: [0, 0.3], y: [0, 1]}}
        fluid: {viscosity: 1}
        boundaries: {left: wall, right: outflow, bottom: wall, top: wall}
        tables: {Strom: {file: d.csv, argument: Zeit}, p: {file: d.csv, argument: 2, column: druck}}
        outputs: {a: Strom(0.1), b: p(0.1)}
    expect: {runs/0/values: {a: 1.5 + 0.75/5, b: 1000.5 - 10.5/5}}
  rate:
    run: solve pipe.yaml --no-report --set method.enforcement=strong
    expect:
      runs/0/history/flux.right: [0, 3, 3.75, 4, 2]
  # From 0 to 1 the natural spline through these rows is the cube. So the flow is 2 y t, which the elements and the
  # scheme hold, only if both derivatives of u are right.
  derivatives:
    run: *solve
    files:
      cube.csv: |
        0,0
        1,1
        2,6
      line.csv: |
        -1,-2
        1,2
      c.yaml: |
        tables: {u: {file: cube.csv, interpolation: spline}, ramp: line.csv}
        mesh: {grid: {x: [0.2, 0.5], y: [0.6, 0.7, 0.9]}}
        fluid: {density: 3, viscosity: 0.5}
        solver: {tolerance: 1e-12}
        boundaries: {left: inflow, right: inflow, bottom: inflow, top: inflow}
        definitions: {zero: u(x*y) - (x*y)^3}
        exact: {velocity: [y*ramp(2*t)/2 + zero, 0], pressure: 3*x + zero, manufacture: true}
        time: {step: 0.25, end: 0.5}
    expect:
      runs/0/values: {error.velocity_h1: 0, error.pressure_l2: 0, momentum.force.x: (3*2*0.75 + 3)*0.3*0.3}
  too-short:
    run: solve pipe.yaml --no-report --set time.end=2.5
    status: 2
    expect:
      stderr:
        has:
          - "pipe.yaml:5: boundaries.left.flow_rate: q(6) is needed when t = 2.5, but the table goes only from 1 to 5"
  # The last row is beyond the run, so only the digest can show the change.
  baseline:
    files:
      other.csv: |
        1,1
        2,3
        4,4
        5,2.5
    run:
      - check box.yaml --baseline b.yaml --update --set tables.q=hill.csv --set outputs.a=q(2)
      - check box.yaml --baseline b.yaml --set tables.q=hill.csv --set outputs.a=q(2)
      - check box.yaml --baseline b.yaml --set tables.q=other.csv --set outputs.a=q(2)
    status: [0, 0, 1]
    expect: {stdout: {has: [tables.q.digest]}}
