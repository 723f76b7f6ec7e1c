#!/usr/bin/env bats
# Bad input exits 2 in seconds and in bounded memory, and leaves earlier results whole.

load helpers

couette=$SOURCE/cli/tests/data/couette.yaml

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  "$WEAKFLOW" solve "$couette" --quiet --out earlier
}

# refused PATTERN SED_SCRIPT [OPTION...]: Couette flow, so edited, is refused with this message.
refused() {
  [ -d results ] || cp -r "$BATS_FILE_TMPDIR/earlier" results
  sed "$2" "$couette" >case.yaml
  run -2 timeout 20 "$WEAKFLOW" solve case.yaml --out results "${@:3}"
  echo "$output"
  # shellcheck disable=SC2053 # a pattern
  [[ $output == *$1* ]] && diff -r "$BATS_FILE_TMPDIR/earlier" results
}

# two_cells X: a mesh for Couette flow, whose right side is at x = X and whose seam is at x = 1.
two_cells() {
  cat <<END
\$MeshFormat
2.2 0 8
\$EndMeshFormat
\$Nodes
6
1 0 0 0
2 1 0 0
3 $1 0 0
4 0 1 0
5 1 1 0
6 $1 1 0
\$EndNodes
\$Elements
3
1 1 1 1 1 4
2 3 1 2 1 2 5 4
3 3 1 2 2 3 6 5
\$EndElements
END
}

@test "keys, boundaries, types and names" {
  refused "case.yaml:4: the key 'density' is repeated; it is first on line 4" 's/density: 3/&, &/'
  refused "case.yaml:11: the key 'Fluid' is repeated; it is first on line 4" 's/^probes/Fluid/'
  refused "case.yaml:8: the mesh has no boundary 'botom'; did you mean 'bottom'\?" 's/bottom:/botom:/'
  refused "case.yaml:7: boundaries.right.type cannot be 'outlet'; expected one of" s/outflow/outlet/
  refused "case.yaml:9: boundaries.top.velocity: in 'u': unknown name 'u'; did you mean 'U'\?" \
    's/\[U, 0/[u, 0/'
}

@test "a newer format is named before all that it may have brought" {
  local newer='format 2 is newer than this weakflow, which reads 1'
  refused "case.yaml:2: $newer" '1s/.*/novel: !kind {[a]: 1}\nformat: 2/' --set novel.key=null
  refused "case.yaml:12: $newer" 's/^fluid.*/fluid: [air, water]/; 12s/.*/format: 2/'
}

@test "numbers that make no sense" {
  refused 'case.yaml:4: fluid.viscosity must not be negative' 's/mu: 0.1/mu: -0.1/'
  refused 'case.yaml:4: fluid.viscosity is 0, and steady' 's/mu: 0.1/mu: 0/'
  refused 'case.yaml:3: mesh.grid.x must ascend, but 1 follows 3' 's/0, 1, 3/0, 3, 1/'
  refused 'case.yaml:10: exact.pressure is not finite at (' 's/pressure: 5/pressure: sqrt(2 - x)/'
  refused 'case.yaml:11: probes.inside: (4, 0.25) is outside the domain' 's/\[2, 0.25/[4, 0.25/'
}

@test "a fine mesh or many steps do not put off a refusal" {
  refused 'profiles.far: the line is outside the domain' '' --set mesh.refine=8 \
    --set 'profiles.far={from: [4, 0], to: [5, 0], intervals: 4000}'
  refused 'exact.pressure is not finite at (*) when t = 0.6' '' --set mesh.refine=4 \
    --set 'time={step: 1e-6, end: 1}' --set boundaries.right.pressure=5 \
    --set 'exact.pressure=sqrt(abs(t - 0.7) - 0.1)'
  # This steady start does not converge, so only a trial ahead of it can refuse the force.
  refused 'force is not finite at (*) when t = ' '' --set 'time={step: 0.1, end: 1}' \
    --set initial=steady --set solver.max_iterations=1 --set 'force=[sqrt(0.5 - t), 0]'
}

@test "inverted and degenerate cells, and truncated files" {
  local from_file='s/^mesh.*/mesh: {file: bad.msh}/; s/left/1/; /right:\|bottom:\|top:/d'
  two_cells 0.5 >bad.msh
  refused 'bad.msh:1[67]: the cell at (*) overlaps a neighbour; one of them is inverted' "$from_file"
  two_cells 1 >bad.msh
  refused 'bad.msh:17: the cell at (1, 0.5) is degenerate' "$from_file"
  two_cells 2 | head -n 10 >bad.msh
  refused 'bad.msh:10: the file ends where * it is truncated' "$from_file"
  refused 'case.yaml:*: invalid YAML: * that starts on line 10' '10s/, pressure.*//; 10q'
}

@test "limits" {
  refused 'case.yaml:3: with mesh.refine 20 the mesh has 4.4e+12 cells and needs about * GiB' \
    's/refine: 1/refine: 20/'
  refused 'time.step gives 1e+09 steps to time.end; the limit is 1000000' '' \
    --set 'time={step: 1e-9, end: 1}'
  refused 'case.yaml:1: nested more than 16 deep' "1s/:.*/: $(printf '[%.0s' {1..1000})/"
  refused 'case.yaml:2: constants.U: * nested more than 100 deep' "s/U: 2/U: $(printf -- '-%.0s' {1..200})2/"
  local k bomb='\&a0 [1, 1]'
  for k in {1..12}; do
    bomb+=", \\&a$k [$(printf "*a$((k - 1)), %.0s" {1..9})1]"
  done
  refused 'case.yaml:1: more than 20000 entries or 4 MiB, with aliases expanded' "1s/:.*/: [$bomb]/"
}

@test "the estimate of memory is held against ulimit -v" {
  ulimit -v $((4 << 20))
  "$WEAKFLOW" --version || skip 'a sanitizer reserves more addresses than that'
  refused 'mesh.refine 10 * needs about * GiB of memory; this machine allows *' 's/refine: 1/refine: 10/'
}
