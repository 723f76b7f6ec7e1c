#!/usr/bin/env bats
# Slip, forces, moments and the stress along walls, against flows that are known in closed form.
# shellcheck disable=SC2016 # variables of jq's

load helpers

slip=$SOURCE/benchmarks/slip

# channel INFLOW: channel.yaml, with the length 4, the height 1 and the viscosity 1.
channel() {
  cat >channel.yaml <<END
mesh: {grid: {x: [0, 1, 2, 3, 4], y: [0, 1]}, refine: 3}
fluid: {viscosity: 1}
boundaries: {left: {type: inflow, velocity: [$1, 0]}, right: do-nothing, bottom: wall, top: wall}
END
}

solved() {
  "$WEAKFLOW" solve "$@" --no-report --quiet
}

# The trapezoidal rule for an array of a surface.
integral='def integral($f): [range(1; .s | length) as $k | select(.piece[$k] == .piece[$k - 1])
  | (.s[$k] - .s[$k - 1]) * (.[$f][$k] + .[$f][$k - 1]) / 2] | add;'

@test "a rigid rotation between walls without shear keeps its energy, and dissipates none" {
  for circles in mesh.refine=1 mesh.circles=null; do
    solved "$slip/rotation.yaml" --set "$circles" --set boundaries.inner=symmetry --set initial=exact \
      --set 'time={step: 0.5, end: 5}' --set method.equations=navier-stokes --set method.degree=2
    holds '.runs[0].values | (.energy / .["energy.initial"] | near(1; 1e-4))
      and (.["dissipation.viscous"] | near(0; 1e-4)) and .["energy.imbalance"] < 1e-9'
  done
}

@test "plug flow passes through an oblique pipe of Gmsh's tetrahedra, whose wall is free of shear" {
  needs gmsh
  echo 'SetFactory("OpenCASCADE"); Cylinder(1) = {0, 0, 0, 0.72, 0.96, 1.6, 1}; Mesh.MeshSizeMax = 0.45;
    Physical Surface("wall") = {1}; Physical Surface("out") = {2}; Physical Surface("in") = {3};
    Physical Volume("fluid") = {1};' >pipe.geo
  gmsh -3 pipe.geo -v 1
  cat >pipe.yaml <<'END'
mesh: {file: pipe.msh}
fluid: {viscosity: 0.1}
exact: {velocity: [0.36, 0.48, 0.8], pressure: 0}
boundaries: {in: inflow, out: do-nothing, wall: symmetry}
END
  # With the faces' normals the error is 0.4.
  for setting in mesh.refine=1 method.degree=2 method.enforcement=strong; do
    solved pipe.yaml --set $setting
    holds '.runs[0].values | .["error.velocity_l2"] < 0.003 and .["energy.imbalance"] < 1e-9'
  done
}

@test "a kink between two planes that have names of their own stays a kink" {
  needs gmsh
  cat >kink.geo <<'END'
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0.2, 0}; Point(4) = {2, 1, 0}; Point(5) = {0, 1, 0};
For k In {1:5}
  Line(k) = {k, k % 5 + 1};
EndFor
Curve Loop(1) = {1:5}; Plane Surface(1) = {1}; MeshSize{:} = 0.3;
Physical Curve("floor") = {1}; Physical Curve("ramp") = {2}; Physical Curve("out") = {3};
Physical Curve("top") = {4}; Physical Curve("in") = {5}; Physical Surface("fluid") = {1};
END
  gmsh -2 kink.geo -v 1
  cat >kink.yaml <<'END'
mesh: {file: kink.msh}
fluid: {viscosity: 1}
boundaries: {in: {type: inflow, velocity: [1, 0]}, out: outflow, floor: slip, ramp: slip, top: symmetry}
END
  solved kink.yaml
  holds '.runs[0].values | (.["force.floor.x"] | near(0; 1e-9))
    and (.["force.ramp.x"] / .["force.ramp.y"] | near(-0.2; 1e-9))'
}

