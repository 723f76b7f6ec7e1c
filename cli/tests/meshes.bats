#!/usr/bin/env bats
# Meshes as Gmsh saves them: each gives the values of the clean one, or a message with the cause.

load helpers

curves='Physical Curve("inlet", 1) = {1}; Physical Curve("outlet", 2) = {3};
  Physical Curve("side walls", 3) = {10, 11, 20, 21};'
groups="$curves Physical Surface(\"fluid\", 4) = {1, 2};"

# save NAME: the commands that save NAME-2a.msh, -2b, -4a and -4b, in format 2.2 or 4.1, ASCII or
# binary. Gmsh is slow to start, so each run of it saves many files.
save() {
  local version
  for version in 2.2 4.1; do
    echo "Mesh.MshFileVersion = $version;
      Mesh.Binary = 0; Save \"$1-${version%.*}a.msh\"; Mesh.Binary = 1; Save \"$1-${version%.*}b.msh\";"
  done
}

# mesh COMMANDS...: runs Gmsh on the bend, followed by these.
mesh() {
  printf '%s\n' "$@" | cat "$SOURCE/cli/tests/data/bend.geo" - >bend.geo
  gmsh -v 1 bend.geo -parse_and_exit
}

# The case is bend.yaml in the test's folder, if there is one.
solve() {
  [ -e bend.yaml ] || cp "$SOURCE/cli/tests/data/bend.yaml" .
  "$WEAKFLOW" solve bend.yaml --no-report --quiet --set "mesh.file=$1" "${@:2}"
}

# edit_case SED_SCRIPT
edit_case() {
  sed "$1" "$SOURCE/cli/tests/data/bend.yaml" >bend.yaml
}

# like_clean MESH...: with these meshes the case has the cells and values of the clean one.
like_clean() {
  local file
  for file in "$@"; do
    echo "$file" >&2
    solve "$file" --json
  done >all.json
  jq --exit-status --slurp --argjson count $# --slurpfile clean "$BATS_FILE_TMPDIR/clean.json" '
    def numbers: .runs[0] | [.cells, .unknowns, (.values | .energy, .drag, .["probe.middle.p"])];
    length == $count and all(.[] | [numbers, ($clean[0] | numbers)] | transpose[];
      .[0] / .[1] - 1 | fabs < 1e-8)' all.json
}

# refused MESSAGE MESH...
refused() {
  local file
  for file in "${@:2}"; do
    run -2 solve "$file"
    [[ $output == *"$1"* ]] || return
  done
}

setup() {
  needs gmsh
  cd "$BATS_TEST_TMPDIR" || return
}

setup_file() {
  has gmsh || return 0
  cd "$BATS_FILE_TMPDIR" || return
  mesh "$groups Mesh 2;" "$(save clean)"
  solve clean-4a.msh --json >clean.json
  holds '.runs[0] | .cells == 32 and .unknowns == 135 and (.values["flux.outlet"] | near(1/6; 0.005))' \
    clean.json
}

@test "formats 2.2 and 4.1, ASCII and binary, plain, parametric and partitioned" {
  mesh "$groups Mesh 2; Mesh.SaveParametric = 1;" "$(save parametric)" \
    'Mesh.SaveParametric = 0; Mesh.PartitionCreateGhostCells = 1; PartitionMesh 3;' "$(save parts)" \
    'Mesh.PartitionSplitMeshFiles = 1; Save "split.msh";'
  cat split_*.msh >joined.msh
  like_clean "$BATS_FILE_TMPDIR"/clean-*.msh parametric-*.msh parts-*.msh joined.msh
  refused 'If this file is one partition' split_*.msh
}

@test "groups that are divided among partitions are rejoined, and the seams are in none" {
  # The domain has the inlet's number, which its seams then have too.
  mesh "${groups/, 4)/, 1)}" 'Physical Curve("ends") = {-1, 3}; Mesh 2; PartitionMesh 3;' \
    'Mesh.PartitionOldStyleMsh2 = 0;' "$(save seams)" 'PartitionMesh 3;' "$(save divided)" \
    'Mesh.PartitionCreateGhostCells = 1; PartitionMesh 4;' "$(save ghosts)"
  grep -q _part divided-2a.msh
  like_clean seams-2?.msh divided-*.msh ghosts-2b.msh ghosts-4a.msh
}

