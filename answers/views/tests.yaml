# Flows that the elements contain, seen through windows. A picture's pixels sample its window at their centres.
title: Close views, named views, the mesh and frames
files:
  # The block [1, 2] × [1, 1.5] has two names, and stands in a stream along (0.6, 0.8).
  block.su2: "NDIME= 2\nNELEM= 4\n9 0 4 5 1\n9 1 5 6 2\n9 2 6 7 3\n9 3 7 4 0\n\
    NPOIN= 8\n1 1\n2 1\n2 1.5\n1 1.5\n-19 -20\n41 -20\n41 22\n-19 22\nNMARK= 3\n\
    MARKER_TAG= nose\nMARKER_ELEMS= 1\n3 3 0\nMARKER_TAG= hull\nMARKER_ELEMS= 3\n3 0 1\n3 1 2\n3 2 3\n\
    MARKER_TAG= far\nMARKER_ELEMS= 4\n3 4 5\n3 5 6\n3 6 7\n3 7 4\n"
  block.yaml: |
    mesh: {file: block.su2}
    fluid: {viscosity: 1}
    solver: {tolerance: 1e-12}
    method: {equations: stokes}
    exact: {velocity: [3, 4], pressure: 7 + 2*x - 3*y, manufacture: true}
    boundaries: {far: do-nothing, nose: wall, hull: wall}
  plane.yaml: |
    mesh: {grid: {x: [1, 2, 4], y: [-1, -0.6, 0]}}
    fluid: {viscosity: 0.5}
    solver: {tolerance: 1e-12}
    exact: {velocity: [2*x + 3*y + 1, 5*x - 2*y - 4], pressure: 7 + 2*x - 3*y, manufacture: true}
    boundaries: {left: inflow, right: outflow, bottom: inflow, top: inflow}
  # Poiseuille's flow 1 − r², which needs the pressure gradient 4μ = 2.
  pipe.yaml: |
    mesh: {grid: {x: [1, 1.5, 4], y: [0, 1]}, axisymmetric: true}
    fluid: {viscosity: 0.5}
    solver: {tolerance: 1e-12}
    method: {degree: 2}
    boundaries: {left: {type: periodic, with: right, flow_rate: pi/2}, bottom: axis, top: wall}

