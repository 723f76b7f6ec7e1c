title: Periodic and axisymmetric flows, flow rates and Windkessels
copies: [answers/flows/slanted.su2, answers/flows/upright.su2, answers/flows/shell.su2]
files:
  # Poiseuille's flow w = 6 Q h (1 − h) needs the force 12 μ Q, and each wall takes half of it.
  channel.yaml: |
    constants: {mu: 0.3, Q: 0.7}
    definitions: {h: -0.6*(x - 1) + 0.8*(y - 2), s: 0.8*(x - 1) + 0.6*(y - 2), w: 6*Q*h*(1 - h)}
    mesh: {file: slanted.su2}
    fluid: {density: 1.7, viscosity: mu}
    method: {degree: 2}
    solver: {tolerance: 1e-12}
    exact: {velocity: [0.8*w, 0.6*w], pressure: 0}
    force: [0.8*12*mu*Q, 0.6*12*mu*Q]
    boundaries: {in: {type: periodic, with: out}, low: wall, high: wall}
  duct.yaml: |
    constants: {mu: 0.3, Q: 0.7}
    definitions: {h: -0.6*(x - 1) + 0.8*(y - 2), s: 0.8*(x - 1) + 0.6*(y - 2), w: 6*Q*h*(1 - h)}
    mesh: {file: upright.su2}
    fluid: {density: 1.7, viscosity: mu}
    method: {degree: 2}
    solver: {tolerance: 1e-12}
    exact: {velocity: [0.8*w, 0.6*w]}
    boundaries: {in: {type: inflow, flow_rate: Q}, out: do-nothing, low: wall, high: wall}
  # A grid that is moved by whole cells along its periods has the same equations.
  cells.yaml: |
    constants: {a: 0, b: 0}
    mesh: {grid: {x: [a, a + 1, a + 2], y: [b, b + 1.5, b + 3]}, refine: 3}
    fluid: {density: 1.7, viscosity: 0.1}
    solver: {tolerance: 1e-12}
    time: {step: 0.1, end: 0.2}
    force: [sin(2*pi*y/3), cos(pi*x + 1)]
    initial: {velocity: [0.5 + sin(pi*x)*cos(2*pi*y/3), -1.5*cos(pi*x)*sin(2*pi*y/3)]}
    boundaries: {left: {type: periodic, with: right}, top: {type: periodic, with: bottom}}
    profiles: {line: {from: [0.6, 0.9], to: [2, 3], intervals: 5}}
  cubes.yaml: |
    constants: {a: 0}
    mesh: {grid: {x: [a, a + 2], y: [-a, 2 - a], z: [a, a + 2]}, refine: 2, simplices: true}
    fluid: {density: 1.7, viscosity: 0.1}
    solver: {tolerance: 1e-12}
    time: {step: 0.1, end: 0.1}
    initial: {velocity: [sin(pi*z) + cos(pi*y), sin(pi*x) + cos(pi*z), sin(pi*y) + cos(pi*x) + 1]}
    boundaries:
      left: {type: periodic, with: right}
      bottom: {type: periodic, with: top}
      back: {type: periodic, with: front}
    profiles: {line: {from: [0.6, 0.1, 0.7], to: [2, 1.5, 1.9], intervals: 5}}
  # A hexagon of area 8, whose periods (1, 3), (−2, 2) and (−3, −1) are not independent. A uniform flow
  # enters b at the rate vy − vx, and c at −2 vx.
  hexagon.su2: |
    NDIME= 2
    NELEM= 3
    9 0 1 2 6
    9 2 3 4 6
    9 4 5 0 6
    NPOIN= 7
    0 0
    2 0
    3 1
    3 3
    1 3
    0 2
    1.2 1.1
    NMARK= 6
    MARKER_TAG= a
    MARKER_ELEMS= 1
    3 0 1
    MARKER_TAG= b
    MARKER_ELEMS= 1
    3 1 2
    MARKER_TAG= c
    MARKER_ELEMS= 1
    3 2 3
    MARKER_TAG= d
    MARKER_ELEMS= 1
    3 3 4
    MARKER_TAG= e
    MARKER_ELEMS= 1
    3 4 5
    MARKER_TAG= f
    MARKER_ELEMS= 1
    3 5 0
  hexagon.yaml: |
    mesh: {file: hexagon.su2, refine: 1}
    fluid: {density: 1.7, viscosity: 0.3}
    solver: {tolerance: 1e-12}
    time: {step: 0.5, end: 1}
    boundaries:
      a: {type: periodic, with: d}
      b: {type: periodic, with: e, flow_rate: 0.2*t}
      c: {type: periodic, with: f, flow_rate: -0.6*t}
  # Hagen and Poiseuille's flow, with the gradient G = 8 μ Q/(π R⁴).
  pipe.yaml: |
    constants: {mu: 0.3, R: 0.5, Q: 0.7, G: 8*mu*Q/pi/R^4}
    mesh: {grid: {x: [1, 1.5, 3], y: [0, 0.2, R]}, axisymmetric: true}
    fluid: {density: 1.7, viscosity: mu}
    method: {degree: 2}
    solver: {tolerance: 1e-12}
    exact: {velocity: [2*Q/pi/R^2*(1 - y^2/R^2), 0], pressure: 100 + G*(3 - x)}
    boundaries: {left: {type: inflow, flow_rate: Q}, right: outflow, bottom: axis, top: wall}
  shell.yaml: |
    mesh:
      file: shell.su2
      refine: 2
      axisymmetric: true
      circles: {ball: {centre: [2, 0], radius: 1}, shell: {centre: [2, 0], radius: 3}}
    fluid: {viscosity: 0.3}
    method: {degree: 2, equations: stokes}
    boundaries: {ball: wall, shell: {type: wall, velocity: [2, 0]}, axis: axis}
  # A plug between planes of symmetry, of section 0.5, has a uniform pressure if it is steady.
  plug.yaml: |
    mesh: {grid: {x: [0, 1, 3], y: [0, 0.2, 0.5]}}
    fluid: {density: 1.7, viscosity: 0.3}
    solver: {tolerance: 1e-12}
    boundaries:
      left: {type: inflow, flow_rate: 0.7}
      right: {type: outflow, resistance: 2, capacitance: 0.4, distal_resistance: 5, pressure: 11}
      bottom: symmetry
      top: symmetry
  # v = (b + x, −y) has the flux 2 + b on the right, 1 − b on the left, and the one pD on both.
  fork.yaml: |
    mesh: {grid: {x: [-1, 0, 2], y: [0, 1]}}
    fluid: {viscosity: 0.3}
    method: {equations: stokes}
    solver: {tolerance: 1e-12}
    boundaries:
      top: {type: slip, velocity: [0, -1]}
      bottom: symmetry
      left: {type: do-nothing, resistance: 400, pressure: 50}
      right: {type: outflow, resistance: 100, distal_resistance: 200, pressure: 20}
  slab.yaml: |
    mesh: {grid: {x: [0, 1], y: [0, 0.4, 1], z: [0, 1.5, 2]}}
    fluid: {viscosity: 0.3}
    method: {degree: 2}
    solver: {tolerance: 1e-12}
    boundaries:
      right: {type: inflow, flow_rate: 1.4}
      left: do-nothing
      bottom: {type: slip, length: 0.25}
      top: {type: slip, length: 0.25}
      back: {type: periodic, with: front}
    probes: {centre: [1, 0.5, 1]}