@test "partitions make no group of what was in none" {
  printf '%s\n' 'SetFactory("OpenCASCADE"); Rectangle(1) = {0, 0, 0, 1, 1}; Rectangle(2) = {0, -1, 0, 1, 1};' \
    'Coherence; Physical Curve("rest") = {2, 3, 4}; Physical Surface("fluid") = {1};' \
    'Physical Surface("solid") = {2}; Mesh.PartitionOldStyleMsh2 = 0;' >two.geo
  gmsh -v 1 -2 -part 3 two.geo
  grep -q 'physical{0}' two.msh
  printf '%s\n' 'mesh: {file: two.msh, regions: [fluid]}' 'fluid: {viscosity: 1}' \
    'boundaries: {rest: {type: inflow, velocity: [y, 0]}, solid: wall}' >two.yaml
  "$WEAKFLOW" solve two.yaml --no-report
  holds '.runs[0].values["force.solid.x"] | near(1; 1e-7)'
}

@test "format 4.0, and SU2's as Gmsh writes it, with cells that are listed twice" {
  mesh "$groups" 'Physical Surface("again") = {2}; Mesh 2; Save "bend.su2";' \
    'Mesh.MshFileVersion = 4.0; Save "4.0.msh";'
  sed -i 's/side_walls/side walls/' bend.su2
  like_clean 4.0.msh bend.su2
}

@test "cells of order 2 keep their curves, and those of higher orders give their corners" {
  local order file commands=()
  for order in 2 3 4 5; do
    commands+=("Mesh.ElementOrder = $order;"
      'Mesh.SecondOrderIncomplete = 0; Delete Meshes; Mesh 2;' "$(save "full$order")"
      'Mesh.SecondOrderIncomplete = 1; Delete Meshes; Mesh 2;' "$(save "hollow$order")")
  done
  mesh "$groups" "${commands[@]}"
  like_clean {full,hollow}[345]-4b.msh
  for file in {full,hollow}2-*.msh; do # at rest, this error is the root of the area
    solve "$file" --set 'boundaries.inlet.velocity=[0, 0]' --set 'exact={velocity: [1, 0]}'
    holds '.runs[0].values["error.vx_l2"] | . * . | near(12 * (1 | atan / 4 | sin); 1e-9)' # 8 trapezia
  done
}

@test "clockwise and mixed cells, negative tags, and groups that overlap or lie inside" {
  mesh 'Physical Curve("all") = {1, 3, 10, 11, 20, 21}; Physical Curve("seam") = {2};' \
    'Physical Curve("inlet", 11) = {-1}; Physical Curve("outlet", 12) = {3};' \
    'Physical Curve("side walls", 13) = {-10, 11, -20, 21}; Physical Point("inlet", 12) = {1};' \
    'Physical Surface("outlet", 11) = {1, 2}; Physical Surface("again") = {-1};' \
    'ReverseMesh Surface{1}; Mesh 2;' "$(save mixed)" \
    'ReverseMesh Surface{2}; Delete Meshes; Mesh 2;' "$(save clockwise)"
  like_clean mixed-*.msh clockwise-*.msh
  edit_case '/outlet/d'
  refused "the mesh's boundary 'outlet' has no condition" mixed-4a.msh
  edit_case 's/^  outlet.*/&\n  all: wall/'
  refused "has two conditions, from" mixed-2b.msh
  edit_case 's/^  outlet.*/&\n  seam: wall/'
  refused "'seam' has a condition, but at" mixed-4b.msh
  edit_case 's/^  outlet.*/&\n  again: wall/'
  refused "'again' is a physical surface; a boundary must be a physical curve" mixed-4b.msh
}

@test "a group goes by its number, with a name or without" {
  mesh 'Physical Curve(1) = {1}; Physical Curve(2) = {-3}; Physical Curve(3) = {10, 11, 20, 21};' \
    'Physical Surface(1) = {1, 2}; Mesh 2;' "$(save numbers)"
  edit_case 's/inlet/1/; s/outlet/2/; s/side walls/3/'
  like_clean numbers-*.msh "$BATS_FILE_TMPDIR/clean-2b.msh"
  edit_case 's/^  outlet.*/&\n  2: wall/'
  refused "'outlet' and '2' are the same boundary" "$BATS_FILE_TMPDIR/clean-4a.msh"
}