tests:
  # The margin is 0.4 lengths and 0.6 thicknesses, and the wake a length and three thicknesses.
  obstacle:
    run: solve block.yaml
    status: 3
    read:
      pressure: weakflow-results/plots/block-close-1-pressure.f32
      mesh: weakflow-results/plots/block-close-1-mesh.dat
    expect:
      runs/0/views:
        - {kind: domain, from: [-19, -20], to: [41, 22]}
        - {kind: obstacle, name: "nose, hull", from: [1, 1], to: [2, 1.5]}
      studies/0/figures:
        2: {id: block/close-1-speed, title: "Speed and streamlines near nose, hull",
            window: [1 - 0.7, 1 - 0.7, 2 + 0.7 + 0.6*2.5, 1.5 + 0.7 + 0.8*2.5]}
        4: {id: block/mesh, kind: mesh, window: absent}
      pressure:
        within: 1%
        because: The block's sides fall between pixels.
        value: {inside: 1 - 0.5/3.9^2, mean: (4.75*3.9^2 - 6.25*0.5)/(3.9^2 - 0.5)}
      # The edge from (1, 1) to (−19, −20) is cut off at the window's bottom, after a thirtieth of it.
      mesh: {has: "0.333333333 0.3\n", lacks: "-19"}

  # The box is cut to [1.5, 4] × [−0.8, −0.2]. The vorticity is 5 − 3.
  named:
    run: "solve plane.yaml --set 'views.a<b={from: [9, -0.8], to: [1.5, -0.2]}'"
    status: 3
    read:
      pressure: weakflow-results/plots/plane-view-1-pressure.f32
      vorticity: weakflow-results/plots/plane-view-1-vorticity.f32
      script: weakflow-results/plots/plane-view-1-vorticity.gp
      mesh: weakflow-results/plots/plane-view-1-mesh.dat
    expect:
      runs/0/views/1: {kind: named, name: a<b, from: [1.5, -0.8], to: [4, -0.2]}
      pressure: {inside: 1, mean: 7 + 2*2.75 + 3*0.5, variance: (4*2.5^2 + 9*0.6^2)/12, within: 0.1%,
                 because: The pixels' centres sample the rectangle.}
      vorticity: {inside: 1, mean: 2, variance: 0, within: 1e-6, because: Pixels have single precision.}
      script: {has: "set xrange [1.5:4]"}
      mesh: {has: ["1.5 -0.6\n", "2 -0.8\n", "2 -0.2\n", "4 -0.6\n"], lacks: "2 -1"}

  # The vorticity about z is 1 − 2, and that about −y is 3 − 1.
  slices:
    run: solve box.yaml
    status: 3
    files:
      box.yaml: |
        mesh: {grid: {x: [0, 8], y: [0, 0.7], z: [1, 1.7]}}
        fluid: {viscosity: 0.5}
        solver: {tolerance: 1e-12}
        method: {equations: stokes}
        exact:
          velocity: [x + 2*y + z + 2, x + 2*y - z - 1, 3*x + 6*y - 3*z + 1.5]
          pressure: 7 + 2*x - 3*y + 4*z
          manufacture: true
        boundaries: {left: inflow, right: outflow, bottom: inflow, top: inflow, back: inflow, front: inflow}
        views:
          given: {from: [1, 0, 1.1], to: [4, 0.5, 1.4], plane: xz, level: 0.1}
          flat: {from: [2, 0.2, 1.6], to: [5, 0.5, 1.6]}
    read:
      given: weakflow-results/plots/box-view-1-pressure-xz.f32
      flat: weakflow-results/plots/box-view-2-pressure-xy.f32
      about_y: weakflow-results/plots/box-view-1-vorticity-xz.f32
      about_z: weakflow-results/plots/box-view-2-vorticity-xy.f32
      script: weakflow-results/plots/box-view-1-mesh-xz.gp
    expect:
      studies/0/figures: {length: 3*3 + 2*4}
      script: {has: "y = 0.1"}
      value:
        within: 1e-6
        because: Pixels have single precision.
        given: {inside: 1, mean: 7 + 2*2.5 - 3*0.1 + 4*1.25}
        flat: {inside: 1, mean: 7 + 2*3.5 - 3*0.35 + 4*1.6}
        about_y/mean: 2
        about_z/mean: -1

  # Across the mirrored pipe the speed has the mean 2/3, and the vorticity 2y the mean square 4/3.
  mirrored:
    run: "solve pipe.yaml --set 'views={both: {from: [1, -1], to: [4, 0.5]}, upper: {from: [1, 0], to: [4, 0.5]}}'"
    status: 3
    read:
      speed: weakflow-results/plots/pipe-speed.f32
      script: weakflow-results/plots/pipe-speed.gp
      pressure: weakflow-results/plots/pipe-pressure.dat
      both: weakflow-results/plots/pipe-view-1-vorticity.f32
      upper: weakflow-results/plots/pipe-view-2-vorticity.f32
    expect:
      value:
        within: 0.005
        because: The pixels' centres sample the window, and the outermost take one-sided differences.
        speed: {inside: 1, mean: 2/3}
        both: {mean: 0, variance: 4/3}
        upper/mean: 0.5
      script: {has: ["set yrange [-1:1]", "set ylabel 'r'", "using 1:(-$2)"]}
      pressure: {lacks: ["1.5 0\n", "0.0"]} # neither the axis nor isolines of round-off
      studies/0:
        problem: {has: [Steady axisymmetric flow, whole body of revolution]}
        findings: absent
        tables/0: {has: [force.top.x, pressure_drop.left], lacks: [force.top.y, moment.top, momentum.y]}
        figures/1/caption: {has: [periodic part, mirrors]}

  levels-of-a-pipe:
    run: converge pipe.yaml --no-report --set method.degree=1
    expect:
      stdout: {has: "- pressure_drop.left is 6.", lacks: [force.top.y, moment.top]}

  # The flux t²/4 passes through the resistance 8.
  histories-of-a-windkessel:
    run: >-
      solve pipe.yaml --no-report --set 'time={step: 1, end: 2}'
      --set 'boundaries={left: {type: inflow, flow_rate: t^2/4},
      right: {type: do-nothing, resistance: 8}, bottom: axis, top: symmetry}'
      --set 'profiles.s={from: [2, 0], to: [2, 1], intervals: 1}'
    expect:
      studies/0/figures:
        title=Flux into each Windkessel/curves: [{label: right, points: [[1, 0.25], [2, 1]]}]
        title=Mean pressure at each Windkessel/curves/0/points/1:
          [2, {as: histories-of-a-windkessel/runs/0/values/pressure.right}]
        title=Velocity along s/x/label: r

  # The multiples of 0.14 are nearest to the steps 0, 1, 3 and 4. The twins' nodes are numbered last in the solve, and
  # the corners first in the report.
  frames:
    run:
      - solve shear.yaml --out first
      - report first --out weakflow-results
    status: [3, 3]
    files:
      shear.yaml: |
        mesh: {grid: {x: [1, 2, 9], y: [-1, -0.3]}}
        fluid: {viscosity: 0.5}
        solver: {tolerance: 1e-12}
        method: {degree: 2}
        exact: {velocity: [(1 + 2*t)*(y^2 + 3*y), 0], manufacture: true}
        boundaries: {left: {type: periodic, with: right}, bottom: inflow, top: inflow}
        time: {step: 0.1, end: 0.5, frame_interval: 0.14}
    read:
      series: weakflow-results/fields/shear.frames.pvd
      third: weakflow-results/fields/shear.frame.2.vtu
    expect:
      runs/0: {frames/times: [0, 0.1, 0.3, 0.4], field/times: [0.5]}
      series: {has: 'timestep="0.3" part="0" file="shear.frame.2.vtu"', lacks: frame.4}
      third: {t: 0.3, vx: 1.6*(y^2 + 3*y), vy: 0}
