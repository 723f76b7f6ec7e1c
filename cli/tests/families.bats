#!/usr/bin/env bats
# `converge` and `compare` on a family of meshes: --meshes and --size-factors.

load helpers

# rectangle NX NY [WIDTH [triangles]]: prints an SU2 mesh of height 1, with one boundary.
rectangle() {
  awk -v nx="$1" -v ny="$2" -v width="${3:-1}" -v cut="${4:+1}" 'BEGIN {
    m = nx + 1
    print "NDIME= 2\nNPOIN=", m*(ny + 1)
    for (k = 0; k < m*(ny + 1); k++) print width*(k % m)/nx, int(k/m)/ny
    print "NELEM=", nx*ny*(1 + cut)
    for (k = 0; k < m*ny; k++)
      if (k % m < nx && cut) print 5, k, k + 1, k + m + 1 "\n" 5, k, k + m + 1, k + m
      else if (k % m < nx) print 9, k, k + 1, k + m + 1, k + m
    print "NMARK= 1\nMARKER_TAG= sides\nMARKER_ELEMS=", 2*(nx + ny)
    for (k = 0; k < nx; k++) print 3, k, k + 1 "\n" 3, m*ny + k, m*ny + k + 1
    for (k = 0; k < m*ny; k += m) print 3, k, k + m "\n" 3, k + nx, k + nx + m
  }'
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir flow
  cat >flow/case.yaml <<'YAML'
mesh: {file: absent.msh}
fluid: {viscosity: 1}
boundaries: {sides: inflow}
exact: {velocity: [sin(y), sin(x)], pressure: x*y, manufacture: true}
YAML
  for n in 4 6 9; do rectangle $n $n >$n.su2; done
}

converge() {
  "$WEAKFLOW" converge flow/case.yaml --no-report "$@"
}

# refused TEXT ARGUMENT...: converge says so, before it touches the folder.
refused() {
  run -2 converge "${@:2}"
  echo "$output"
  [[ $output == *"$1"* && ! -e weakflow-results ]]
}