@test "the number 0 is a group like any other" {
  mesh 'Physical Curve(1) = {1}; Physical Curve(2) = {3}; Physical Curve(0) = {10, 11, 20, 21};' \
    'Physical Surface(0) = {1}; Physical Surface(1) = {2}; Mesh 2;' "$(save zero)" \
    'Delete Physicals; Physical Curve(0) = {1, 3, 10, 11, 20, 21}; Physical Surface(0) = {1, 2};' \
    "$(save closed)"
  edit_case 's/inlet/1/; s/outlet/2/; s/side walls/0/'
  like_clean zero-*.msh
  solve closed-2a.msh --set 'boundaries={0: wall}'
  holds '.runs[0].values["area.0"] | near(2 + 24 * (1 | atan / 4 | sin); 1e-9)' # 4 chords on each arc
}

@test "a region is solved as the mesh of it alone is" {
  mesh "$groups" 'Line(4) = {1, 10}; Line(5) = {12, 1}; Curve Loop(3) = {4, 10, 11, 5};' \
    'Plane Surface(3) = {3}; Physical Surface("core") = {3}; Physical Curve("radii") = {4, 5};' \
    'Mesh 2;' "$(save cored)"
  edit_case 's/refine: 1/&, regions: [fluid]/'
  like_clean cored-*.msh
  edit_case ''
  refused "The mesh has the regions 'fluid' and 'core'; list only those of the fluid in mesh.regions" cored-4b.msh
}

@test "a curve that is embedded as a baffle is named, with a cure that makes it a wall" {
  mesh "$groups" 'Physical Curve("baffle") = {2}; Mesh 2; Save "embedded.msh";'
  edit_case 's/^  outlet.*/&\n  baffle: wall/'
  refused 'A thin wall (a baffle) needs its own nodes on each side' embedded.msh
  grep -o 'Mesh 2; Plugin.*Run;' <<<"$output" >>bend.geo
  gmsh -v 1 bend.geo -save
  solve bend.msh
  holds '.runs[0].values["area.baffle"] | near(2; 1e-9)' # both sides
}

@test "Mesh.SaveAll, with a loose node and a surface of no group, which in 2.2 drops the groups" {
  mesh "$groups" 'Line(4) = {1, 10}; Line(5) = {12, 1}; Curve Loop(3) = {4, 10, 11, 5};' \
    'Plane Surface(3) = {3}; Point(30) = {5, 5, 0}; Mesh 2; Mesh.SaveAll = 1;' "$(save all)" \
    'Delete Physicals;' "$curves" 'Delete {Surface{3};} Delete Meshes; Mesh 2;' "$(save curves)"
  like_clean all-4?.msh curves-4?.msh
  refused 'Mesh.SaveAll (or -save_all) makes Gmsh drop the physical groups' all-2?.msh
}

@test "sparse and shuffled node tags" {
  mesh "$groups Mesh.FirstNodeTag = 1000000; Mesh 2;" "$(save late)"
  awk '/^\$/ { section = $1 }
    section == "$Nodes" && NF == 4 { $1 = $1 * 7919 % 1009 }
    section == "$Elements" && NF > 5 { for (k = 6; k <= NF; k++) $k = $k * 7919 % 1009 } 1' \
    "$BATS_FILE_TMPDIR/clean-2a.msh" >shuffled.msh
  like_clean late-*.msh shuffled.msh
}

@test "format 2.0, whose names have no dimension" {
  sed 's/^2.2 /2 /; s/^[12] \([1-4] "\)/\1/' "$BATS_FILE_TMPDIR/clean-2a.msh" >old.msh
  like_clean old.msh
}

@test "periodic links, topology, views and unknown sections are passed over" {
  mesh "$groups Periodic Curve{3} = {1} Rotate {{0, 0, 1}, {0, 0, 0}, Pi/2}; Mesh 2;" \
    'Mesh.SaveTopology = 1;' "$(save periodic)" 'Plugin(NewView).Run; Save View[0] "view-4b.msh";' \
    'Mesh.Binary = 0; Save View[0] "view-4a.msh";'
  grep -q Periodic periodic-4b.msh
  grep -q Entities periodic-2b.msh
  grep -q NodeData view-4b.msh
  # shellcheck disable=SC2016 # sections
  printf '$Comments\nno $Nodes before $EndComments\n$EndCommentsFollows\n $EndComments\n' |
    cat - view-4a.msh view-4a.msh >twice.msh
  like_clean periodic-*.msh view-*.msh twice.msh
}

