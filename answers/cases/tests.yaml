title: Case files
files:
  # Couette flow, in which the top wall feels the force -μ × 3 × its length.
  shear.yaml: |
    mesh: {grid: {x: [-1, 0, 2], y: [0, 2]}}
    fluid: {viscosity: 0.5}
    exact: {velocity: [3*y, 0]}
    boundaries: {left: inflow, right: outflow, bottom: wall, top: {type: wall, velocity: [3*y, 0]}}
  # A fluid at rest, under a pressure that grows along (1, 2, 3).
  box.yaml: |
    mesh: {grid: {x: [1, 2, 4], y: [-1, 0, 0.5, 1], z: [2, 3, 7]}}
    fluid: {viscosity: 0.5}
    force: [1, 2, 3]
    boundaries:
      {left: wall, right: wall, bottom: wall, top: wall, back: wall, front: {type: outflow, pressure: x + 2*y + 3*z}}
  # The elements do not contain this flow, so it depends on every cell.
  wavy.yaml: |
    mesh: {grid: {x: [1, 2, 4], y: [-1, 1], z: [2, 3.5]}}
    fluid: {viscosity: 0.5}
    method: {equations: stokes}
    force: [sin(y), x*z, cos(x)]
    boundaries: {left: wall, right: outflow, bottom: wall, top: outflow, back: wall, front: outflow}
  # The elements and the time scheme contain this flow. Its convection is not zero.
  made.yaml: |
    mesh: {grid: {x: [1, 2, 4], y: [-1, 1], z: [2, 3]}, simplices: true}
    fluid: {density: 1.7, viscosity: 0.5}
    time: {step: 0.5, end: 1, scheme: euler}
    solver: {tolerance: 1e-12}
    exact: {velocity: [x + 2*y + t, z - 3*y, 2*z + x], pressure: x - y + z*t, manufacture: true}
    boundaries: {left: inflow, right: outflow, bottom: wall, top: symmetry, back: slip, front: characteristic}
