#!/usr/bin/env bats
# Prisms and pyramids, in meshes as Gmsh makes them.

load helpers

meshes=$BATS_FILE_TMPDIR

# jointed-1.msh of order 1, and -1b in binary 2.2; and of order 2 jointed-2a.msh and -2b in format
# 4.1 and binary 2.2, and -2i, in binary 4.1, whose cells have no nodes but on their edges.
# jointed-1.su2, -2 and -2i are the same in SU2's format.
setup_file() {
  has gmsh || return 0
  cp "$SOURCE"/cli/tests/data/{solids/*,elements/ball.yaml} "$meshes"
  cd "$meshes" || return
  echo 'Mesh 3; Save "jointed-1.msh"; Save "jointed-1.su2";
    Mesh.Binary = 1; Mesh.MshFileVersion = 2.2; Save "jointed-1b.msh";
    Mesh.ElementOrder = 2; Delete Meshes; Mesh 3; Save "jointed-2b.msh";
    Mesh.Binary = 0; Mesh.MshFileVersion = 4.1; Save "jointed-2a.msh"; Save "jointed-2.su2"; Mesh.Binary = 1;
    Mesh.SecondOrderIncomplete = 1; Delete Meshes; Mesh 3; Save "jointed-2i.msh"; Save "jointed-2i.su2";' >>jointed.geo
  gmsh -v 1 jointed.geo -parse_and_exit
  gmsh -v 1 -3 coated.geo -o coated-1.msh
  gmsh -v 1 -3 coated.geo -order 2 -o coated-2.msh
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

@test "all four solids in one mesh hold a linear flow with each enforcement and degree" {
  "$WEAKFLOW" compare "$meshes/jointed.yaml" --no-report --set mesh.cylinders=null \
    --set 'exact={velocity: [2 + y - z, 1 + x/4, 2 + x - y], pressure: x - 3*z, manufacture: true}' \
    --vary method.degree=1,2 --vary method.enforcement=weak,strong,dirichlet \
    --set method.equations=stokes
  # A hundred times the solver's tolerance.
  holds '.runs | length == 6 and all(.values
    | .["error.velocity_h1"] < 1e-7 and (.["probe.joint.vy"] | near(1.1; 1e-7)))'
}

@test "refinement onto a slanted cylinder converges, and its cells are counted beforehand" {
  "$WEAKFLOW" converge "$meshes/jointed.yaml" --no-report --set method.degree=1 --levels 3
  # Levels this coarse come within 0.2 of an order.
  holds 'INDEX(.convergence[]; .quantity) | (.["error.velocity_h1"].order | near(1; 0.2))
    and (.["error.velocity_l2"].order | near(2; 0.2))'
  "$WEAKFLOW" solve "$meshes/jointed.yaml" --set method.degree=1 --set mesh.refine=1
  holds '.runs[0] | .cells == .field.cells and .field.pyramids > 0 and .field.prisms > 0'
}

@test "every format and order gives the same solids" {
  local file degree
  for degree in 1 2; do
    solve jointed method.degree=$degree mesh.refine=$((2 - degree))
    mv weakflow-results/results.json declared.json
    for file in jointed-{1b,2a,2b,2i}.msh; do
      local curves=()
      [[ $file == *-1b.msh ]] || curves=(mesh.cylinders=null)
      solve jointed "mesh.file=$file" method.degree=$degree mesh.refine=$((2 - degree)) "${curves[@]}"
      # Gmsh puts the middles of edges on a curve to about 1e-8.
      holds ".runs[0].values.drag | near($(jq .runs[0].values.drag declared.json); 1e-6)"
    done
  done
  # Twelve curved faces round the pipe leave 0.4%.
  holds '.runs[0].values.drag | near(1; 0.01)'
}

@test "SU2's format gives the solids that Gmsh's does, straight and curved" {
  local pair
  for pair in 1:1 2:2a 2i:2i; do
    solve jointed "mesh.file=jointed-${pair#*:}.msh" mesh.cylinders=null
    mv weakflow-results/results.json gmsh.json
    solve jointed "mesh.file=jointed-${pair%:*}.su2" mesh.cylinders=null
    holds ".runs[0].values.drag | near($(jq .runs[0].values.drag gmsh.json); 1e-9)"
  done
}

@test "an interface of triangles and quadrilaterals becomes the boundary of a region" {
  sed 's/^Physical Volume.*/Physical Volume(0) = {first[{1, 6}]}; Physical Volume("rest") = {second[{1, 6}]};/' \
    "$SOURCE/cli/tests/data/solids/jointed.geo" >halves.geo
  gmsh -v 1 -3 halves.geo
  solve jointed "mesh.file=$PWD/halves.msh" mesh.regions=0 boundaries.outlet=null probes=null \
    'boundaries.rest={type: do-nothing}'
  # Half the pipe has half the drag, to within what twelve curved faces leave.
  holds '.runs[0].values | (.drag | near(0.5; 0.005)) and (.["area.rest"] / .["area.inlet"] | near(1; 1e-3))'
}

@test "a layer of prisms bends with its wall, whether that is declared or of second order" {
  local words settings
  for words in mesh.file=coated-1.msh 'mesh.file=coated-2.msh mesh.spheres=null'; do
    read -ra settings <<<"$words"
    solve ball "${settings[@]}" method.degree=1 mesh.refine=1 'probes.in=[0.29, 0.29, 0.29]'
    # Unrefined it is 34% too large, and the order is 2. The probe is 0.002 above the wall.
    holds '.runs[0].values | (.drag | near(1.1; 0.03)) and (.["probe.in.vx"] | near(0; 0.02))'
  done
}

@test "ParaView's wedges and pyramids have their nodes in VTK's order, and their values" {
  local degree
  for degree in 1 2; do
    "$WEAKFLOW" solve "$SOURCE/benchmarks/elements/cube.yaml" --set mesh.file=solids.msh --out $degree \
      --set mesh.refine=0 --set method.degree=$degree --set constants.wave=0
    links_resolve $degree
  done
  needs_python meshio
  "$PYTHON" "$SOURCE/cli/tests/read_vtu.py" {1,2}/fields/*.vtu | jq --slurp . >read.json
  holds 'map([.cells[].type] | unique) == [["hexahedron", "pyramid", "tetra", "wedge"],
      ["hexahedron27", "pyramid13", "tetra10", "wedge18"]]
    and all(.[].cells[]; .bulge < 1e-12 and .turn > 0)' read.json
  holds 'all(.[].nodes[]; .p - 1 - .x[0] / 2 + 2 * .x[1] - .x[2] | near(0; 1e-7))' read.json
}

@test "a side without a condition, and one that meets two triangles, are named" {
  local cube=$SOURCE/benchmarks/elements/cube.yaml mesh=$SOURCE/benchmarks/elements/solids.msh
  run -2 "$WEAKFLOW" solve "$cube" --set "mesh.file=$mesh" --set boundaries.left=null
  [[ $output == *"the mesh's boundary 'left' has no condition" ]]
  # The first pyramid becomes two tetrahedra, and the cell under its base stays.
  awk '/^\$Elements/ { print; getline; print $1 + 1; next }
    $2 == 7 && NF == 10 && !done++ { print $1, 4, 2, 7, 7, $6, $7, $8, $10
      print 999, 4, 2, 7, 7, $6, $8, $9, $10; next } 1' "$mesh" >cut.msh
  run -2 "$WEAKFLOW" solve "$cube" --set "mesh.file=$PWD/cut.msh"
  [[ $output == *'cut.msh:'*': a quadrilateral side meets triangles at ('* ]]
}
