#!/usr/bin/env bats
# What an error bar leaves out: the geometry, singular points, and a flow that has not settled.
load helpers

converge() {
  "$WEAKFLOW" converge "$@" --no-report
}

# says PATTERN: a finding matches it.
says() {
  jq --raw-output '.studies[0].findings[]' weakflow-results/results.json | grep -E -- "$1"
}

never_says() {
  [ -s weakflow-results/results.json ] && ! says "$1"
}

# flow MESH BOUNDARIES: writes case.yaml, in which a force stirs the fluid.
flow() {
  printf 'mesh: %s\nfluid: {viscosity: 1}\nforce: [y, 0]\nboundaries: %s\n' "$1" "$2" >case.yaml
}

# cylinder FILE FACES [OPTION...]: the DFG channel, with so many faces on a quarter of its cylinder.
cylinder() {
  gmsh -v 1 -2 "$SOURCE/benchmarks/dfg/channel.geo" -o "$1" -setnumber quarter "$2" -setnumber across "$2" "${@:3}"
  flow "{file: $1}" '{inlet: wall, outlet: do-nothing, walls: wall, cylinder: wall}'
}

# outline X,Y...: meshes that polygon with faces of 0.4, as one wall.
outline() {
  local k=0 point
  for point in "$@"; do echo "Point($((++k))) = {$point, 0, 0.4};"; done >outline.geo
  cat >>outline.geo <<EOF
For k In {1:$#}
  Line(k) = {k, k % $# + 1};
EndFor
Curve Loop(1) = {1:$#}; Plane Surface(1) = {1};
Physical Curve("rim") = {1:$#}; Physical Surface("fluid") = {1};
EOF
  gmsh -v 1 -2 outline.geo
  flow '{file: outline.msh}' '{rim: wall}'
}

cavity() {
  cat >case.yaml <<EOF
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 1}
fluid: {viscosity: 0.1}
boundaries: {top: {type: wall, velocity: ["$1", 0]}, left: wall, right: wall, bottom: wall}
EOF
}

@test "a polygon that stands for a circle is named, and declaring what the finding says ends that" {
  needs gmsh
  cylinder a.msh 6
  converge case.yaml
  says 'cylinder .*polygon.*geometry is not included'
  holds '.runs[0].curves == {cylinder: {kind: "polygon", pieces: 24, centre: [0.2, 0.2], radius: 0.05}}'
  never_says 'singular\b|settled|share the error'
  converge case.yaml --set "mesh.circles=$(says polygon | sed -E 's/.*mesh.circles: (.*), which.*/\1/')"
  never_says 'polygon|geometry'
  "$WEAKFLOW" solve case.yaml --no-report
  never_says .
}

@test "a family of meshes includes the geometry only if its polygons get finer" {
  needs gmsh
  cylinder fine.msh 6 -setnumber rings 8 -setnumber thinning 1.4
  cylinder same.msh 3 -setnumber rings 12 -setnumber thinning 1.2
  cylinder middle.msh 3
  cylinder coarse.msh 2
  converge case.yaml --meshes coarse.msh,middle.msh,fine.msh
  never_says 'polygon|geometry'
  holds '.studies[0].problem | test("on the meshes .*middle.msh \\(60 cells\\), .*fine.msh")'
  converge case.yaml --meshes coarse.msh,middle.msh,same.msh
  says 'cylinder .*polygon'
}

@test "a second-order mesh gets a milder sentence, and a manufactured flow none" {
  needs gmsh
  cylinder a.msh 3 -order 2
  converge case.yaml
  says 'quadratic pieces of the boundary cylinder'
  never_says polygon
  sed -i /^force/d case.yaml
  converge case.yaml --set 'exact={velocity: [y, x], pressure: x, manufacture: true}'
  never_says 'quadratic|polygon'
}

# Refining in time keeps these meshes small.
@test "a sphere and a slanting cylinder are fitted" {
  needs gmsh
  gmsh -v 1 -3 "$SOURCE/benchmarks/slip/shell.geo" -o shell.msh
  flow '{file: shell.msh}' '{sphere: wall, planes: symmetry, far: do-nothing}'
  converge case.yaml --set 'force=[1, 0, 0]' --in time --set 'time={step: 1, end: 1}'
  says 'polygons.*geometry.*mesh.spheres: \{far: \{centre: \[0, 0, 0\], radius: 3\}\}'
  never_says 'planes|singular\b'
  gmsh -v 1 -3 "$SOURCE/cli/tests/data/solids/jointed.geo" -o pipe.msh
  flow '{file: pipe.msh}' '{wall: wall, inlet: do-nothing, outlet: do-nothing}'
  converge case.yaml --set 'force=[1, 0, 0]' --in time --set 'time={step: 1, end: 1}'
  says 'mesh.cylinders: \{wall: .*axis: \[1, 0.5, 1\], radius: 0.5\}\}'
}

@test "real bends are no curve, and a step's corner is singular" {
  needs gmsh
  outline 0,0 1,0 2,0.2 3,0.6 4,1.3 5,2.5 5,3 0,3
  converge case.yaml
  never_says 'polygon|geometry|singular\b'
  outline 0,1 1,1 1,0 2,0 2,2 0,2
  converge case.yaml
  says 'singular at a re-entrant corner at \(1, 1\), on rim. The force stays finite'
  never_says 'polygon|geometry|No error bar'
}

@test "a jump leaves no limit to the forces beside it, the pressure at it, and their outputs" {
  cavity 1
  converge case.yaml --set 'probes={corner: [1, 1], middle: [0.5, 0.5]}' \
    --set 'outputs={a: moment.left.z, u: probe.middle.vx, b: 2*a, floor: force.bottom.x, c: probe.corner.p}'
  says '^No error bar holds for a, b, c, force.top.x and others: .*singular'
  holds '.runs[0].singularities | length == 2 and
    any(. == {kind: "jump", boundaries: ["top", "right"], at: [1, 1], probes: ["corner"]})'
}

@test "a jump within a boundary is singular too, and a steep profile is not" {
  cavity 'if(abs(x - 0.2) < 0.1, 1, 0)'
  converge case.yaml
  says 'singular: there is a jump of the velocity at \(0.[13], 1\), on top'
  says 'No error bar holds for force.top.x, force.top.y:'
  cavity 'tanh(100*x)*sqrt(1 - x)'
  converge case.yaml
  never_says 'singular\b'
}

@test "a plate's leading edge is singular, though its force has a limit" {
  needs gmsh
  outline 0,0 1,0 2,0 2,1 0,1
  echo 'Physical Curve("plate") = {2}; Physical Curve("rim") -= {2};' >>outline.geo
  gmsh -v 1 -2 outline.geo
  converge case.yaml --set 'boundaries={plate: wall, rim: symmetry}' --set 'outputs={drag: force.plate.x}'
  says 'singular at the end of a wall without slip at \(1, 0\), between plate and rim.*bars of drag'
  never_says 'No error bar'
}

@test "a flow that drifts or oscillates has not settled, and one that is steady has" {
  cavity '16*x^2*(1 - x)^2'
  converge case.yaml --set 'time={step: 0.05, end: 0.5}'
  says 'not settled by t = 0.5'
  says 'share the error of their time step'
  converge case.yaml --set 'time={step: 0.2, end: 5}' --in time
  never_says settled
  says 'share the error of their mesh'
  cavity '16*x^2*(1 - x)^2*(1 + cos(t)/100)'
  converge case.yaml --set 'time={step: pi/10, end: 4*pi}'
  says 'not settled'
}

@test "a flow whose exact solution changes need not settle" {
  cavity 0
  converge case.yaml --set boundaries.top=wall --set 'time={step: 0.1, end: 0.5}' \
    --set 'exact={velocity: [t*y^2, 0], pressure: 0, manufacture: true}'
  never_says settled
  holds '.runs[0].unsteady_exact'
}