tests:
  # ---- Periodic boundaries ----
  forced:
    run: solve channel.yaml --no-report
    expect:
      runs/0/values:
        {error.velocity_h1: 0, error.pressure_l2: 0, flux.in: -0.7, flux.out: 0.7,
         force.low.x: 0.8*12*0.3*0.7, force.high.y: 0.6*12*0.3*0.7, pressure_drop.in: absent}
  held:
    run: solve channel.yaml --no-report --set force=null --set boundaries.in.flow_rate=Q
    expect:
      runs/0/values:
        {error.velocity_h1: 0, error.pressure_l2: 0, pressure_drop.in: 2*12*0.3*0.7,
         energy.work: 2*12*0.3*0.7^2, momentum.force.y: 0.6*2*12*0.3*0.7}
  held-backwards:
    run: >-
      solve channel.yaml --no-report --set force=null --set method.enforcement=dirichlet --set mesh.refine=2
      --set 'boundaries.out={type: periodic, with: in, flow_rate: -Q}'
    expect:
      runs/0/values: {error.velocity_h1: 0, pressure_drop.out: -2*12*0.3*0.7, force.low.x: 0.8*12*0.3*0.7}
  # Enough nodes for several threads, whose strips then close in a ring. The bounds on the cycles
  # are twice what the same meshes take with an inflow and an outlet.
  many-strips:
    run: >-
      solve channel.yaml --no-report --set force=null
      --set method.enforcement=strong --set solver.tolerance=1e-10 --set 'mesh={grid: {x: [0, 1, 2], y: [0, 1]}, refine: 5}'
      --set definitions.h=y --set 'exact.velocity=[w, 0]' --set solver.linear=multigrid
      --set 'boundaries={left: {type: periodic, with: right, flow_rate: Q}, bottom: wall, top: wall}'
    expect:
      runs/0: {values: {error.velocity_l2: 0, pressure_drop.left: 2*12*0.3*0.7}, linear: {fallbacks: 0, cycles: {below: 30}}}
  stretched:
    run: >-
      solve channel.yaml --no-report --set force=null --set 'mesh={grid: {x: [0, 20], y: [0, 1]}, refine: 4}'
      --set definitions.h=y --set 'exact.velocity=[w, 0]' --set solver.linear=multigrid
      --set 'boundaries={left: {type: periodic, with: right, flow_rate: Q}, bottom: wall, top: wall}'
    expect:
      runs/0: {values: {error.velocity_l2: 0, pressure_drop.left: 20*12*0.3*0.7}, linear: {fallbacks: 0, cycles: {below: 40}}}
  # The force is ρ ∂t v, and each drop is its product with that period. The slanted end has the
  # normal e − m/4, for e along the channel and m across it. So v·m = 0.1 t, and v·e = 0.225 t.
  accelerated:
    run: >-
      solve channel.yaml --no-report --set force=null --set exact=null --set 'time={step: 0.1, end: 0.3}'
      --set 'boundaries={in: {type: periodic, with: out, flow_rate: 0.2*t}, low: {type: periodic, with: high, flow_rate: 0.2*t}}'
    expect:
      runs/0/values:
        {pressure_drop.in: 1.7*0.225*2, pressure_drop.low: 1.7*(0.225/4 + 0.1),
         momentum.x: 1.7*2*0.3*(0.8*0.225 - 0.6*0.1)}
  # Likewise with v = (0.3, 0.5) t. One rate alone drives along its own period, so v = (0.3, 0.1) t.
  hexagon:
    run: solve hexagon.yaml --no-report
    expect: {runs/0/values: {flux.a: -1, pressure_drop.b: 1.7*(-2*0.3 + 2*0.5), pressure_drop.c: -1.7*(3*0.3 + 0.5)}}
  hexagon-one-rate:
    run: solve hexagon.yaml --no-report --set boundaries.b.flow_rate=null
    expect: {runs/0/values: {momentum.y: 1.7*8*0.1, pressure_drop.c: -1.7*(3*0.3 + 0.1)}}
  hexagon-steady:
    run: solve hexagon.yaml --no-report --set time=null --set boundaries.b.flow_rate=0.2 --set boundaries.c.flow_rate=-0.6
    expect: {runs/0/values: {momentum.x: 1.7*8*0.3, momentum.y: 1.7*8*0.5}}
  hexagon-overheld:
    run: solve hexagon.yaml --no-report --set boundaries.a.flow_rate=t
    status: 2
    expect: {stderr: {has: ["hexagon.yaml:8: boundaries.c", earlier rates hold already]}}
  cells:
    run: solve cells.yaml --no-report
    expect: {runs/0/values: {momentum.boundary.x: 0, momentum.boundary.y: 0, =flux.top + flux.bottom: 0}}
  cells-moved:
    run: solve cells.yaml --no-report --set constants.a=0.375 --set constants.b=0.75 --set solver.linear=direct
    expect: {runs/0/profiles: {as: cells}}
  cubes:
    run: solve cubes.yaml --no-report
    expect: {runs/0/values: {momentum.boundary.z: 0, =flux.left + flux.right: 0}}
  cubes-moved:
    run: solve cubes.yaml --no-report --set constants.a=0.5 --set solver.linear=direct
    expect: {runs/0/profiles: {as: cubes}}
  # Only a drive along the flow leaves a part out of the pressure on a wall that faces it.
  mean-gradient:
    run: >-
      solve hexagon.yaml --no-report --set 'force=[1, 0]'
      --set 'boundaries={a: {type: periodic, with: d}, b: wall, e: wall, c: {type: periodic, with: f}}'
    expect: {stdout: {has: [periodic part]}}
  no-mean-gradient:
    run: >-
      solve hexagon.yaml --no-report
      --set 'boundaries={a: {type: periodic, with: d}, b: wall, e: wall, c: outflow, f: {type: inflow, flow_rate: 1}}'
    expect: {stdout: {lacks: [periodic part]}}
  # Kolmogorov's flow, sin(2π y/3) over μ (2π/3)², about the mean that the rates give it.
  without-walls:
    run: >-
      solve cells.yaml --no-report --set time=null --set initial=null --set 'force=[sin(2*pi*y/3), 0]'
      --set method.degree=2 --set mesh.refine=2 --set method.equations=stokes
      --set boundaries.left.flow_rate=1.5 --set boundaries.top.flow_rate=0.4
    expect:
      runs/0:
        values: {momentum.x: 1.7*6*0.5, momentum.y: -1.7*6*0.2, pressure_drop.left: 0, pressure_drop.top: 0}
        profiles/line/vx:
          {value: 0.5 + sin(2*pi*y/3)/0.1/(2*pi/3)^2, within: 0.01, because: eight quadratic cells to a wave}

  # ---- Axisymmetric flow ----
  pipe:
    run: solve pipe.yaml --no-report
    expect:
      runs/0/values:
        error.velocity_h1: 0
        error.pressure_l2: 0
        flux.right: 0.7
        flux.bottom: absent
        area.left: pi*0.5^2
        area.top: 2*pi*0.5*2
        pressure.left: 100 + 2*8*0.3*0.7/pi/0.5^4
        force.top.x: 2*8*0.3*0.7/0.5^2
        force.top.y: 0
        force.top.viscous.y: 0
        moment.top.z: 0
        momentum.x: 1.7*0.7*2
        energy: 2/3*1.7*0.7^2/(pi*0.5^2)*2
        dissipation.viscous: 2*8*0.3*0.7^2/pi/0.5^4
  pipe-strong:
    run: solve pipe.yaml --no-report --set method.enforcement=dirichlet --set mesh.simplices=true
    expect: {runs/0/values: {error.velocity_h1: 0, error.pressure_l2: 0, flux.left: -0.7, force.top.x: 2*8*0.3*0.7/0.5^2}}
  pipe-periodic:
    run: >-
      solve pipe.yaml --no-report --set exact.pressure=0
      --set 'boundaries={left: {type: periodic, with: right, flow_rate: Q}, bottom: axis, top: wall}'
    expect: {runs/0/values: {error.velocity_h1: 0, pressure_drop.left: 2*8*0.3*0.7/pi/0.5^4}}
  # A mesher's round-off on the axis is soon more than a millionth of a refined face.
  near-axis:
    run: solve pipe.yaml --no-report --set 'mesh.grid.y=[-4e-7, R]' --set mesh.refine=2
    expect: {runs/0/values/force.top.x: {value: 2*8*0.3*0.7/0.5^2, within: 1e-6, because: the axis is not quite on y = 0}}
  # Fluid at rest against the flow (2 x, −y) and the pressure y, in the cylinder 1 ≤ x ≤ 3, y ≤ 1/2.
  # Half of the radial gradient's square is the hoop strain's.
  norms:
    run: >-
      solve pipe.yaml --no-report --set 'exact={velocity: [2*x, -y], pressure: y}' --set method.degree=1
      --set 'boundaries={left: wall, right: {type: outflow, pressure: 0}, bottom: axis, top: wall}'
    expect:
      runs/0/values:
        {error.vx_h1: sqrt(4*pi/2), error.vy_h1: sqrt(2*pi/2), error.vx_l2: sqrt(4*26/3*pi/4),
         error.vy_l2: sqrt(2*pi/32), error.pressure_l2: sqrt(2*pi/32)}
  # Flow onto a plate, v = (−2 s, y) with s = x − 1, has no shear, and the normal stress −p − 4 μ.
  stagnation:
    run: >-
      solve pipe.yaml --no-report --set 'exact={velocity: [-2*(x - 1), y], pressure: 5}' --set method.degree=1
      --set method.equations=stokes --set mesh.simplices=true
      --set 'boundaries={left: slip, right: inflow, bottom: axis, top: {type: do-nothing, pressure: 5 - mu}}'
    expect:
      runs/0/values:
        {error.velocity_h1: 0, error.pressure_l2: 0, force.left.x: -(5 + 4*0.3)*pi/4,
         dissipation.viscous: 6*0.3*pi/2, momentum.y: 0}
  # Away from the axis vy = y² has a radial Laplacian, 4 − 1.
  annulus:
    run: >-
      solve pipe.yaml --no-report --set 'mesh.grid.y=[1, 1.2, 2]' --set mesh.simplices=true --set method.equations=stokes
      --set 'exact={velocity: [-3*x*y, y^2], pressure: x*y, manufacture: true}'
      --set 'boundaries={left: inflow, right: outflow, bottom: wall, top: slip}'
    expect: {runs/0/values: {error.velocity_h1: 0, error.pressure_l2: 0}}
  # A sphere in a concentric one of three times its radius; Happel and Brenner, section 4-22.
  sphere:
    run: solve shell.yaml --no-report
    expect:
      runs/0/values/force.ball.x:
        value: 6*pi*0.3*2*(1 - 1/3^5)/(1 - 9/4/3 + 5/2/3^3 - 9/4/3^5 + 1/3^6)
        within: 0.05%
        because: sixteen quadratic faces lie on the sphere
  pole:
    run: solve shell.yaml --no-report --set mesh.refine=0
    expect: {runs/0/surfaces/ball/shear_y: {"0": 0, "-1": 0}}
  bubble:
    run: solve shell.yaml --no-report --set boundaries.ball=slip --set method.enforcement=strong
    expect:
      runs/0/values/force.ball.x:
        value: 4*pi*0.3*2*(1 + 3/2/3^5)/(1 - 3/2/3 + 3/2/3^5 - 1/3^6)
        within: 0.05%
        because: sixteen quadratic faces lie on the sphere
  # The wall's stress is the hydrostatic one on the axis too, where a node of degree 2 has no area.
  stress-on-axis:
    run: >-
      solve pipe.yaml --no-report --set exact=null --set 'force=[2, 0]' --set method.enforcement=strong
      --set 'boundaries={left: wall, right: {type: outflow, pressure: 10}, bottom: axis, top: wall}'
    expect: {runs/0: {surfaces/left/p: 6, values/force.left.x: -6*pi/4}}

  # ---- Inflows with a rate ----
  developed:
    run: solve duct.yaml --no-report
    expect: {runs/0/values: {error.velocity_h1: 0, flux.in: -0.7}}
  half-developed:
    run: solve duct.yaml --no-report --set boundaries.high=symmetry --set 'definitions.w=1.5*Q*h*(2 - h)'
    expect: {runs/0/values: {error.velocity_h1: 0}}
  # With the slip length ℓ the profile is h (1 − h) + ℓ, whose mean is 1/6 + ℓ.
  slipping:
    run: >-
      solve duct.yaml --no-report --set 'definitions.w=Q*(h*(1 - h) + 0.25)/(1/6 + 0.25)'
      --set 'boundaries.low={type: slip, length: 0.25}' --set 'boundaries.high={type: slip, length: 0.25}'
    expect: {runs/0/values: {error.velocity_h1: 0}}
  slipping-pipe:
    run: >-
      solve pipe.yaml --no-report --set 'boundaries.top={type: slip, length: 0.25}' --set exact.pressure=0
      --set 'exact.velocity=[Q/pi/R^2*(R^2 - y^2 + 2*R*0.25)/(R^2/2 + 2*R*0.25), 0]'
    expect: {runs/0/values: {error.velocity_h1: 0}}
  slipping-slab:
    run: solve slab.yaml --no-report
    expect: {runs/0/values: {probe.centre.vx: -0.7*0.5/(1/6 + 0.25), flux.left: 1.4}}
  # The series for a square duct gives its centre 2.0963 times the mean speed.
  square-duct:
    run: >-
      solve slab.yaml --no-report --set 'mesh.grid={x: [0, 1], y: [0, 0.25, 0.5, 0.75, 1], z: [0.5, 0.75, 1, 1.25, 1.5]}'
      --set 'boundaries={right: {type: inflow, flow_rate: 1}, left: do-nothing, bottom: wall, top: wall, back: wall, front: wall}'
      --set method.enforcement=dirichlet
    expect:
      runs/0/values:
        flux.right: -1
        probe.centre.vx: {value: -2.0963, within: 0.2%, because: four quadratic cells lie across it}
  uniform:
    run: >-
      solve duct.yaml --no-report --set boundaries.in.profile=uniform --set method.degree=1
      --set method.enforcement=strong --set 'probes={a: [0.76, 2.32]}' --set time.step=0.5 --set time.end=1
      --set 'boundaries.in.flow_rate=Q*(1 + t)'
    expect: {runs/0/values: {flux.in: -1.4, flux.out: 1.4, =0.8*probe.a.vx + 0.6*probe.a.vy: 1.4}}
  chosen:
    run: >-
      solve duct.yaml --no-report --set boundaries.in.profile=-5*h --set definitions.w=2*Q*h --set method.degree=1
      --set 'boundaries.high={type: wall, velocity: [1.6*Q, 1.2*Q]}'
    expect: {runs/0/values: {error.velocity_h1: 0}}
  # The root has no value on the wall, as if by round-off. Its nodal values are then 1, 1 and 0.
  root:
    run: >-
      solve plug.yaml --no-report --set 'boundaries.left.profile=sqrt(min(1, (0.5 - 1e-15 - y)/0.3))'
      --set method.enforcement=strong --set 'probes={a: [0, 0.1]}'
    expect: {runs/0/values/probe.a.vx: 0.7/(0.2 + 0.3/2)}
  weakly-conserved:
    run: solve duct.yaml --no-report --set method.degree=1
    expect: {runs/0/values: {flux.out: 0.7}}

  # ---- Windkessels ----
  steady-load:
    run: solve plug.yaml --no-report
    expect: {runs/0/values: {windkessel.right: 7*0.7, pressure.left: 11 + 7*0.7}}
  steady-start:
    run: >-
      solve plug.yaml --no-report --set 'time={step: 0.1, end: 0.2}' --set initial=steady
    expect: {runs/0/values: {pressure.left: 11 + 7*0.7}}
  in-series:
    run: >-
      solve plug.yaml --no-report --set 'boundaries.left={type: do-nothing, resistance: 3, pressure: 31}'
    expect: {runs/0/values: {flux.right: 2, pressure.left: 25, windkessel.left: -6}}
  # From the distal pressure, each step of implicit Euler leaves τ/(1 + τ) of the way, with
  # τ = Rd C/Δt = 20.
  charging:
    run: >-
      solve plug.yaml --no-report --set 'time={scheme: euler, step: 0.1, end: 0.3}' --set 'initial.velocity=[1.4, 0]'
    expect: {runs/0/values: {pressure.right: 11 + 2*0.7 + 5*0.7*(1 - (20/21)^3)}}
  # With Q = 0.7 + t and Pd = 11 + 3 t, P = Pd + Rd (Q − 3 C − Rd C) is linear, and so exact in any
  # scheme. It starts at −1.5, and the outlet at 1.4 more.
  ramp:
    run: >-
      solve plug.yaml --no-report --set 'time={step: 0.1, end: 0.4}' --set 'boundaries.left.flow_rate=0.7 + t'
      --set 'boundaries.right.pressure=11 + 3*t' --set 'initial={velocity: [1.4, 0], pressure: -0.1}'
    expect: {runs/0/values: {pressure.right: -0.1 + (3 + 5 + 2)*0.4, =pressure.left - pressure.right: 1.7*2*3}}
  # 50 + 400 (1 − b) = 20 + 300 (2 + b) gives b = −17/70.
  shared:
    run: solve fork.yaml --no-report
    expect: {runs/0/values: {flux.left: 1 + 17/70, flux.right: 2 - 17/70, pressure.top: 50 + 400*87/70 + 0.3}}
  # An outlet that is all but shut leaves b = 1, and sets no scale for the pressure's errors.
  shut:
    run: solve fork.yaml --no-report --set boundaries.left.resistance=1e20
    expect:
      runs/0: {values: {flux.right: 3, windkessel.left: 20 + 300*3 - 50}, scales/pressure.top: {below: 1e4}}
      stdout: {lacks: [Warning]}
  # Beside two large resistances the fluid's own stresses count for nothing.
  choked:
    run: >-
      solve fork.yaml --no-report --set solver.tolerance=1e-9 --set boundaries.left.resistance=1e8
      --set boundaries.right.resistance=2e8
    expect: {runs/0/values/flux.left: {value: (20 - 50 + 3*(2e8 + 200))/(3e8 + 200), within: 1e-7, because: the pressure is 2e8}}
  # A store that drains through Rd, above fluid at rest.
  draining:
    run: >-
      solve plug.yaml --no-report --set 'time={scheme: euler, step: 0.1, end: 0.2}' --set boundaries.left.flow_rate=0
      --set initial.pressure=111
    expect: {runs/0/values/windkessel.right: 100*(20/21)^2, stdout: {lacks: [Warning]}}
  swamped:
    run: solve plug.yaml --no-report --set boundaries.right.resistance=1e12
    expect: {stdout: {has: [the resistance of right makes a pressure]}}
  shared-by-multigrid:
    run: solve fork.yaml --no-report --set mesh.refine=4 --set method.enforcement=strong --set solver.linear=multigrid
    expect: {runs/0: {values/flux.left: 1 + 17/70, linear: {fallbacks: 0, cycles: {below: 30}}}}