@test "a slip length may be a formula, and is refused where it is negative" {
  channel '1'
  solved channel.yaml --set 'boundaries.bottom={type: slip, length: if(x < 2, 1e9, 0)}' --set boundaries.top=symmetry
  holds '.runs[0].surfaces.bottom | [.x, .shear_x] | transpose
    | all(if .[0] < 2 then .[1] | near(0; 1e-6) elif .[0] > 2.5 then .[1] > 2 else true end)'
  run -2 "$WEAKFLOW" solve channel.yaml --set 'boundaries.bottom={type: slip, length: 1 - x}'
  [[ $output == *"boundaries.bottom.length must not be negative, but is -"*" at (1."* ]]
  run -2 "$WEAKFLOW" solve channel.yaml --set boundaries.top.length=1
  [[ $output == *"a boundary of type wall takes no length"* ]]
  run -2 "$WEAKFLOW" solve channel.yaml --set 'boundaries.right.moment_about=[0, 0]'
  [[ $output == *"a boundary of type do-nothing takes no moment_about"* ]]
}

@test "with degree 1 the shear is good to 2% where the gradient is 12% off, and integrates to the force" {
  channel '4*y*(1 - y)'
  for enforcement in weak strong dirichlet; do
    "$WEAKFLOW" solve channel.yaml --set method.enforcement=$enforcement --quiet
    holds "$integral"' .runs[0] | .values as $v | .surfaces.bottom
      | .x == (.x | sort) and (.shear_x[2:-1] | length == 30 and all(near(4; 0.08)))
      and (integral("shear_x") | near($v["force.bottom.viscous.x"]; 1e-9))
      and (-integral("p") | near($v["force.bottom.y"]; 1e-9))'
  done
  holds '.runs[0] | .separation == {bottom: [], top: []} and .jumps == null'
  holds '.studies[0].findings == null'
  [ "$(head -1 weakflow-results/surfaces/channel-1-bottom.csv)" = x,y,p,shear_x,shear_y,s,shear,piece ]
  [ -s weakflow-results/plots/channel-wall-shear-2.svg ]
}

@test "a closed wall goes round from its front, and two walls of one name are two pieces" {
  "$WEAKFLOW" compare "$SOURCE/benchmarks/dfg/case.yaml" --set mesh.refine=1 --quiet
  holds '.runs[0].surfaces | (.walls.piece | unique == [1, 2])
    and (.cylinder | .x[0] == .x[-1] and .x[0] == (.x | min) and .y[1] > .y[0] and (.s[-1] | near(0.314; 0.001)))'
  # At this Reynolds number the flow leaves a cylinder about 45° before its back.
  holds '.runs[0].separation.cylinder | map(.kind) == ["reattachment", "separation", "reattachment", "separation"]
    and (map(select(.kind == "separation") | atan2(.y - 0.2; .x - 0.2) | fabs) | all(near(0.785; 0.05)))'
  holds '.studies[0].figures[] | select(.id == "case/wall-shear-2") | .curves | map(.label) == ["weak", "strong"]'
  links_resolve weakflow-results
  looks_right weakflow-results
}

@test "where data jump the force hardly depends on the penalty, and the findings say that it is singular" {
  channel '1'
  for gamma in 10 1000; do
    solved channel.yaml --set fluid.viscosity=0.001 --set method.gamma=$gamma --out $gamma
  done
  jq --exit-status --slurp 'map(.runs[0].values["force.top.x"]) | (.[1] / .[0] - 1 | fabs) < 0.05' {10,1000}/results.json
  holds '.runs[0].jumps.top == {size: 1, at: [0, 1]}' 10/results.json
  for command in solve converge compare; do
    run -0 "$WEAKFLOW" $command channel.yaml --set mesh.refine=1 --no-report
    [[ $output == *"The force is singular"*"top (by 1 at (0, 1))"*"To avoid that"* ]]
  done
  solved channel.yaml --set boundaries.top=symmetry --set 'boundaries.bottom={type: slip, length: 0.1}'
  holds '.runs[0].jumps == null'
}