tests:
  # ---- Defaults, as docs/case-file.md gives them ----
  defaults:
    run: solve shear.yaml --no-report
    expect:
      runs/0:
        values: {force.top.x: -0.5*3*3, energy: 3*9*8/3/2}
        warnings: absent
        settings:
          {format: 1, mesh.simplices: false, mesh.refine: 0, mesh.scale: 1, fluid.density: 1, fluid.viscosity: 0.5,
           boundaries.left.type: inflow, exact.manufacture: false, method.enforcement: weak, method.degree: 1,
           method.balanced: true, method.normals: facet, method.cell_size: area, method.equations: navier-stokes,
           method.gamma: 100, method.gamma1: 0.25, method.gamma2: 0.1, method.c_dt: 0.1, method.c_st: 4,
           solver.linear: auto, solver.instructions: auto, solver.tolerance: 1e-9, solver.max_iterations: 400}
  limits-of-ranges-are-allowed:
    run: >-
      solve shear.yaml --no-report --set 'method={gamma2: 0, c_dt: 0}' --set solver.tolerance=0.01 --set initial=exact
      --set 'profiles={a: {from: [0, 0], to: [1, 2]}, b: {from: [0, 0], to: [1, 1], intervals: 1}}'
    expect: {runs/0/profiles: {a/y: 2*k/256, b/y: [0, 1]}}
  inviscid-flow-needs-no-weight-of-viscosity:
    run: >-
      solve shear.yaml --no-report --set fluid.viscosity=0 --set method.c_st=0 --set initial=exact
      --set 'time={step: 1, end: 1, snapshots: [0, 0.5]}'
    expect: {runs/0: {values/energy: 36, settings/time.scheme: bdf2}}
  viscous-flow-needs-no-weight-of-the-step:
    run: "solve shear.yaml --no-report --set method.c_dt=0 --set initial=steady --set 'time={step: 1, end: 1}'"
    expect: {runs/0/history/energy: [36, 36]}

  # ---- Grids, and their scale ----
  hexahedra:
    run: solve box.yaml --no-report
    expect: &box
      runs/0/values:
        {area.left: 10, area.top: 15, area.back: 6, pressure.left: 1 + 13.5, pressure.right: 4 + 13.5,
         pressure.bottom: 2.5 - 2 + 13.5, pressure.top: 2.5 + 2 + 13.5, force.back.z: -6*(2.5 + 6), speed.max: 0}
      runs/0/unknowns: 4*3*4*3
  tetrahedra: {run: solve box.yaml --no-report --set mesh.simplices=true, expect: *box}
  triangles:
    run: solve shear.yaml --no-report --set mesh.simplices=true --set mesh.grid.y=[0,0.5,1,2]
    expect: {runs/0: {cells: 12, values: {energy: 36, flux.left: -6}, settings/mesh.simplices: true}}
  scale-in-three-dimensions:
    run: solve box.yaml --no-report --set mesh.scale=2.5
    expect:
      runs/0/values: {area.left: 10*2.5^2, area.top: 15*2.5^2, area.back: 6*2.5^2, pressure.left: 14.5*2.5}
  scale-of-a-file:
    copies: [answers/geometry/ball.msh]
    run: >-
      solve box.yaml --no-report --set 'boundaries={inner: wall, outer: wall}'
      --set 'mesh={file: ball.msh, scale: 1e-4, spheres: {inner: {centre: [3e-4, -2e-4, 5e-4], radius: 8e-5}}}'
    expect: {runs/0/values/area.outer: 20*sqrt(3)*(2e-4*sin(atan(2)/2))^2}
  # One side of the box [-3, 3]³ bulges by 1 in its middle.
  cylinder-along-minus-x:
    files: &cube
      cube.yaml: |
        mesh: {grid: {x: [-3, 3], y: [-3, 3], z: [-3, 3]}, refine: 1}
        fluid: {viscosity: 1}
        boundaries: {left: wall, right: wall, bottom: wall, top: wall, back: wall, front: wall}
    run: "solve cube.yaml --no-report --set 'mesh.cylinders.top={centre: [0, -1, 0], axis: [-2, 0, 0], radius: 5}'"
    expect: {runs/0/values/area.top: 6*2*sqrt(10)}
  cylinder-along-minus-y:
    files: *cube
    run: "solve cube.yaml --no-report --set 'mesh.cylinders.front={centre: [0, 0, -1], axis: [0, -2, 0], radius: 5}'"
    expect: {runs/0/values/area.front: 6*2*sqrt(10)}
  cylinder-along-minus-z:
    files: *cube
    run: "solve cube.yaml --no-report --set 'mesh.cylinders.right={centre: [-1, 0, 0], axis: [0, 0, -2], radius: 5}'"
    expect: {runs/0/values/area.right: 6*2*sqrt(10)}
  thin-cells-in-a-large-grid:
    run: solve shear.yaml --no-report --set mesh.scale=1e3 --set mesh.grid.y=[0,1e-7,2] --set initial=exact
    expect: {runs/0/values: {area.top: 3e3, flux.right: 6e6}}
  refined-grid:
    run: solve wavy.yaml --no-report --set mesh.refine=1
    expect: {runs/0/cells: 16}
  finer-grid-is-the-same:
    run: "solve wavy.yaml --no-report --set 'mesh.grid={x: [1, 1.5, 2, 3, 4], y: [-1, 0, 1], z: [2, 2.75, 3.5]}'"
    expect: {runs/0/values: {as: refined-grid, except: oscillation}}
  refined-tetrahedra:
    run: solve wavy.yaml --no-report --set mesh.refine=1 --set mesh.simplices=true --set mesh.grid.x=[1,4]
    expect: {runs/0/cells: 48}
  finer-tetrahedra-are-the-same:
    run: >-
      solve wavy.yaml --no-report --set mesh.simplices=true
      --set 'mesh.grid={x: [1, 2.5, 4], y: [-1, 0, 1], z: [2, 2.75, 3.5]}'
    expect: {runs/0/values: {as: refined-tetrahedra, except: oscillation}}
  file-in-a-folder-with-backslashes:
    copies: [answers/cases/rod.msh]
    run: "solve box.yaml --no-report --set 'mesh={file: .\\rod.msh}' --set 'boundaries={all: wall}'"
    expect: {runs/0/values/area.all: 14}
  # It is cut into parts for the threads.
  large-grid:
    run: solve shear.yaml --no-report --set mesh.refine=6 --set method.equations=stokes --threads 2
    expect: {runs/0: {unknowns: 3*129*65, values: {energy: 36, force.top.x: -4.5, area.left: 2}}}
  # A triangle and a hexagon in one circle differ as much as two polygons can.
  family-of-polygons:
    files: &polygons
      3.su2: "NDIME= 2\nNELEM= 1\n5 0 1 2\nNPOIN= 3\n7 4\n4 5.732\n4 2.268\n\
        MARKER_TAG= a\nMARKER_ELEMS= 1\n3 0 1\nMARKER_TAG= b\nMARKER_ELEMS= 2\n3 1 2\n3 2 0\n"
      6.su2: "NDIME= 2\nNELEM= 4\n5 0 1 2\n5 0 3 1\n5 1 4 2\n5 2 5 0\nNPOIN= 6\n7 4\n4 5.732\n4 2.268\n6 5.732\n3 4\n\
        6 2.268\nMARKER_TAG= a\nMARKER_ELEMS= 2\n3 0 3\n3 3 1\nMARKER_TAG= b\nMARKER_ELEMS= 4\n3 1 4\n3 4 2\n3 2 5\n\
        3 5 0\n"
      far.su2: "NDIME= 2\nNELEM= 2\n5 0 1 3\n5 0 3 2\nNPOIN= 4\n7 4\n4 5.732\n4 2.268\n2.7 4\n\
        MARKER_TAG= a\nMARKER_ELEMS= 1\n3 0 1\nMARKER_TAG= b\nMARKER_ELEMS= 3\n3 1 3\n3 3 2\n3 2 0\n"
    run: "converge shear.yaml --no-report --meshes 6.su2,3.su2 --set 'boundaries={a: inflow, b: inflow}'"
    expect: {runs: [{values/area.a: sqrt(9 + 1.732^2)}, {cells: 4}], stderr: {lacks: warning}}
  family-of-different-extents:
    files: *polygons
    run: "converge shear.yaml --meshes far.su2,3.su2 --set 'boundaries={a: inflow, b: inflow}'"
    status: 2
    expect: {stderr: {has: "'b' reaches from x = 4 to 7 in the first, and from 2.7 to 7"}}
  # The rod has the volume 3, and its bounding box the sides 15/7, 17/7 and 23/7.
  family-of-different-volumes:
    copies: [answers/cases/rod.msh, answers/cases/block.msh]
    run: "converge box.yaml --meshes block.msh,rod.msh --set 'boundaries={all: wall}' --set exact.velocity=[0,0,0]"
    status: 2
    expect: {stderr: {has: volumes are 3 and 17.0991}}

  # ---- Time ----
  step-is-shortened:
    run: "solve shear.yaml --no-report --set 'time={step: 0.33333, end: 1}'"
    expect: {runs/0: {steps: 4, time_step: 0.25, values/energy.initial: 0}}
  step-with-typed-digits:
    run: "solve shear.yaml --no-report --set 'time={step: 0.6666664, end: 2}' --set 'initial={velocity: [1, 2]}'"
    expect: {runs/0: {steps: 3, values/energy.initial: 6*5/2}}
  step-beyond-the-end:
    run: "solve shear.yaml --no-report --set 'time={step: 7, end: 2}' --set 'initial={pressure: 5 + x}'"
    expect: {runs/0: {steps: 1, time: 2, history/pressure.top/0: 5.5}}
  # Between two walls, the force 3 drives the flow 3 y (2 - y)/(2 μ), with the flux 2/μ.
  start-at-another-viscosity:
    run: >-
      solve shear.yaml --no-report --set method.degree=2 --set force=[3,0] --set exact=null --set initial.viscosity=4
      --set 'boundaries={left: do-nothing, right: do-nothing, top: wall, bottom: wall}' --set 'time={step: 1, end: 1}'
    expect: {runs/0/history/flux.right/0: 2/4}
  steady-flow-ignores-that-viscosity:
    run: >-
      solve shear.yaml --no-report --set method.degree=2 --set force=[3,0] --set exact=null --set initial.viscosity=4
      --set 'boundaries={left: do-nothing, right: do-nothing, top: wall, bottom: wall}'
    expect: {runs/0/values/flux.right: 2/0.5}

  # ---- Data from the exact solution ----
  walls-rest-and-open-boundaries-follow-the-exact-flow:
    run: >-
      solve shear.yaml --no-report --set 'exact={velocity: [0, 1], pressure: 7}'
      --set 'boundaries={left: wall, right: slip, top: outflow, bottom: wall}'
    expect: {runs/0/values: {speed.max: 0, pressure.bottom: 7, error.velocity_l2: sqrt(6)}}
  manufactured-flow:
    run: solve made.yaml --no-report
    expect: &exact {runs/0: {values: {error.velocity_h1: 0, error.pressure_l2: 0}, unsteady_exact: true}}
  only-the-pressure-depends-on-time:
    run: solve made.yaml --no-report --set exact.velocity=[y,z,x]
    expect: *exact
  manufactured-data-replace-those-given:
    run: >-
      solve made.yaml --no-report --set force=[1,2,3] --set boundaries.right.pressure=9
      --set 'boundaries.back.velocity=[x + 2*y + t + 0.1, 2 - 3*y, 4 + x]'
    expect: *exact
  manufactured-flow-without-pressure:
    run: "solve shear.yaml --no-report --set 'exact={velocity: [3*y + 1e-6*x, 0], manufacture: true}'"
    expect: {runs/0/values/pressure.top: {value: 0, within: 1e-4, because: The flow has a divergence of 1e-6.}}
  # The largest speed is a little below that at (4, -1, 3), which is 12.04.
  given-velocity-must-be-the-exact-one:
    run: "solve made.yaml --set 'boundaries.back.velocity=[x + 2*y + t, 2 - 3*y, 4 + x + 0.13*(t < 0.9)*(x > 3)]'"
    status: 2
    expect: {stderr: {has: is 0.13 away}}
  divergence-in-one-corner-at-one-time:
    run: "solve made.yaml --set 'exact.velocity=[y, z, x + 1e-3*z*(x > 3.5)*(y < -0.5)*(z > 2.5)*(t < 0.5)]'"
    status: 2
    expect: {stderr: {has: divergence is 0.001}}

  # ---- Syntax. Each of these is shear.yaml in other words. ----
  letter-case-aliases-and-tags:
    files:
      own.yaml: |
        %YAML 1.1
        ---
        FORMAT: 1
        Title: !!str format
        Constants: {a: &two 2, A: a + 1, mu: !!float 0.5}
        definitions: {h: y, speed: A*h}
        Mesh: {Grid: {X: !!seq [-1, 0, *two], y: [0, *two]}, Simplices: False, circles: {}, spheres: ~}
        fluid: !!map {viscosity: ! mu}
        exact: {velocity: &flow [max(speed, -1, min(-2, 3)), 0]}
        boundaries:
          left: {TYPE: Inflow, velocity: *flow}
          right: OUTFLOW
          bottom: &two {type: wall}
          top: *two
        method: NULL
        solver: !!null none
        probes:
        outputs: {format: max(1,2), b: 5}
        ...
    run: solve own.yaml --no-report --set Boundaries.top.Velocity=[6,0]
    expect: &shear {runs/0: {values: {as: defaults, except: ^(format|b)$}, warnings: absent}}
  tabs-and-windows-line-ends:
    files:
      own.yaml: "\uFEFF# These end no line: \u2028[ \u2028[ \u2029[ \u2029[ \x85[ \x85[\r\n\
        mesh:\r\n\tgrid:\r\n\t\tx:\r\n\t\t-\t-1\r\n\t\t- 0\r\n\
        \t\t- 2\r\n\t\ty: [0,\r\n    2]\r\nfluid:\r\n  viscosity: 0.5\r\nexact: {velocity: [3*y,\r\n\t0], \r\n  }\r\n\
        boundaries:\r\n\tleft: inflow\r\n  # a comment\r\n\tright: outflow\r\n\tbottom: wall\r\n\ttop:\r\n\
        \t  type: wall\r\n\t  velocity: [6,0]\r\n"
    run: solve own.yaml --no-report
    expect: *shear
  overrides:
    run: >-
      solve shear.yaml --no-report --set boundaries.bottom.moment_about=[0,1] --set fluid.viscosity=7
      --set Fluid.Viscosity=2*mu --set constants.mu=0.75 --set 'title=a: [b' --set probes.a.b=[0,1]
      --set probes.gone=[9,9] --set probes.gone=null --set expect.flux.right.value=6.1 --set expect.flux.right.within=2%
      --set expect.flux.left.Below=-5 --set outputs.format=flux.right/2 --set initial=steady
      --set initial.velocity=[1,0]
    expect:
      runs/0/values: {force.top.x: -1.5*3*3, moment.bottom.z: 1.5*3*3, probe.a.b.vx: 3, format: 3}
      runs/0/settings: {title: "a: [b", fluid.viscosity: 1.5, expect.flux.right.within: {has: 2%}}
      checks: [{expected: 6.1, tolerance: 0.122}, {expected: -5, relation: below}]
  american-spelling:
    copies: [answers/geometry/ball.msh]
    run: >-
      solve box.yaml --no-report --set 'boundaries={inner: wall, outer: wall}'
      --set 'mesh={file: ball.msh, spheres: {inner: {Center: [0, 0, 0], radius: 0.8}}}'
      --set mesh.spheres.inner.center=[3,-2,5]
    expect: {runs/0/cells: 20}
  variations-follow-overrides:
    run: >-
      compare shear.yaml --no-report --levels 1 --set fluid.density=3
      --vary fluid.viscosity=1,2 --vary mesh.scale=1,2
    expect:
      runs: [{values/force.top.x: -9}, {values/force.top.x: -18}, {values/force.top.x: -18}, {values/energy: 3*36*16}]
  unused-names:
    run: >-
      solve shear.yaml --no-report --set 'constants={Re: 2, U: 3, a: 1, b: a, wall: 4, L: 1}' --set constants.Ree=1
      --set 'definitions={f: U*y, g: f, h: b}' --set fluid.viscosity=1/Re --set exact.velocity=[g,0]
      --set outputs.o=L
    expect:
      runs/0/warnings: {length: 5, has: ["'a'", "'b'", "'wall'", "definition 'h'", "'Ree' is never", "mean 'Re'"]}
  override-may-leave-a-constant-unused:
    files:
      own.yaml: "constants: {mu: 1, idle: 2}\nmesh: {grid: {x: [0, 1], y: [0, 1]}}\nfluid: {viscosity: mu}\n\
        boundaries: {left: wall, right: outflow, bottom: wall, top: wall}"
    run: solve own.yaml --no-report --set fluid.viscosity=2
    expect: {runs/0/warnings: {length: 1, has: "own.yaml:1: the constant 'idle'"}}

  # ---- Samples of what is refused, since solving it would give a wrong answer ----
  bad-values:
    run:
      - solve shear.yaml --set fluid.densty=2
      - solve shear.yaml --set fluid.density=0
      - solve shear.yaml --set fluid.viscosity=-1
      - solve shear.yaml --set fluid.viscosity=0
      - solve shear.yaml --set mesh.refine=0.5
      - solve shear.yaml --set mesh.grid.x=[0,1,1]
      - solve shear.yaml --set force=[z,0]
      - solve shear.yaml --set force=[t,0]
      - solve shear.yaml --set force=[1,0,0]
      - solve shear.yaml --set boundaries.bottom.pressure=1
      - solve shear.yaml --set format=2
      - compare shear.yaml --set fluid.viscosity=1 --vary fluid.viscosity=1,2
      - solve shear.yaml --set time.end=1
      - solve shear.yaml --set exact.velocity=null
      - "solve shear.yaml --set 'fluid={viscosity: 1, viscosity: 2}'"
      - "solve shear.yaml --set 'fluid={viscosity: 1, Viscosity: 2}'"
      - "solve shear.yaml --set 'fluid={viscosity: 0,5}'"
    status: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
    expect: {stderr: {has: "0,5"}}
  tabs-of-unknown-width:
    files: {own.yaml: "mesh:\n  grid:\n\tx: [0, 1]\n"}
    run: solve own.yaml
    status: 2
    expect: {stderr: {has: ["own.yaml:3", both tabs and spaces]}}
