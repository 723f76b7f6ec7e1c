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