@test "a lid whose formula makes an exception of its corners jumps too, and so does one in space" {
  channel '0'
  solved channel.yaml --set boundaries.left=wall --set boundaries.right=wall \
    --set 'boundaries.top={type: wall, velocity: [(x > 0)*(x < 4), 0]}'
  holds '.runs[0].jumps | keys == ["left", "right", "top"]'
  cat >cube.yaml <<'END'
mesh: {grid: {x: [0, 1], y: [0, 1], z: [0, 1]}, refine: 3}
fluid: {viscosity: 1}
boundaries: {left: wall, right: wall, bottom: wall, back: symmetry, front: wall, top: {type: wall, velocity: [1, 0, 0]}}
END
  for gamma in 10 1000; do
    solved cube.yaml --set method.gamma=$gamma --out $gamma
  done
  jq --exit-status --slurp 'map(.runs[0].values["force.top.x"]) | (.[1] / .[0] - 1 | fabs) < 0.1' {10,1000}/results.json
}

@test "a wall that sucks takes the stream's momentum as shear, though the layer is not resolved" {
  solved "$SOURCE/benchmarks/enforcement/layer.yaml" --set mesh.refine=3
  holds '.runs[0].values | (.["force.bottom.x"] | near(3; 0.06)) and (.["force.bottom.y"] | near(0; 0.06))'
}

@test "a sphere has Basset's force in its two parts, its moment about a point, and its stress in a VTU file" {
  "$WEAKFLOW" solve "$slip/sphere.yaml" --set mesh.refine=1 --set method.degree=2 --quiet \
    --set 'boundaries.sphere.moment_about=[0, 2, 0]'
  # A quarter of the sphere. With A = −1.3125 the drag is −4πA, of which the pressure gives a third.
  holds '.runs[0].values | (.["force.sphere.x"] | near(4.123; 0.02)) and (.["area.sphere"] | near(3.1416; 0.001))
    and (.["force.sphere.pressure.x"] | near(1.374; 0.03))
    and (.["force.sphere.pressure.x"] + .["force.sphere.viscous.x"] - .["force.sphere.x"] | near(0; 1e-12))'
  # The shear is 0.9375 sin θ. Its moment about the centre has the z component −0.9375 π/2.
  holds '.runs[0].values | .["moment.sphere.z"] - 2 * .["force.sphere.x"] | near(-1.4726; 0.01)'
  [[ -s weakflow-results/plots/sphere-wall-shear.png && -s weakflow-results/plots/sphere-wall-pressure.png ]]
  links_resolve weakflow-results
  needs_python meshio
  "$PYTHON" "$SOURCE/cli/tests/read_vtu.py" weakflow-results/surfaces/sphere-1-sphere.vtu >read.json
  holds 'all(.cells[]; .type == "triangle6") and all(.nodes[]; .x[0] as $x
    | (.v[0] | near(0.9375 * (1 - $x * $x); 0.1)) and (.p | near(-1.3125 * $x; 0.15)))' read.json
}

@test "a damaged wall in a saved field is refused" {
  "$WEAKFLOW" solve "$slip/sphere.yaml" --set mesh.refine=0 --out out --quiet
  truncate --size=-40 out/fields/sphere.bin
  run -2 "$WEAKFLOW" report out
  [[ $output == *"sphere.bin: has "*" bytes, not "* ]]
  head -c 40 /dev/zero >>out/fields/sphere.bin
  run -2 "$WEAKFLOW" report out
  [[ $output == *"sphere.bin: is damaged: its walls are not valid"* ]]
}

