# converge and compare, and the findings, tables and figures of a user's case.
title: Refinement, comparison and warnings
files:
  # The inflow is fixed at the nodes, so its flux is the trapezoidal rule's, (1 - h^2)/6. From it the output d finds the
  # size of the cells, which is 4, 2, 1 and 1/2 on the levels. The slip at the wall falls as 1/gamma, and from it the
  # output v tells the variants gamma = 1e2, 1e5 and 1e8 apart as 0, 1 and 2. Any sequence is a formula in d and v.
  duct.yaml: |
    mesh: {grid: {x: [0, 1], y: [0, 0.5, 1]}}
    fluid: {viscosity: 1}
    method: {enforcement: strong, equations: stokes}
    boundaries: {left: {type: inflow, velocity: [y*(1 - y), 0]}, right: do-nothing, bottom: wall, top: wall}
    probes: {w: [1, 0]}
    outputs:
      d: 8*2^floor(log2(1 + 6*flux.left)/2 + 0.5)
      v: (probe.w.vx < 1e-5) + (probe.w.vx < 1e-8)
  # Shear flow with a pressure of 5 - 2x, which the elements hold exactly
  shear.yaml: |
    mesh: {grid: {x: [0, 1, 3], y: [0, 2]}}
    fluid: {density: 2, viscosity: 0.5}
    force: [-2, 0]
    exact: {velocity: [3*y, 0], pressure: 5 - 2*x}
    boundaries: {left: inflow, right: do-nothing, bottom: wall, top: {type: wall, velocity: [6, 0]}}
  # A uniform stream of speed 1 + t^2. Implicit Euler makes its rate 2t - dt, from which d finds 4 dt.
  stream.yaml: |
    mesh: {grid: {x: [0, 1], y: [0, 1]}}
    fluid: {viscosity: 1}
    boundaries: {left: {type: inflow, velocity: [1 + t^2, 0]}, right: do-nothing, bottom: symmetry, top: symmetry}
    initial: {velocity: [1, 0]}
    time: {scheme: euler, step: 1, end: 1}
    outputs:
      d: floor(4*(2*t - momentum.rate.x) + 0.5)
  cavity.yaml: |
    mesh: {grid: {x: [0, 1], y: [0, 1]}}
    fluid: {viscosity: 1}
    boundaries: {left: wall, right: wall, bottom: wall, top: {type: wall, velocity: [1, 0]}}
  # A sector of the circle of radius 65 about (0, 0), with four chords
  sector.su2: |
    NDIME= 2
    NELEM= 4
    5 0 1 2
    5 0 2 3
    5 0 3 4
    5 0 4 5
    NPOIN= 6
    0 0
    65 0
    60 25
    52 39
    25 60
    0 65
    NMARK= 3
    MARKER_TAG= arc
    MARKER_ELEMS= 4
    3 1 2
    3 2 3
    3 3 4
    3 4 5
    MARKER_TAG= in
    MARKER_ELEMS= 1
    3 0 1
    MARKER_TAG= out
    MARKER_ELEMS= 1
    3 5 0
  # Three unit squares in the shape of an L
  step.su2: "NDIME= 2\nNELEM= 3\n9 0 1 4 3\n9 3 4 7 6\n9 4 5 8 7\nNPOIN= 9\n0 0\n1 0\n2 0\n0 1\n1 1\n2 1\n0 2\n\
    1 2\n2 2\nNMARK= 5\nMARKER_TAG= step\nMARKER_ELEMS= 2\n3 1 4\n3 4 5\n\
    MARKER_TAG= plate\nMARKER_ELEMS= 1\n3 8 7\n\
    MARKER_TAG= free\nMARKER_ELEMS= 2\n3 7 6\n3 0 1\nMARKER_TAG= in\nMARKER_ELEMS= 2\n3 6 3\n3 3 0\n\
    MARKER_TAG= out\nMARKER_ELEMS= 1\n3 5 8\n"
  sector.yaml: |
    mesh: {file: sector.su2}
    fluid: {viscosity: 100}
    boundaries: {arc: wall, in: {type: inflow, velocity: [0, x*(65 - x)/1000]}, out: outflow}
