#!/usr/bin/env bats
# Triangles, hexahedra, tetrahedra and degree 2, on flows with known answers.

load helpers

meshes=$BATS_FILE_TMPDIR

# NAME-1.msh of order 1; and of order 2 NAME-2a.msh and -2b in format 4.1 and binary 2.2, and
# NAME-2i.msh, in binary 4.1, whose cells have no nodes but on their edges.
setup_file() {
  has gmsh || return 0
  cp "$SOURCE"/cli/tests/data/elements/* "$meshes"
  cd "$meshes" || return
  local name
  for name in ring tetrahedra hexahedra; do
    echo "Mesh 3; Save \"$name-1.msh\";
      Mesh.ElementOrder = 2; Delete Meshes; Mesh 3; Save \"$name-2a.msh\";
      Mesh.Binary = 1; Mesh.MshFileVersion = 2.2; Save \"$name-2b.msh\"; Mesh.MshFileVersion = 4.1;
      Mesh.SecondOrderIncomplete = 1; Delete Meshes; Mesh 3; Save \"$name-2i.msh\";" >>"$name.geo"
    gmsh -v 1 "$name.geo" -parse_and_exit
  done
}

setup() {
  needs gmsh
  cd "$BATS_TEST_TMPDIR" || return
}

# solve CASE [KEY=VALUE...]
solve() {
  local settings=("${@:2}")
  "$WEAKFLOW" solve "$meshes/$1.yaml" --no-report --quiet "${settings[@]/#/--set=}"
}

# has_orders_of DEGREE: levels as coarse as these come within 0.2 of an order.
has_orders_of() {
  holds "INDEX(.convergence[]; .quantity) | (.[\"error.velocity_h1\"].order | near($1; 0.2))
    and (.[\"error.velocity_l2\"].order | near($1 + 1; 0.2))"
}

@test "hexahedra and tetrahedra hold a linear flow, steady and in time, at probes and on profiles" {
  local time
  for time in time=null 'time={step: 0.5, end: 1}'; do
    "$WEAKFLOW" compare "$meshes/box.yaml" --no-report --set 'time={}' --set "$time" \
      --vary method.degree=1,2 --vary mesh.simplices=false,true \
      --vary method.enforcement=weak,strong,dirichlet
    # A hundred times the solver's tolerance, for values of up to 10.
    holds '(.runs | map([.cells, .unknowns]) | unique) == [[2, 48], [2, 180], [12, 48], [12, 180]]
      and all(.runs[]; (.profiles.deep | .z == [0, 0.0625, 0.125] and (.p[1] | near(5.1875; 1e-7)))
        and (.values | (.["probe.a.vz"] | near(0.75; 1e-7)) and .["error.velocity_h1"] < 1e-7))'
    holds '.studies[0].findings | any(contains("not ranked")) | not'
  done
}

@test "a mixed mesh converges to Couette's flow at the orders of its degree" {
  local degree
  for degree in 1 2; do
    "$WEAKFLOW" converge "$meshes/ring.yaml" --no-report --set method.degree=$degree
    has_orders_of $degree
  done
}

@test "Gmsh's boundary layers bend with both circles, and keep those orders" {
  cat >layers.geo <<'END'
Point(1) = {0, 0, 0};
For k In {0:7}
  r = 1 + Floor(k/4);
  Point(2 + k) = {r*Cos(k*Pi/2), r*Sin(k*Pi/2), 0, 0.6};
EndFor
For k In {0:7}
  Circle(1 + k) = {2 + k, 1, 2 + 4*Floor(k/4) + (k + 1) % 4};
EndFor
Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8}; Plane Surface(1) = {2, 1};
Field[1] = BoundaryLayer; Field[1].CurvesList = {1:8}; Field[1].Quads = quads;
Field[1].Size = 1e-4; Field[1].Ratio = 5; Field[1].Thickness = 0.1; BoundaryLayer Field = 1;
Physical Curve("inner") = {1:4}; Physical Curve("outer") = {5:8}; Physical Surface("fluid") = {1};
END
  local degree
  for degree in 1 2; do
    gmsh -v 1 -2 layers.geo -setnumber quads $((degree - 1))
    "$WEAKFLOW" converge "$meshes/ring.yaml" --no-report --set method.degree=$degree \
      --set "mesh.file=$PWD/layers.msh"
    has_orders_of $degree
  done
}

@test "a second-order mesh in any format is the first-order one on its circles or its cylinder" {
  local name case shapes file
  for name in ring:ring:circles tetrahedra:pipe:cylinders hexahedra:pipe:cylinders; do
    IFS=: read -r name case shapes <<<"$name"
    solve "$case" "mesh.file=$name-1.msh" method.degree=2
    mv weakflow-results/results.json declared.json
    for file in "$name"-2{a,b,i}.msh; do
      solve "$case" "mesh.file=$file" method.degree=2 "mesh.$shapes=null"
      # Gmsh puts the middles of edges on a curve to about 1e-8.
      holds ".runs[0].values.energy | near($(jq .runs[0].values.energy declared.json); 1e-6)"
    done
    # Nine faces round a pipe miss 8% of its section if straight; curved, they leave about 1%.
    [ "$case" = ring ] || holds '.runs[0].values | (.drag | near(1; 0.02))
      and (.["probe.rim.vx"] | near(0; 0.01))'
  done
}

@test "with degree 1 a second-order mesh is refined onto its curves, and has probes on them" {
  local name
  for name in tetrahedra hexahedra; do
    solve pipe "mesh.file=$name-1.msh" method.degree=1 mesh.refine=1
    mv weakflow-results/results.json declared.json
    solve pipe "mesh.file=$name-2a.msh" method.degree=1 mesh.refine=1 mesh.cylinders=null
    holds ".runs[0].values.drag | near($(jq .runs[0].values.drag declared.json); 1e-6)" # as above
    run -2 solve pipe "mesh.file=$name-2a.msh" method.degree=1 mesh.refine=1 mesh.cylinders=null \
      'probes.rim=[0.4, 0.55, 0]'
    [[ $output == *'(0.4, 0.55, 0) is outside the domain' ]]
  done
}

@test "a sphere has Stokes's drag, and the report's slices go through it" {
  cp "$meshes"/ball.* .
  gmsh -v 1 -3 ball.geo -o ball-1.msh # version 4.8 leaves a sliver inside the ball
  "$WEAKFLOW" solve ball.yaml --out out
  # Cells of 0.7 radii leave 5%; straight ones of degree 1 leave 40%.
  holds '.runs[0] | (.values.drag | near(1; 0.1)) and .field.slices == [0, 0, 0]' out/results.json
  links_resolve out
  grep -q "set title 'x = 0'" out/plots/ball-speed-yz.gp
  [ "$(grep -c '<img' out/index.html)" = 11 ]
}

@test "ParaView's cells have their nodes in VTK's order, and their values" {
  needs_python meshio
  "$WEAKFLOW" solve "$meshes/box.yaml" --set method.degree=2 --set 'slices=[1, 0, 0.1]' --out cubes
  "$WEAKFLOW" solve "$meshes/box.yaml" --set method.degree=2 --set mesh.simplices=true --out cut
  "$WEAKFLOW" solve "$meshes/ring.yaml" --set method.degree=2 --set mesh.circles=null --out flat
  grep -q "set title 'z = 0.1'" cubes/plots/box-speed-xy.gp
  "$PYTHON" "$SOURCE/cli/tests/read_vtu.py" {cubes,cut,flat}/fields/*.vtu | jq --slurp . >read.json
  holds 'map([.cells[].type] | unique) == [["hexahedron27"], ["tetra10"], ["quad9", "triangle6"]]
    and all(.[].cells[]; .bulge < 1e-12 and .turn > 0)' read.json
  holds 'all(.[:2][].nodes[]; (.v[2] - .x[0] / 4 - .x[1] | near(0; 1e-7))
    and (.p - .x[0] - 2 * .x[1] - 3 * .x[2] | near(0; 1e-7)))' read.json
}

@test "a baseline guards a flow in three dimensions" {
  "$WEAKFLOW" check "$meshes/pipe.yaml" --baseline pipe.json --update
  "$WEAKFLOW" check "$meshes/pipe.yaml" --baseline pipe.json --set solver.instructions=portable
  run -1 "$WEAKFLOW" check "$meshes/pipe.yaml" --baseline pipe.json --set 'force=[0, 0, 1e-3]'
}

@test "results that name no dimension and no degree are of bilinear quadrilaterals" {
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out new
  mkdir -p old/fields
  cp new/fields/couette.bin old/fields
  jq 'del(.runs[] | .dimension, (.field | .dimension, .degree, .simplices))' new/results.json \
    >old/results.json
  "$WEAKFLOW" report old
  diff -r new/fields old/fields
}

@test "surfaces without their volume are named with the cure" {
  gmsh -v 1 -2 "$SOURCE/cli/tests/data/elements/tetrahedra.geo" -o surfaces.msh
  run -2 solve pipe "mesh.file=$PWD/surfaces.msh"
  [[ $output == *'surfaces.msh: the mesh has surfaces in space, but no volume'*'gmsh -3'* ]]
}