@test "inviscid flow along an undeclared curve is warned of, and converges with smooth normals" {
  local inviscid=(--set fluid.viscosity=0 --set boundaries.inner=wall --set initial=exact --set outputs=null
    --set 'time={step: 0.1, end: 1}' --set mesh.circles=null --set mesh.refine=0)
  needs gmsh
  cp "$slip/case.yaml" .
  for scale in 0.5 0.25; do
    gmsh -2 "$slip/ring.geo" -clscale $scale -o ring.msh -v 1
    solved case.yaml "${inviscid[@]}" --set method.normals=smooth --out $scale
    holds '.studies[0].findings == null' $scale/results.json
  done
  jq --exit-status --slurp 'map(.runs[0].values["error.velocity_l2"]) | .[0] / .[1] > 3.2' {0.5,0.25}/results.json
  run -0 "$WEAKFLOW" solve case.yaml "${inviscid[@]}" --no-report
  [[ $output == *"curved boundary inner"*"method.normals: smooth"* ]]
}

@test "inviscid flow leaves a sharp trailing edge at a raised pressure, and is plotted against x" {
  needs gmsh
  cat >lens.geo <<'END'
Point(1) = {0, 0, 0, 0.02}; Point(2) = {1, 0, 0, 0.02}; Point(3) = {0.5, -3, 0}; Point(4) = {0.5, 3, 0};
Point(5) = {-2, -2, 0, 0.5}; Point(6) = {3, -2, 0, 0.5}; Point(7) = {3, 2, 0, 0.5}; Point(8) = {-2, 2, 0, 0.5};
Circle(1) = {1, 3, 2}; Circle(2) = {2, 4, 1};
Line(3) = {5, 6}; Line(4) = {6, 7}; Line(5) = {7, 8}; Line(6) = {8, 5};
Curve Loop(1) = {3:6}; Curve Loop(2) = {1, 2}; Plane Surface(1) = {1, 2};
Physical Curve("lens") = {1, 2}; Physical Curve("in") = {6}; Physical Curve("out") = {4};
Physical Curve("sides") = {3, 5}; Physical Surface("fluid") = {1};
END
  gmsh -2 lens.geo -v 1
  cat >lens.yaml <<'END'
mesh: {file: lens.msh}
fluid: {viscosity: 0}
method: {normals: smooth}
boundaries: {lens: wall, in: {type: inflow, velocity: [1, 0]}, out: outflow, sides: symmetry}
initial: {velocity: [1, 0]}
time: {step: 0.1, end: 2}
END
  "$WEAKFLOW" solve lens.yaml --quiet --out out
  # Near both edges the pressure of potential flow is between that of the stream and 0.5.
  holds '.runs[0].surfaces.lens | [range(.x | length) as $k | select(.x[$k] < 0.03 or .x[$k] > 0.97) | .p[$k]]
    | min > 0 and max < 0.5' out/results.json
  holds '.studies[0].figures[] | select(.id == "lens/wall-pressure-1") | .x.label == "x"' out/results.json
}

@test "an output keeps its name, and a baseline may lack the values that came later" {
  channel '4*y*(1 - y)'
  echo 'outputs: {pressure.left: 7, area.top: 2*area.bottom}' >>channel.yaml
  "$WEAKFLOW" check channel.yaml --baseline baseline.yaml --update --quiet
  grep -q 'pressure.left: {value: 7,' baseline.yaml
  grep -q 'area.top: {value: 8,' baseline.yaml
  sed -i -E '/ (moment\.|area\.(left|right|bottom)|pressure\.(right|top|bottom)|force\..*\.(pressure|viscous)\.)/d' baseline.yaml
  "$WEAKFLOW" check channel.yaml --baseline baseline.yaml --quiet
  for required in pressure.left force.top.x; do
    grep -v " $required:" baseline.yaml >less.yaml
    run -1 "$WEAKFLOW" check channel.yaml --baseline less.yaml
  done
  sed -i '/^  channel:/a\    moment.top.z: {value: 0, within: 1e-6}' baseline.yaml
  run -1 "$WEAKFLOW" check channel.yaml --baseline baseline.yaml
}