@test "line ends and encodings, of the file and of its names" {
  mesh "${groups/inlet/entrée} Mesh 2;" "$(save utf8)"
  iconv -f UTF-8 -t WINDOWS-1252 bend.geo | sed s/utf8/ansi/g >ansi.geo
  gmsh -v 1 ansi.geo -parse_and_exit
  sed 's/$/\r/' ansi-4a.msh >crlf.msh
  tr '\n' '\r' <utf8-2a.msh >cr.msh
  printf '\xEF\xBB\xBF' | cat - utf8-4a.msh >marked.msh
  sed 's/$/\r/' utf8-4a.msh | iconv -f UTF-8 -t UTF-16 >wide.msh
  iconv -f UTF-8 -t UTF-16BE utf8-2a.msh >unmarked.msh
  mkdir folder
  cp crlf.msh folder
  edit_case s/inlet/entrée/
  like_clean utf8-4?.msh ansi-2?.msh crlf.msh cr.msh marked.msh wide.msh unmarked.msh 'folder\crlf.msh'
  LC_ALL=C sed 's/$/\r/' utf8-4b.msh >converted.msh
  refused 'damaged when its line ends were converted' converted.msh
}

@test "missing groups and old formats are named, with the cure" {
  mesh 'Mesh 2;' "$(save bare)" "$curves" "$(save curves)" \
    'Physical Surface(4) = {1, 2}; Mesh.Binary = 0; Mesh.MshFileVersion = 1; Save "1.msh";'
  refused "as in 'Physical Curve(\"inlet\") = {1};'" bare-*.msh
  refused "no cells. Mesh it with gmsh -2, and put the surface into a group" curves-*.msh
  refused 'save the mesh with gmsh -format msh41' 1.msh
  refused 'this is a geometry; mesh it' bend.geo
}

@test "surfaces that touch without being joined are named, with the cure" {
  mesh 'c = Cos(Pi/4); Point(30) = {c, c, 0}; Point(31) = {2*c, 2*c, 0}; Line(30) = {30, 31};' \
    'Line(31) = {31, 22}; Line(32) = {12, 30}; Curve Loop(3) = {30, 31, -3, 32};' \
    'Plane Surface(3) = {3}; Transfinite Curve{30:32} = 3; Transfinite Surface{3}; Recombine Surface{3};' \
    'Physical Curve("inlet") = {1}; Physical Curve("outlet") = {3};' \
    'Physical Curve("side walls") = {10, 20, 31, 32}; Physical Surface("fluid") = {1, 3};' \
    'Mesh 2;' "$(save apart)" 'Coherence; Delete Meshes; Mesh 2; Save "joined.msh";'
  solve joined.msh
  refused "without sharing their nodes. Surfaces must share their curves: add 'Coherence;'" apart-*.msh
}

@test "the meshes of FreeFEM, Fluent and Medit are named, with a command that converts them" {
  needs python3
  local file command
  printf '%s\n' '4 2 4' '0 0 1' '2 0 1' '2 1 1' '0 1 1' '1 2 3 0' '1 3 4 0' \
    '1 2 3' '2 3 2' '3 4 3' '4 1 1' >freefem.msh
  printf '%s\n' '(0 "one cell")' '(2 2)' '(10 (0 1 4 0 2))' '(10 (5 1 4 1 2)(' '0 0 2 0 2 1 0 1))' \
    '(12 (a 1 1 1 3))' '(13 (1 1 1 a 2)(4 1 1 0))' '(13 (2 2 2 5 0)(2 2 3 1 0))' \
    '(13 (b 3 4 3 2)(' '1 2 1 0' '3 4 1 0' '))' '(45 (11 wall 3)())' >fluent.cas
  printf '%s\n' 'MeshVersionFormatted 2' 'Dimension 2' 'Vertices 4' '0 0 0 2 0 0 2 1 0 0 1 0' \
    'Edges 4' '4 1 1 2 3 2 1 2 3 3 4 3' 'Quadrilaterals 1' '1 2 3 4 0' End >medit.mesh
  edit_case 's/inlet/1/; s/outlet/2/; s/side walls/3/; /probes/d'
  for file in freefem.msh fluent.cas medit.mesh; do
    refused 'this is a mesh of' $file
    read -ra command < <(grep -o "weakflow-convert [^']*" <<<"$output")
    PATH=${WEAKFLOW%/*}:$PATH "${command[@]}"
    solve new.msh
    holds '.runs[0].values | [.["area.1"], .["area.2"], .["area.3"]] | map(. * 1e9 | round) == [1e9, 1e9, 4e9]'
  done
  head -n 6 freefem.msh >cut.msh
  run -2 "${WEAKFLOW%/*}/weakflow-convert" cut.msh new.msh
  [[ $output == *'cut.msh: it is damaged or truncated' ]]
}