@test "meshes in any order and with any names become levels from coarse to fine" {
  local odd="it's #1: [é] {a, b}.su2"
  mv 6.su2 "$odd"
  mv 4.su2 flow/
  run -0 converge --meshes 9.su2,4.su2 --meshes "$odd" --set 'expect={error.velocity_l2: {below: 1}}'
  [[ $output == *"level-1: flow/4.su2, 16 cells"* ]]
  holds ".runs | map([.id, .cells, .settings[\"mesh.file\"]])
    == [[\"case/level-1\", 16, \"flow/4.su2\"], [\"case/level-2\", 36, \"$odd\"], [\"case/level-3\", 81, \"9.su2\"]]"
  holds '.checks | map(.id) == ["case/level-3/error.velocity_l2"]'
  holds '.convergence[] | select(.quantity == "error.velocity_l2") | .order | near(2; 0.4)'
}

@test "they replace a grid, and the case's refinement applies to each" {
  sed -i 's/file: absent.msh/grid: {x: [0, 1], y: [0, 1]}, simplices: true, refine: 1/' flow/case.yaml
  run -0 "$WEAKFLOW" compare flow/case.yaml --meshes 6.su2,4.su2 --no-report
  [[ $output == *"level-2: 6.su2, 144 cells after mesh.refine 1"* ]]
  holds '.runs | map([.variant, .cells]) == [["weak", 64], ["weak", 144], ["strong", 64], ["strong", 144]]'
}

@test "what is no family is refused before any solve" {
  cp 4.su2 copy.su2
  rectangle 2 8 >narrow.su2
  rectangle 9 9 1.2 >wide.su2
  rectangle 9 9 1 triangles >cut.su2
  refused 'needs 2 meshes or more' --meshes 4.su2
  refused 'needs 3 meshes or more, unless' --meshes 4.su2,6.su2 --set exact=null
  refused 'more than the limit of 16' --meshes "$(seq -s , 17)"
  refused "there is no file '5.su2'" --meshes 4.su2,5.su2
  refused "'flow' is not a file" --meshes 4.su2,flow
  refused 'a name is empty' --meshes 4.su2,6.su2,
  refused 'listed twice' --meshes 4.su2,./4.su2
  refused '4.su2 and copy.su2 are the same mesh' --meshes 4.su2,copy.su2
  refused 'both have 16 cells' --meshes 4.su2,narrow.su2
  refused "'sides' reaches from x = 0 to 1 in the first, and from 0 to 1.2" --meshes wide.su2,4.su2
  refused 'quadrilateral and triangle' --meshes cut.su2,4.su2
  refused 'leave out --levels' --meshes 4.su2,6.su2 --levels 2
  refused '--in time keeps one mesh' --meshes 4.su2,6.su2 --in time
  refused 'with --set mesh.file' --meshes 4.su2,6.su2 --set Mesh.File=9.su2
  refused 'needs --meshes with one .geo' --meshes 4.su2,6.su2 --size-factors 1,0.5
  run -2 "$WEAKFLOW" compare flow/case.yaml --meshes 4.su2 --vary mesh.file=6.su2,9.su2
  [[ $output == *'with --vary mesh.file'* ]]
}

@test "meshes of nearly one size get a warning" {
  rectangle 9 10 >close.su2
  run -0 converge --meshes close.su2,9.su2 --quiet
  [[ $output == 'weakflow: warning: close.su2: its cells are only 5.1% shorter than those of 9.su2'* ]]
}

@test "a domain of another area, and a boundary that is not refined, are noticed" {
  rectangle 40 4 >flat.su2
  run -0 converge --meshes 4.su2,flat.su2 --quiet --out flat
  [[ $output == *"the longest edge on 'sides' is 0.25, against 0.25 on the coarsest"* ]]
  rectangle 20 20 | awk 'NF == 2 && $1 ~ /^[0-9]/ { $2 *= 1 - $1/4 } 1' >wedge.su2
  refused 'their areas are 1 and 0.875' --meshes 9.su2,wedge.su2
}

# geometry FILE [TEXT]: a disc, and then the text.
geometry() {
  printf '%s\n' 'SetFactory("OpenCASCADE"); Disk(1) = {0, 0, 0, 1};' \
    'Physical Curve("sides") = {1}; Physical Surface("fluid") = {1};' "${2-}" >"./$1"
}

@test "size factors are checked before Gmsh is looked for" {
  geometry disc.geo
  refused "'0' is not a positive number" --meshes disc.geo --size-factors 1,0
  refused "'0;5' is not a positive number" --meshes disc.geo --size-factors '1,0;5'
  refused '0.5 is listed twice' --meshes disc.geo --size-factors 1,0.5,.50
  refused 'leave out --levels' --meshes disc.geo --size-factors 1,0.5 --levels 2
  refused 'must be the only file' --meshes disc.geo,4.su2
  run -3 env PATH=/nowhere "$WEAKFLOW" converge flow/case.yaml --meshes disc.geo
  [[ $output == *'needs Gmsh, which is not installed'* ]]
  run -2 "$WEAKFLOW" solve flow/case.yaml --set mesh.file=../disc.geo
  [[ $output == *"'--meshes flow/../disc.geo'"* ]]
}

@test "the meshes of a geometry are Gmsh's own, are kept, and survive their use" {
  needs gmsh
  geometry flow/part.geo 'Mesh 2; Save "litter.msh";'
  echo 'Include "flow/part.geo";' >-disc.geo
  converge --meshes -disc.geo --levels 2
  holds '.runs | map(.settings["mesh.file"] | test("^meshes/.disc-(1|0.7).msh$")) == [true, true]'
  [ -z "$(find . -name litter.msh)" ]
  local meshes=(weakflow-results/meshes/*)
  gmsh flow/part.geo -clscale 0.7 -bin -parse_and_exit -v 0
  cmp flow/litter.msh "${meshes[0]}"
  converge --meshes "${meshes[0]},${meshes[1]}"
  converge --meshes 4.su2,6.su2
  ls "${meshes[@]}"
}

@test "shards and --resume know a geometry's meshes again" {
  needs gmsh
  geometry disc.geo
  local family=(--meshes disc.geo --size-factors '1,2')
  for k in 1 2; do converge "${family[@]}" --shard $k/2 --out $k; done
  "$WEAKFLOW" report 1 2 --no-report
  cp -r weakflow-results merged
  run -0 converge "${family[@]}" --resume
  [[ $output == *'2 of 2 solves are done'* ]]
  diff -r merged/meshes weakflow-results/meshes
  converge --meshes 4.su2,6.su2
  [ ! -e weakflow-results/meshes ]
}

@test "a geometry's own factor is multiplied, in three dimensions too" {
  needs gmsh
  echo 'SetFactory("OpenCASCADE"); Sphere(1) = {0, 0, 0, 1}; Mesh.MeshSizeMax = 0.25;
    Physical Surface("sides") = {1}; Physical Volume(1) = {1}; Mesh.MeshSizeFactor = 2;' >ball.geo
  converge --meshes ball.geo --size-factors 2,1 --set 'exact.velocity=[y, z, x]'
  holds '.runs | all(.dimension == 3) and .[1].cells > 3*.[0].cells'
}

@test "Gmsh's errors, and factors without effect, are explained" {
  needs gmsh
  geometry disc.geo 'Point(2) = {0, 0;'
  refused 'disc.geo:3: Gmsh says: syntax error' --meshes disc.geo
  geometry disc.geo 'Mesh.MeshSizeFactor = 3; Mesh 2;'
  refused 'They have no effect if' --meshes disc.geo --levels 2
  refused 'exceed the limit' --meshes disc.geo --size-factors 1,1e-4
  geometry disc.geo 'Mesh 2; Mesh.Format = 1; Save "disc.msh";'
  refused 'would overwrite' --meshes disc.geo
}