tests:
  # ---- converge ----
  sequences-in-space:
    run: "converge duct.yaml --no-report --set outputs.a=7-d^1.5 --set outputs.b=d^2.9 --set outputs.c=d^3.1
         --set 'profiles.s={from: [0, 0], to: [0, 1], intervals: 2}' --set expect.speed.max.above=0 --expect a=1.5"
    expect:
      convergence:
        quantity=flux.left: {order: 2, extrapolated: -1/6, uncertainty: 1.25/384, levels: 3, leaves_out: []}
        quantity=a: {order: 1.5, extrapolated: 7, gci: 1.25/6, uncertainty: 1.25}
        quantity=b: {procedure: widened-gci, uncertainty: (4^2.9 - 1)/5}
        quantity=area.top: {behaviour: converged}
      checks/kind=order: {measured: 1.5, verdict: pass}
      studies/0:
        problem: {has: [Steady, on 32 cells., finest of 3 levels, cells half as long]}
        findings:
          0: {has: speed.max is}
          2: {has: a is 6 ± 1.2, lacks: [nested, not included, settled]}
          3: {lacks: unlikely}
          4: {has: unlikely}
          lacks: [force.top.x is, levels share, is singular]
        tables/0:
          rows: {3: [a, -1, 7 - 2^1.5, 6, 1.5, 7, 125/6, monotone], 6/0: energy, 7/0: flux.left}
          has: [force.top.x, probe.w.p, moment.top.z, pressure.left, profile.s.vx.max]
          lacks: [force.top.viscous, area.top, profile.s.vx.variation, leak]
        figures/2/curves/0/points: [[0.5^0.5, -1], [0.125^0.5, 7 - 2^1.5], [1/32^0.5, 6]]
  # With degree 2 the flux of y^4 is Simpson's, 1/5 + h^4/120. The formal order is 3, and 5 the highest likely one.
  sequences-of-degree-2:
    run: "converge duct.yaml --no-report --levels 4 --set method.degree=2 --set mesh.grid.y=[0,1]
         --set 'boundaries={left: {type: inflow, velocity: [y^4, 0]}, right: outflow, bottom: wall, top: outflow}'
         --set 'outputs={d: 8*2^floor(log2(-120*flux.left - 24)/4 + 0.5), a: d^2.8, b: 1 + d^3, c: d^4.9, e: d^5.1}'"
    expect:
      convergence:
        quantity=a: {three_level_uncertainty: 1.25, fit: {model: free-order, safety: 1.25}}
        quantity=c: {three_level_uncertainty: 3*(4^4.9 - 1)/63, fit: {model: fixed-order, exponents: [3], safety: 3}}
      studies/0/findings: {3: {has: [c is, alone give]}, 4: {has: e is, lacks: alone give}}
      studies/0/problem: {has: of degree 2}
  # The noise is the tolerance times the root of 4 steps, for a value whose scale is 1.
  sequences-in-time:
    run: converge stream.yaml --no-report --in time --set solver.tolerance=1e-6 --set outputs.a=d^1.05
         --set outputs.b=d^1.9 --set outputs.c=d^2.1 --set outputs.e=area.top+1.9e-6*d --set outputs.f=area.top+2.1e-6*d
         --set outputs.g=area.top+if(d>3,-1e-6,if(d>1,0,-1))
    expect:
      convergence:
        quantity=momentum.rate.x: {order: 1, extrapolated: 2, uncertainty: 1.25/4, leaves_out: [mesh, transient]}
        quantity=a: {procedure: gci}
        quantity=b: {procedure: widened-gci, uncertainty: 4^1.9 - 1}
        quantity=e: {behaviour: converged, uncertainty: 2e-6, within: 1%, because: The speed is nearly its scale.}
        quantity=f: {behaviour: monotone}
        quantity=g: {behaviour: divergent}
        quantity=t: {leaves_out: [mesh]}
      studies/0:
        findings: {2: {has: [b is, the mesh is not included], lacks: unlikely}, 3: {has: unlikely},
                   has: "error of their mesh, which no estimate here includes: converge --in space"}
        tables/0/columns/3: {group: time step, title: "0.25"}
        tables/1/rows: {0/-1: mesh, has: "mesh, transient"}
        problem: {has: [t = 0 to 1, time steps half as long]}
  # Under a weight the noise follows the flow, which is far below its scale, down to 1e-12; unless the fluid rests.
  noise-under-a-weight:
    run: converge cavity.yaml --no-report --set force=[0,-1e9] --set solver.tolerance=1e-10
    expect: {convergence/quantity=area.top/uncertainty: 1e-12}
  noise-at-rest:
    run: converge cavity.yaml --no-report --set force=[0,-1e9] --set solver.tolerance=1e-10 --set boundaries.top=wall
    expect: {convergence/quantity=area.top/uncertainty: 1e-10, studies/0/findings: {lacks: singular}}
  four-levels:
    run: converge duct.yaml --no-report --levels 4 --set outputs.a=pressure.left+100*d^1.5
    expect:
      convergence/quantity=a: {procedure: least-squares, fit/limit: {above: 1.5, below: 2.5}} # Poiseuille's is 2
  a-level-of-pressure-changes-no-order:
    run: "converge duct.yaml --no-report --levels 4 --set outputs.a=pressure.left+100*d^1.5
         --set 'boundaries.right={type: do-nothing, pressure: 1e13}'"
    within: 0.01%
    because: The fit finds a minimum only to the root of the round-off.
    expect:
      convergence: {as: four-levels, except: "^(extrapolated|gci|limit|uncertainty|three_level_unc.*|fit)$"}
      convergence/quantity=a:
        uncertainty: {as: four-levels}
        =extrapolated - 1e13: {above: 1.5, below: 2.5}
        fit/=limit - 1e13: {above: 1.5, below: 2.5}
        gci: {value: 1.25*100*0.5^1.5/1e13, within: 1%, because: The pressure adds a small error of its own.}
      studies/0/findings: {has: keep fewer than six digits}
  nor-does-a-negative-level:
    run: "converge duct.yaml --no-report --set outputs.a=pressure.left+100*d^1.5 --levels 4
         --set 'boundaries.right={type: do-nothing, pressure: -1e13}'"
    expect:
      convergence/quantity=pressure.left/order: {as: four-levels, within: 0.01%, because: Likewise.}
      convergence/quantity=a/=extrapolated + 1e13: {above: 1.5, below: 2.5}
  expected-values-are-tabulated:
    run: "converge duct.yaml --no-report --set outputs=null
         --set 'expect={area.top: {value: 1, within: 0.1}, area.left: {below: 2}}'"
    expect: {studies/0/tables/0/rows: {0/0: area.left, 1/0: area.top, 2/0: energy}}
  # The exact velocity is wrong by 1 over an area of 6, and the flow is exact on every mesh.
  errors-that-level-off:
    run: "converge shear.yaml --no-report --set 'exact.velocity=[3*y, 1]'
         --set 'boundaries.left={type: inflow, velocity: [3*y, 0]}'
         --set 'boundaries.right={type: do-nothing, pressure: -1}'"
    expect:
      convergence/quantity=error.pressure_l2/behaviour: converged
      studies/0:
        findings: {has: [error.velocity_l2 levels off near 2.4, converged to round-off], lacks: [error.vy, kink]}
        tables/0: {columns: {length: 7}, rows/2: {0: 32, 2: null, 5: sqrt(6)}}
        figures/0: {curves: {length: 3}, slopes: [{exponent: 2}]}
  forces-stand-in-for-outputs:
    run: converge duct.yaml --no-report --set outputs=null
    expect: {studies/0/findings: {has: [energy is, force.top.x is], lacks: [flux.left is, force.top.viscous]}}
  smooth-manufactured-flow:
    run: "converge shear.yaml --no-report --levels 2 --set mesh.refine=1 --set boundaries.top=wall
         --set 'exact={velocity: [y^2, 0], manufacture: true}'"
    expect: {studies/0/findings: {has: falls with order, lacks: kink}, studies/0/tables: {length: 2}}
  rough-manufactured-flow:
    run: "converge shear.yaml --no-report --levels 2 --set mesh.refine=1 --set boundaries.top=wall
         --set 'exact={velocity: [abs(y - 1), 0], manufacture: true}'"
    expect: {studies/0/findings: {has: kink}}
  the-finest-level-fails: # only its quadrature points come near enough to the inlet
    run: converge duct.yaml --no-report --set 'force=[0*sqrt(x - 0.08), 0]' --expect d=1
    status: 2
    expect:
      convergence/quantity=d: {behaviour: incomplete, procedure: none, levels: 3}
      checks/kind=order/verdict: fail
  every-level-fails:
    run: converge duct.yaml --no-report --set solver.max_iterations=1 --expect d=1
    status: 1
    expect: {convergence: [], checks/kind=order: {verdict: fail, measured: null}}

  # ---- What a bar leaves out ----
  jumps-have-no-limit:
    run: "converge cavity.yaml --no-report --set 'probes={c: [0, 1], m: [0.5, 0.5]}' --expect force.top.x=1
         --set 'profiles={lid: {from: [0, 1], to: [1, 1], intervals: 2}, mid: {from: [0, 0.5], to: [1, 0.5], intervals:
         2}}'
         --set 'outputs={a: force.top.x, b: probe.m.vx, c: a + b, e: probe.c.vx + b, pressure.left: b}'"
    status: 1
    expect:
      convergence:
        quantity=force.top.x: &infinite {procedure: none, leaves_out: [singularity]}
        quantity=force.left.pressure.x: *infinite
        quantity=force.right.viscous.y: *infinite
        quantity=moment.top.z: *infinite
        quantity=pressure.right: *infinite
        quantity=dissipation.viscous: *infinite
        quantity=energy.work: *infinite
        quantity=probe.c.p: *infinite
        quantity=profile.lid.p.min: *infinite
        quantity=profile.lid.p.variation: *infinite
        quantity=a: *infinite
        quantity=c: *infinite
        quantity=probe.c.vy: &slow {leaves_out: [singularity], uncertainty: {above: 0}}
        quantity=e: *slow
        quantity=force.bottom.x: &regular {leaves_out: []}
        quantity=profile.mid.p.min: *regular
        quantity=b: *regular
        quantity=pressure.left: *regular
      checks/0: {verdict: fail, note: {has: singular}}
      studies/0/findings:
        has: [is singular and has no error bar, "No error bar holds for a, c, force.left.x, force.left.y and others",
              "velocity jumps at a corner of left (by 1 at (0, 1))"]
        lacks: [The data are singular, The stress is singular]
  every-sample-at-a-jump-has-no-limit:
    run: "converge cavity.yaml --no-report --levels 2 --set exact.velocity=[0,0]
         --set 'probes={a: [1, 1], b: [1, 1], c: [0, 1]}' --set outputs.o=probe.b.p+0*energy
         --set 'profiles={r: {from: [0, 0], to: [1, 1], intervals: 1}, s: {from: [1, 1], to: [1, 0], intervals: 1}}'"
    expect:
      convergence:
        quantity=probe.a.p: *infinite
        quantity=probe.b.p: *infinite
        quantity=probe.c.p: *infinite
        quantity=profile.r.p.max: *infinite
        quantity=profile.s.p.max: *infinite
        quantity=profile.s.vx.max: *regular
      studies/0/findings: {has: "No error bar holds for o, "}
  jump-in-three-dimensions:
    run: converge cavity.yaml --no-report --levels 2 --set mesh.grid.z=[0,2] --set probes.c=[0,1,2]
         --set exact.velocity=[0,0,0] --set boundaries.top.velocity=[1,0,0] --set boundaries.back=wall
         --set boundaries.front=wall
    expect:
      convergence: {quantity=probe.c.vz/leaves_out: [singularity], quantity=force.top.z/leaves_out: [singularity]}
      studies/0/figures/0/x/label: h = cells^(-1/3)
  jump-between-inflows:
    run: "converge cavity.yaml --no-report --levels 2 --set exact.velocity=[0,0]
         --set 'boundaries={left: inflow, right: inflow, bottom: wall, top: {type: inflow, velocity: [1, 0]}}'"
    expect:
      convergence: {quantity=pressure.top/leaves_out: [singularity], quantity=pressure.bottom: *regular}
      studies/0/findings: {has: [The data are singular, "at (0, 1), between"]}
  corner-and-end-of-a-wall:
    run: converge step.yaml --no-report
    files:
      step.yaml: |
        mesh: {file: step.su2}
        fluid: {viscosity: 1}
        boundaries: {step: wall, plate: wall, free: symmetry, in: {type: inflow, velocity: [1, 0]}, out: outflow}
        outputs: {a: force.step.x}
    expect:
      convergence: {quantity=a: *slow, quantity=pressure.plate: *slow, quantity=energy.work: *regular}
      studies/0/findings:
        has: ["re-entrant corner at (1, 1), on step", "end of a wall without slip at (1, 2)", "error bars of a, force",
              may make the bar too narrow]
        lacks: No error bar holds
  polygon-is-kept: # as in the duct, a is 7 + h^2 for one variant and 7 + 4 h^2 for the other
    run: compare sector.yaml --no-report --levels 3 --vary method.enforcement=dirichlet,strong --set probes.w=[52,39]
         --set 'outputs.a=7 + (1 + 6000*flux.in/65^3)*if(abs(probe.w.vx) > 1e-9, 4, 1)'
    expect:
      convergence/quantity=energy/leaves_out: [geometry]
      studies/0/findings:
        has: [a polygon that stands for, "mesh.circles: {arc: {centre: [0, 0], radius: 65}}",
              "dirichlet: estimated error of a", those for the mesh's own boundary]
        lacks: [is singular, brakes]
  polygon-is-refined:
    run: converge sector.yaml --no-report --meshes sector.su2,finer.su2 --set exact.velocity=[0,0]
    files:
      finer.su2: "NDIME= 2\nNELEM= 5\n5 0 1 2\n5 0 2 3\n5 0 3 4\n5 0 4 5\n5 0 5 6\nNPOIN= 7\n0 0\n65 0\n63 16\n\
        52 39\n39 52\n16 63\n0 65\nNMARK= 3\nMARKER_TAG= arc\nMARKER_ELEMS= 5\n3 1 2\n3 2 3\n3 3 4\n3 4 5\n3 5 6\n\
        MARKER_TAG= in\nMARKER_ELEMS= 1\n3 0 1\nMARKER_TAG= out\nMARKER_ELEMS= 1\n3 6 0\n"
    expect:
      convergence/quantity=energy: *regular
      studies/0: {findings: {lacks: polygon}, problem: {has: "on the meshes sector.su2 (4 cells), finer.su2 (5 cells)"}}
  manufactured-flow-on-a-polygon:
    run: "converge sector.yaml --no-report --levels 2 --set boundaries.in=inflow
         --set 'exact={velocity: [1, 0], manufacture: true}'"
    expect: {convergence/quantity=energy: *regular, studies/0/findings: {lacks: [polygon, most of the flow]}}
  # A steady drift goes on for as long again. A change matters from 0.01% of the value (a, b), or from a third of the
  # step between the levels (c, e), or at any rate from 1% (f, g). A value near zero counts as 1% of its scale (h, i).
  # A drift that falls to a third in each tenth of the run has half the last tenth's change to come (j, k).
  settling:
    run: "converge duct.yaml --no-report --levels 2 --set 'time={step: 0.05, end: 1}' --set initial=steady
         --set exact.velocity=[0,0] --set 'profiles.s={from: [0, 0], to: [0, 1], intervals: 2}'
         --set outputs.a=-2+1.9e-4*t --set outputs.b=-2+2.1e-4*t --set outputs.c=2+0.003*d+0.0019*t
         --set outputs.e=2+0.003*d+0.0021*t --set outputs.f=d+0.019*t --set outputs.g=d+0.021*t
         --set outputs.h=area.top-1+0.995e-6*t --set outputs.i=area.top-1+1.005e-6*t
         --set outputs.j=1+0.95e-4*3^(10-10*t) --set outputs.k=1+1.05e-4*3^(10-10*t) --set outputs.l=1+1.05e-5*(t>0.92)
         --set outputs.m=1+(t>0.87) --set outputs.n=1+1.6e-4*0.95^(10*t)*1.5"
    expect:
      convergence:
        quantity=a: &settled {leaves_out: [time_step]}
        quantity=b: &unsettled {leaves_out: [time_step, transient]}
        quantity=c: *settled
        quantity=e: *unsettled
        quantity=f: *settled
        quantity=g: *unsettled
        quantity=h: *settled
        quantity=i: *unsettled
        quantity=j: *settled
        quantity=k: *unsettled
        quantity=l: *unsettled
        quantity=m: *settled
        quantity=n: *settled
        quantity=profile.s.vx.max: *settled
      studies/0/findings: {has: ["by t = 1, as the history of b, e, g, i and others", "their time step"]}
  # With two steps, ten times the last change is to come. The noise is 100 times the tolerance.
  settling-in-two-steps:
    run: "converge stream.yaml --no-report --levels 2 --set time.step=0.5 --set solver.tolerance=1e-6
         --set exact.velocity=[0,0] --set 'profiles.s={from: [0, 0], to: [0, 1], intervals: 2}'
         --set 'outputs={a: area.top - 1 + 1.9e-5*t, b: area.top - 1 + 2.1e-5*t}'"
    expect: {convergence: {quantity=a: *settled, quantity=b: *unsettled, quantity=profile.s.vy.max: *unsettled}}
  an-exact-flow-in-time-need-not-settle:
    run: converge stream.yaml --no-report --levels 2 --set time.step=0.5 --set 'exact.velocity=[1 + t^2, 0]'
    expect: {convergence/quantity=energy: *settled}

  # ---- compare ----
  # For 7 + c d^2 the bar reaches from 7 - c/4 to 7 + 9c/4. Two such values confirm each other's limit to within 1.25
  # times the smaller c. With c = 1 the limit then lies from 6.75 to 8.25, and a rival loses above 8.525 or below 5.375.
  ranking:
    run: compare ranks.yaml --no-report --levels 3 --vary method.gamma=1e2,1e5
    files:
      ranks.yaml: |
        mesh: {grid: {x: [0, 1], y: [0, 0.5, 1]}}
        fluid: {viscosity: 1}
        method: {enforcement: strong, equations: stokes}
        boundaries: {left: {type: inflow, velocity: [y*(1 - y), 0]}, right: do-nothing, bottom: wall, top: wall}
        probes: {w: [1, 0]}
        outputs:
          s: 64*4^floor(log2(1 + 6*flux.left)/2 + 0.5)
          v: probe.w.vx < 1e-5
          mean_limit: if(v, 7 + s, 7.5 + 4*s)
          low_limit: if(v, 6 + 8*s, 7 + s)
          high_limit: if(v, 8 - 8*s, 7 - s)
          one_order: if(v, 7 + s, if(s == 4, 15, 13))
          own_limit: if(v, 7 + 4*s, if(s == 4, 7.1, 7))
          exact: if(v, 7, 7.1 + 4*s)
          above: 7 + if(v, 1.53, 1)*s
          not_above: 7 + if(v, 1.52, 1)*s
          below: 7 + if(v, -1.65, 1)*s
          not_below: 7 + if(v, -1.6, 1)*s
          alike: 7 + if(v, 1.09, 1)*s
          not_alike: 7 + if(v, 1.11, 1)*s
          confirmed: 7 + 0.45*v + s
          unconfirmed: 7 + 0.55*v + s
          mirrored: 7 - 0.45*v - s
          apart: 7 + 2.6*v + s
          diverging: if(v, 7 + s, 1/s)
          blur: 1e8*(area.top - 1) # its noise is 0.1, which is 1e8 times the tolerance
          in_noise: blur + 0.08*v
          near_noise: blur + 0.35*v
          past_noise: blur + 0.45*v
          blurred_above: blur + 7 + if(v, 1.56, 1)*s
          blurred_below: blur + 7 + if(v, -1.7, 1)*s
    expect:
      studies/0/findings:
        has: ["Least with gamma=1e5: estimated error of mean_limit, estimated error of one_order",
              "gamma=1e2: estimated error of low_limit, estimated error of high_limit, estimated error of own_limit,
               estimated error of above, estimated error of below",
              "apart by: estimated error of s, estimated error of alike",
              "not_above is not ranked: these meshes cannot tell, since the limit may lie anywhere from 6.75 to 8.25.",
              "from 6.75 to 7.4.", not_alike is not ranked, "from 7.2 to 9.15.", "from 7.3 to 9.25.",
              "from 4.85 to 6.8.",
              "apart is not ranked: these meshes cannot tell, since the error bars have no point",
              "diverging is not ranked: these meshes cannot tell, since a variant does not", add finer levels,
              add a fourth, estimated error of in_noise, blurred_above is not ranked, blurred_below is not ranked,
              "near_noise is not ranked: these meshes cannot tell, since the limit may lie anywhere from 0.1",
              "past_noise is not ranked: these meshes cannot tell, since the error bars"]
        lacks: [own boundary, different problems, one mesh cannot]
      studies/0/tables/0/rows:
        11: [mean_limit, 11.5, 8, ""]
        12: ["mean_limit: behaviour", monotone, monotone, ""]
        13: ["mean_limit: order", 2, 2, ""]
        14: ["mean_limit: extrapolated", 7.5, 7, ""]
        15: ["mean_limit: GCI in %", 500/11.5, 125/8, ""]
        16: ["mean_limit: uncertainty", 5, 1.25, ""]
        17: [estimated error of mean_limit, 4.25, 0.75, gamma=1e5]
        24: [estimated error of low_limit, 1.25, 7.25, gamma=1e2]
        31: [estimated error of high_limit, 1.25, 7.25, gamma=1e2]
        -1/2: {as: ranking/runs/5/seconds, within: 0.00051, because: It is rounded to milliseconds.}
        -2: {0: Newton iterations, 2: {as: ranking/runs/5/iterations}}
        33: ["one_order: behaviour", oscillatory, monotone, ""]
        38: [estimated error of one_order, 6, 1, gamma=1e5]
        45: [estimated error of own_limit, 0.3, 4, gamma=1e2]
        49: ["exact: extrapolated", 7.1, 7, ""]
        -6: {0: leak.top, 2: {as: ranking/runs/5/values/leak.top}}
        -5: {0: oscillation.top, 2: {as: ranking/runs/5/values/oscillation.top}}
        -4: [cells, 32, 32, ""]
        -3: [unknowns, 3*5*9, 3*5*9, ""]
      studies/0/tables/0/columns: [{title: measure}, {title: gamma=1e2}, {title: gamma=1e5}, {title: least}]
      studies/0/tables/1/rows/0: [flux.left, -63/384, -63/384]
      studies/0/tables/2/rows: {length: 6, 4: {0: gamma=1e5, 1: 0.125^0.5, 2: 8, 3: 4, 4: 1, 5: 11}}
      studies/0/figures:
        -8/curves/0: {points/0: [0.5^0.5, 16], bars: [null, null, 1.25]}
        -6/curves: [{points/2/1: 11.5}, {label: gamma=1e5, points/2/1: 8}]
  # A fourth level narrows the allowance to a quarter, unless its order differs by 0.5. That is 0.45 in e, 0.55 in f.
  ranking-on-four-levels:
    run: compare duct.yaml --no-report --levels 4 --vary method.gamma=1e2,1e5,1e8
         --set outputs.a=7+if(v==1,1,if(v,4,16))*d^1.5 --set outputs.b=7+if(v,1+v/100,5)*d^1.5
         --set outputs.c=7+(1+v/2)*d^1.5 --set outputs.e=7+if(v,1.5,1)*(d^1.5+1.9*(d>3))
         --set outputs.f=7+if(v,1.5,1)*(d^1.5+2.45*(d>3)) --set outputs.g=7+if(v,d^1.5,-log2(d))
    expect:
      studies/0/findings:
        has: ["Least with gamma=1e5: estimated error of a.",
              "Least with gamma=1e5 and gamma=1e8: estimated error of b.",
              "Least with gamma=1e2: estimated error of c, estimated error of e.", f is not ranked,
              "g is not ranked: these meshes cannot tell, since a variant does not"]
        lacks: add a fourth
  errors-side-by-side:
    run: "compare shear.yaml --no-report --levels 2 --vary mesh.refine=0,1 --set boundaries.top=wall
         --set 'exact={velocity: [y^2, 0], manufacture: true}'
         --set 'profiles.s={from: [1, 0], to: [2, 2], intervals: 2}'"
    expect:
      studies/0:
        tables/0/rows/2: [error.velocity_l2, {as: errors-side-by-side/runs/1/values/error.velocity_l2},
                          {as: errors-side-by-side/runs/3/values/error.velocity_l2}, refine=1]
        tables/0/rows/3: {0: "error.velocity_l2: order", 2: {value: 2, within: 0.3, because: The meshes are coarse.}}
        findings: {lacks: one mesh cannot}
        figures/title=energy/curves: [{label: refine=0}, {points: {length: 2}}]
        problem: {has: "first of 2 variants, which differ in mesh.refine."}
        figures/title=error.velocity_l2/curves/1/points/1/1: {as: errors-side-by-side/runs/3/values/error.velocity_l2}
  # The leak falls as 1/gamma, so at 1040 it is within 10% of that at 1120, and at 1000 it is not.
  ties:
    run: compare duct.yaml --no-report --vary method.gamma=1120,1040,1000 --set method.enforcement=weak
    expect:
      studies/0/findings: {has: ["Least with gamma=1120 and gamma=1040: leak.bottom", one mesh cannot]}
      studies/0/tables/0/rows/3/1: {as: ties/runs/0/values/leak.bottom}
  round-off-is-alike:
    run: "compare shear.yaml --no-report --set 'profiles.s={from: [1, 0], to: [2, 2], intervals: 2}'"
    expect:
      studies/0:
        findings: {0: {has: ["told apart by: error.pressure_l2", "leak.top, oscillation.top"]}}
        tables: {length: 2, 0/rows/3: [energy, 72, 72, ""]}
        figures:
          title=p along s/curves/*/points: [[0, 3], [1, 2], [2, 1]]
          title=vx along s/curves: [{points: [[0, 0], [1, 3], [2, 6]]}, {label: strong}]
          title=vy along s/x/label: y
  other-problems-are-not-ranked:
    run: compare stream.yaml --no-report --vary fluid.density=1,2 --set time.step=0.5 --set outputs.d=t*energy
    expect:
      studies/0:
        findings: {has: different problems, lacks: [Least, told apart]}
        tables/0/rows/0: [energy, 2, 4]
        figures/-1/curves: [{points: [[0.5, 1.25^2/4], [1, 2]]}, {points: [[0.5, 1.25^2/2], [1, 4]]}]
  other-equations-are-not-ranked:
    run: compare shear.yaml --no-report --vary method.equations=stokes,navier-stokes
    expect: {studies/0/findings: {has: different problems}}
  other-time-steps-are-not-ranked:
    run: compare stream.yaml --no-report --levels 3 --vary time.step=1,0.5
    expect:
      studies/0/findings: {has: [differ in time tend to, their time step], lacks: different problems}
      studies/0/tables/0: {has: "d: that leaves out"}
  singular-values-are-not-ranked:
    run: compare cavity.yaml --no-report --levels 3 --vary solver.max_iterations=1,20,2
    status: 1
    expect:
      studies/0/findings: {has: ["force.top.x is not ranked: it is singular", No error bar holds],
                           lacks: "energy is not ranked: it"}
      studies/0/tables/0: {has: "force.top.x: that leaves out"}

  a-variant-fails:
    run: compare duct.yaml --no-report --levels 3 --vary solver.max_iterations=1,9 --set outputs.v=area.top
    status: 1
    expect:
      studies/0:
        tables/0/rows: {1: [d, null, 1, ""], 2: ["d: behaviour", incomplete, monotone, ""],
                        -2: {0: Newton iterations, 1: null, 3: ""}}
        tables/2/rows: {length: 3, 0/0: max_iterations=9}
        findings: {has: "d is not ranked: these meshes cannot tell, since a variant does not"}
        figures/title=Pressure along top/curves: [{label: max_iterations=9}]

  a-later-variant-fails:
    run: compare duct.yaml --no-report --levels 3 --vary solver.max_iterations=9,1 --set outputs.v=area.top
    status: 1
    expect:
      studies/0/tables/0/rows:
        {1: [d, 1, null, ""], 2: ["d: behaviour", monotone, incomplete, ""], 3: ["d: order", 1, null, ""],
         -2: {0: Newton iterations, 1: {above: 0}, 2: null, 3: ""}}
  shards-keep-the-expected-orders:
    run:
      - converge duct.yaml --shard 1/2 --out a --expect d=1.3 --expect flux.left=2
      - converge duct.yaml --shard 2/2 --out b --expect d=1.3 --expect flux.left=2
      - report a b --no-report --out weakflow-results
    status: [0, 0, 1]
    expect: {checks: [{measured: 1, expected: 1.05, verdict: fail}, {measured: 2, verdict: pass}]}

  # ---- Warnings ----
  friction-of-a-polygon:
    run: "compare sector.yaml --no-report --set fluid.viscosity=0 --set 'time={step: 1, end: 1}'
         --set 'mesh.circles.arc={centre: [0, 0], radius: 65}' --vary method.normals=smooth,facet
         --vary method.degree=1,2"
    expect:
      studies/0/findings: {has: ["boundary arc. Imposed weakly, its polygon", "normals: curve"], lacks: leak.arc}
      studies/0/figures: {has: Pressure along arc, lacks: Skin friction}
  friction-of-an-undeclared-curve:
    run: "solve sector.yaml --no-report --set fluid.viscosity=0 --set 'time={step: 1, end: 1}'"
    expect: {studies/0/findings: {has: brakes, lacks: "normals: curve"}}
  no-friction-otherwise:
    run: "compare sector.yaml --no-report --set fluid.viscosity=0 --set 'time={step: 1, end: 1}'
         --vary 'method={enforcement: strong},{normals: smooth},{degree: 2},{equations: stokes}'"
    expect: {studies/0/findings: {lacks: brakes}}
  jump-at-a-curved-wall:
    run: solve sector.yaml --no-report --set boundaries.in.velocity=[0,2]
    expect: {studies/0/findings: {has: "corner of arc (by 2 at (65, 0))"}}
  # Fluid enters from the left and the right, more where the pressure is higher, and leaves at the top.
  outflows-as-inlets: # together, but neither alone
    run: "solve cavity.yaml --no-report --set mesh.refine=1 --set mesh.grid.z=[0,1] --set boundaries.front=outflow
         --set 'boundaries.top={type: outflow, pressure: 0.9}' --set 'boundaries.left={type: outflow, pressure: 1}'
         --set 'boundaries.right={type: outflow, pressure: 1.05}'
         --set 'boundaries.back={type: do-nothing, pressure: 0.9}'"
    expect: {studies/0/findings: {has: "enters through outflow boundaries, such as right"}}
  do-nothing-as-the-main-inlet:
    run: "compare cavity.yaml --no-report --set mesh.refine=1
         --set 'boundaries={left: {type: outflow, pressure: 1}, right: {type: do-nothing, pressure: 1.15}, bottom: wall,
         top: outflow}'"
    expect: {studies/0/findings: {lacks: most of the flow}}
  far-field-as-an-inlet:
    run: "solve stream.yaml --no-report --set 'boundaries.left={type: characteristic, pressure: 9}' --set time.step=0.5
         --set mesh.scale=4"
    expect: {studies/0/findings: {has: "enters through characteristic boundaries, such as left"}}
  far-field-with-a-velocity:
    run: "solve stream.yaml --no-report --set 'boundaries.left={type: characteristic, velocity: [0.1, 0], pressure: 9}'"
    expect: {studies/0: {lacks: most of the flow}}
  a-moderate-level-of-pressure: # whose part of a changes with the mesh, and so must stay in
    run: "converge duct.yaml --no-report --set 'boundaries.right={type: do-nothing, pressure: 1e8}'
         --set outputs.a=pressure.right*d^2"
    expect:
      studies/0/findings: {lacks: six digits}
      convergence/quantity=a/order: {value: 2, within: 1e-6, because: The flow adds less than 1 to the level.}

  # ---- The tables and figures of one solve ----
  figures-of-a-steady-flow:
    run: "solve shear.yaml --no-report --set 'mesh.grid.x=[0, 0.5, 1, 2, 3]' --set title=Shear
         --set 'profiles={s: {from: [1, 0], to: [2, 2], intervals: 2}, r: {from: [3, 1], to: [1, 2], intervals: 1}}'"
    expect:
      studies/0:
        title: Shear
        problem: "Steady flow with density 2 and viscosity 0.5 on 4 cells. Boundaries: left (inflow),
                  right (do-nothing), bottom (wall), top (wall)."
        findings: absent
        tables: [{rows/0: [energy, 72]}]
        figures:
          title=Pressure along bottom: {x/label: x, curves: [{points: [[0.5, 4], [1, 3], [2, 1]]}]}
          title=Skin friction along bottom/curves/0/points/*/1: 1.5
          title=Velocity along s/curves: [{points: [[0, 0], [1, 3], [2, 6]]}, {label: vy, points/*/1: 0}]
          title=Pressure along r/curves/0/points: [[3, -1], [1, 3]]
  figures-of-a-flow-in-time:
    run: "solve stream.yaml --no-report --set 'time={step: 1, end: 3}' --set outputs.d=2*t"
    expect:
      studies/0/figures:
        title=Kinetic energy/curves/0/points/1: [2, 12.5]
        title=d/curves/0/points/2: [3, 6]
        title=Energy budget/kind: plot
  # The shear stress on the bottom is (x - 1.25)/2, and the pressure is y.
  figures-of-walls:
    run: "compare shear.yaml --no-report --set method.degree=2 --set force=null --set 'mesh.grid.y=[0, 1]'
         --set 'exact={velocity: [(x - 1.25)*y, -y^2/2], pressure: y, manufacture: true}'
         --set 'boundaries={left: wall, right: do-nothing, bottom: wall, top: inflow}'"
    expect:
      studies/0:
        tables/-1/rows: [[weak, bottom, reattachment, 1.25, 0], [strong, bottom, reattachment, 1.25, 0]]
        figures/title=Pressure along left: {x/label: y, curves/0/points: [[0, 0], [0.5, 0.5], [1, 1]]}
  figures-in-three-dimensions:
    run: "solve cavity.yaml --no-report --set 'mesh.grid.z=[0, 1]' --set 'profiles.s={from: [0, 0, 0], to: [0.5, 0, 1]}'
         --set 'boundaries={left: wall, right: outflow, bottom: wall, top: symmetry, back: symmetry, front: symmetry}'"
    expect: {studies/0/figures/title=Velocity along s: {x/label: z, curves: {length: 3}}}
  # Fluid rests between two diamonds, under the pressure 2x. The inner is slender, and so is plotted against x.
  figures-of-closed-walls:
    run: solve ring.yaml --no-report
    files:
      ring.su2: "NDIME= 2\nNELEM= 4\n9 0 4 5 1\n9 1 5 6 2\n9 2 6 7 3\n9 3 7 4 0\n\
        NPOIN= 8\n-2.2 0\n0 -1\n2.2 0\n0 1\n-5.6 0\n0 -3.3\n5.6 0\n0 3.3\nNMARK= 2\n\
        MARKER_TAG= inner\nMARKER_ELEMS= 4\n3 0 1\n3 1 2\n3 2 3\n3 3 0\n\
        MARKER_TAG= outer\nMARKER_ELEMS= 4\n3 4 5\n3 5 6\n3 6 7\n3 7 4\n"
      ring.yaml: |
        mesh: {file: ring.su2, refine: 2}
        fluid: {viscosity: 1}
        force: [2, 0]
        boundaries: {inner: wall, outer: wall}
    expect:
      studies/0/figures:
        title=Pressure along inner: {x/label: x, curves: [{points: {length: 17, 0: [-2.2, -4.4], 8: [2.2, 4.4]}}]}
        title=Pressure along outer: {x/label: s, curves: [{points: {length: 17, 0: [0, -11.2], 8: [13, 11.2]}}]}
  figures-of-a-wall-in-pieces: # at rest under the pressure 2x
    run: "compare shear.yaml --no-report --set 'mesh={file: step.su2, refine: 2}' --set force=[2,0]
         --set 'exact={velocity: [0, 0], pressure: 2*x}'
         --set 'boundaries={step: wall, plate: inflow, free: wall, in: inflow, out: do-nothing}'"
    expect:
      studies/0/figures:
        title=Pressure along free:
          x/label: x
          curves: {length: 4, 3/label: "strong, piece 2", "*/points": [[0.25, 0.5], [0.5, 1], [0.75, 1.5]]}
        title=Pressure along step/x/label: s
  # Shards keep their fields, so the pictures are listed without being drawn.
  pictures-of-variants:
    run:
      - "compare box.yaml --shard 1/2 --out a --vary solver.max_iterations=8,1,9"
      - "compare box.yaml --shard 2/2 --out b --vary solver.max_iterations=8,1,9"
      - report a b --no-report --out weakflow-results
    status: [0, 1, 1]
    files:
      box.yaml: |
        mesh: {grid: {x: [0, 1], y: [0, 1], z: [0, 1]}}
        fluid: {viscosity: 1}
        force: [1, 0, 0]
        boundaries: {left: outflow, right: outflow, bottom: wall, top: wall, back: symmetry, front: symmetry}
    expect:
      studies/0/figures:
        length: 19
        0/panels: [{run: box/max_iterations=8}, {label: max_iterations=9, run: box/max_iterations=9}]
        2/panels: [{label: max_iterations=9 − max_iterations=8, run: box/max_iterations=9,
                    minus/run: box/max_iterations=8}]
        7: {plane: xz, colour: pressure, panels: {length: 1}}
        11/plane: yz
        13: {kind: mesh, plane: xz, panels: {length: 2}}
        16/panels: [{wall: top, run: box/max_iterations=8}, {label: max_iterations=9}]
        18/colour: shear
  pictures-in-time:
    run:
      - "converge s.yaml --shard 1/2 --out a --in time"
      - "converge s.yaml --shard 2/2 --out b --in time"
      - report a b --no-report --out weakflow-results
    files:
      s.yaml: |
        mesh: {grid: {x: [0, 1], y: [0, 1], z: [0, 1]}}
        fluid: {viscosity: 1}
        boundaries: {left: outflow, right: outflow, bottom: wall, top: wall, back: symmetry, front: symmetry}
        time: {step: 3, end: 6, snapshots: [0, 0.75, 1.5, 2.25, 3, 3.75]}
    expect:
      studies/0/figures:
        length: 14
        0/panels: {length: 6, 0/snapshot: 0, 5/snapshot: 5}
        1/panels: [{snapshot: 6}]
        2/panels: {length: 6, 0/snapshot: 1, 5/snapshot: 6}
        8: {plane: yz, colour: pressure}
        12/panels: [{wall: bottom}, {wall: top}]
        13/colour: shear
