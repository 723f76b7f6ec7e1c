#!/usr/bin/env bats

load ../../tests/helpers

schema=${WEAKFLOW%/*}/share/case.schema.json

needs_validator() { needs_python jsonschema ruamel.yaml; }

validate() {
  "$PYTHON" "$SOURCE/cli/generate/tests/validate.py" "$schema" "$@"
}

# Adds the required sections that the file lacks.
complete_case() {
  local section
  for section in 'mesh: {grid: {x: [0, 1], y: [0, 1]}}' 'fluid: {viscosity: 1}' \
    'boundaries: {left: wall, right: outflow, bottom: wall, top: wall}'; do
    grep -qi "^${section%%:*}:" "$1" || echo "$section" >>"$1"
  done
}

# Writes a case for each line of the input.
write_cases() {
  local line count=0
  while read -r line; do
    count=$((count + 1))
    echo "$line" >$count.yaml
    complete_case $count.yaml
  done
}

@test "the schema accepts every case file of the sources" {
  needs_validator
  mapfile -t cases < <(cd "$SOURCE" && grep -rl --include='*.yaml' --exclude='bad-*' '^fluid:' \
    benchmarks ./*/tests fuzz/inputs)
  [ ${#cases[@]} -gt 40 ]
  validate "${cases[@]/#/$SOURCE/}"
}

@test "and every case and part of one in the manual" {
  needs_validator
  # A block may show several meshes.
  awk 'function start() { file = (FILENAME ~ /case-file/ ? "part" : "") ++count ".yaml" }
    /^(```|EOF)$/ { file = "" }
    file && /^mesh:/ && meshes[file]++ { start(); meshes[file]++ }
    file { print >file }
    /^```yaml$|^cat >.*\.yaml/ { start() }' \
    "$SOURCE/README.md" "$SOURCE"/docs/*.md
  mapfile -t cases < <(grep -lE '^(mesh|fluid|boundaries):' [0-9]*.yaml && ls part*.yaml)
  [ ${#cases[@]} -ge 9 ]
  for file in "${cases[@]}"; do complete_case "$file"; done
  validate "${cases[@]}"
}

@test "and the other spellings that the parser takes" {
  needs_validator
  write_cases <<'EOF'
FLUID: {Viscosity: 1/40, density: 1.0D0}
method: {enforcement: Strong, balanced: 'FALSE', degree: 3 - 1}
boundaries: {left: WALL, right: {Type: outflow, pressure: max(0, 1, y)}, bottom: wall, top: wall}
mesh: {grid: {x: [0, 1], y: [0, min(1, 2)]}, circles: {left: {center: [9, 0.5], radius: 81.25^0.5}}}
constants: {a: max(1, 2)}
expect: {flux.left: {value: 1, within: 200%}}
initial: Steady
title: 2024
solver:
EOF
  validate ./*.yaml
  for file in *.yaml; do "$WEAKFLOW" solve "$file" --no-report --quiet; done
}

@test "and a case for another solver, which has no mesh, boundaries or time step" {
  needs_validator
  printf '%s\n' 'fluid: {viscosity: 1}' 'exact: {velocity: [y*t, x]}' 'time: {end: 1}' >exact.yaml
  printf '%s\n' 'fluid: {viscosity: 1}' 'probes: {a: [0, 0]}' >probes.yaml
  validate exact.yaml probes.yaml
  "$WEAKFLOW" source exact.yaml --language c
}

@test "it refuses, as the parser does, unknown keys, wrong values and missing keys" {
  needs_validator
  write_cases <<'EOF'
titel: A flow
fluid: {viscosity: 1, densty: 1}
FLUID: {viscosity: 1, time-step: 1}
method: {enforcement: weakly}
method: {degree: 3}
method: {balanced: 2}
boundaries: {left: wal}
boundaries: {left: {velocity: [0, 0]}}
initial: rest
initial: {Velocity: 1}
fluid: {density: 1}
fluid: {viscosity: -1}
fluid:
time: {step: 0.1}
time: {step: 0, end: 1}
mesh: {grid: {x: [0], y: [0, 1]}}
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 1.5}
probes: {a: 1}
format: 2
EOF
  echo 'title: No more' >bare.yaml
  run -1 validate ./*.yaml
  found=$output
  [[ $found == *"bare.yaml: : 'fluid' is a required property"* ]]
  for file in ./*.yaml; do
    [[ $found == *"$file: "* ]] || { cat "$file" && false; }
    run -2 "$WEAKFLOW" solve "$file"
  done
}

@test "it gives editors descriptions, choices and defaults" {
  holds '.properties.method.properties | .enforcement.anyOf[0].enum == ["weak", "strong", "dirichlet"]
    and .gamma2.default == 0.1 and .balanced.default == true
    and .gamma.description == "Nitsche\u0027s penalty γ. Default 100."' "$schema"
}
