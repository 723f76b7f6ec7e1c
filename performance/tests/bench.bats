#!/usr/bin/env bats
# That scripts/bench works, and judges rightly. Nothing here depends on a time.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

has_meshio() {
  /usr/bin/python3 -c 'import meshio' 2>/dev/null
}

setup() {
  needs time gmsh python3
  has_meshio || skip "not installed: meshio for /usr/bin/python3"
  cd "$BATS_TEST_TMPDIR" || return
}

setup_file() {
  has time gmsh python3 && has_meshio || return 0
  BUILD_DIR=$(dirname "$WEAKFLOW") "$SOURCE/scripts/bench" --smoke --rounds 1 --out "$BATS_FILE_TMPDIR"
}

# missed FILTER: the targets that are missed, if ideal measurements are changed by the filter.
missed() {
  jq --slurp 'map(.seconds = (.cells // 1) / (.threads // 1) | .bytes = .cells)
    | map(if .work == "shared" then .threads = 2 | .seconds = .cells / 2 else . end)
    | . + [map(select(.work == "alone"))[1] | .work = "peer" | .seconds *= 11 | .bytes *= 6]
    | map(if .work == "stretched" then .cpu = (if .linear == "direct" then 1 else 0.9 end) else . end)
    | . + [map(select(.work == "small"))[0] | (.work = "sphere"), (.work = "simpleFoam" | .seconds *= 5.5 | .bytes *= 1.1)]
    | map(select(.work != "drag") | if .work == "spatial" then .cpu = .unknowns | .bytes = .unknowns else . end)
    | . + [(["weakflow", 1], ["FreeFEM", 4], ["DOLFINx", 5]) as [$solver, $pace] | range(1; 7) as $size
      | {work: "drag", $solver, $size, cpu: ($pace * $size), drag: (5.57953523384 + pow(10; -$size - 2))}]
    | map('"$1"')' "$BATS_FILE_TMPDIR/measurements.jsonl" |
    jq --from-file "$SOURCE/performance/summary.jq" |
    jq --raw-output '[.holds, (.targets[] | select(.is_met | not).what)] | map(tostring) | join("; ")'
}

@test "it writes a table and plots, and without the peer its targets are missed" {
  holds '.targets | (.[:3] | all(.measured == null and .is_met == false)) and (.[3:5] | all(.measured > 0))' \
    "$BATS_FILE_TMPDIR/summary.json"
  holds '.holds == false and (.limits | all(. > 0))' "$BATS_FILE_TMPDIR/summary.json"
  grep -q '^| Speed against DOLFINx.*not measured.*MISSED' "$BATS_FILE_TMPDIR/table.md"
  [ -s "$BATS_FILE_TMPDIR/plots.png" ]
}

@test "each target can be missed" {
  [ "$(missed .)" = true ]
  [[ $(missed 'if .work == "peer" then .seconds *= 0.9 else . end') == "false; Speed against"* ]]
  [ "$(missed 'if .work == "peer" then .bytes *= 0.8 else . end')" = "false; Its memory over ours" ]
  [[ $(missed 'if .work == "peer" then .errors[2] *= 1.001 else . end') == "false; Relative diff"* ]]
  [[ $(missed 'if .cells == 192 then .seconds *= 0.7 else . end') == "false; Time per cell"* ]]
  [[ $(missed 'if .cells == 192 then .bytes *= 0.9 else . end') == "false; Memory per cell"* ]]
  [[ $(missed 'if .work == "shared" then .seconds *= 1.4 else . end') == "false; Speed of two"* ]]
  [[ $(missed 'if .work == "studies" then .seconds = 121 else . end') == "false; Seconds for"* ]]
  [[ $(missed 'if .unknowns == 2916 then .cpu *= 1.4 else . end') == "false; Time per unknown"* ]]
  [[ $(missed 'if .unknowns == 2916 then .bytes *= 1.2 else . end') == "false; Memory per unknown"* ]]
  [[ $(missed 'if .work == "judged" and .cells == 400 then .seconds *= 1.4 else . end') == "false; Judging: time"* ]]
  [[ $(missed 'if .work == "judged" and .cells == 400 then .bytes *= 1.2 else . end') == "false; Judging: memory"* ]]
  [[ $(missed 'if .work == "spatial" then .bytes *= 2e6 else . end') == "false; GiB for"* ]]
}

@test "each target on Gmsh's meshes and on stretched cells can be missed" {
  only() { [[ $(missed "if $2 else . end") =~ ^false\;\ $1[^\;]*$ ]]; }
  only 'Speed against simpleFoam' '.work == "simpleFoam" then .seconds *= 0.9'
  only 'Speed against simpleFoam' '.work == "simpleFoam" then .seconds = null'
  only 'Our memory over' '.work == "sphere" then .bytes *= 1.2'
  only 'Time per cell, cylinder' '.work == "small" then .seconds /= 1.6'
  only 'Cycles for each' '.work == "small" then .cycles = 16 * .iterations'
  only 'Cycles for each' '.work == "small" then .fallbacks = 1'
  only 'Speed of two' '.work == "large" and .threads == 2 then .seconds *= 1.3'
  only 'Speed of two' '.work == "million" and .threads == 2 then .seconds *= 1.3'
  only 'GiB for' '.work == "million" then .bytes = 2.2e9'
  only 'Time against the direct' '.element == "P2 triangles" and .linear == "auto" then .cpu = 1.1'
  only 'Relative difference of their energies' '.linear == "auto" then .energy *= 1 + 1e-7'
}

@test "the time to an error is against the better peer, and a lucky mesh does not count" {
  goal() { echo "Speed to an error of $1 in the drag, against the better peer"; }
  [ "$(missed 'if .solver == "DOLFINx" then .cpu /= 2 else . end')" = "false; $(goal 1e-4); $(goal 1e-5)" ]
  [ "$(missed 'if .solver == "FreeFEM" and .size == 1 then .drag = 5.57953523384 else . end')" = "false; $(goal 1e-4)" ]
  [ "$(missed 'if .solver == "weakflow" and .size == 3 then .drag = 5.6 else . end')" = "false; $(goal 1e-4)" ]
  [[ $(missed 'if .solver == "weakflow" and .size == 6 then .drag = null else . end') == *"$(goal 1e-6)" ]]
}
