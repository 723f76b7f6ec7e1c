#!/usr/bin/env bats
# What users have stored in format 1 must open in every later version. The files in format-1/ were
# written by version 0.1.0: never change them, and give a new format a folder of its own.
# shellcheck disable=SC2016 # variables of jq's

load helpers

setup() {
  cp -r "$SOURCE/cli/tests/format-1/." "$BATS_TEST_TMPDIR"
  cd "$BATS_TEST_TMPDIR" || return
}

@test "its cases give the same settings, and values under the same names" {
  "$WEAKFLOW" solve plane.yaml --out plane --no-report
  "$WEAKFLOW" solve space.yaml --out space --no-report
  # The values were solved to 1e-9 of their scales; the margin is that of a baseline. One
  # is a result that docs/walls.md lists as corrected: the force on a wall whose velocity varies.
  jq --exit-status --slurp '[.[1:][].runs[0]] as $new | .[0].runs | length == 2 and all(
    . as $old | ($new[] | select(.id == $old.id)) as $run
    | ($old | keys) - ($run | keys) == ["field"]
      and (.settings | to_entries | all($run.settings[.key] == .value))
      and (.values | del(.["force.bottom.z"]) | to_entries | all(($run.values[.key] - .value | fabs) <= 1e-7 * $old.scales[.key])))' \
    results/results.json plane/results.json space/results.json
}

@test "its baseline is read whole, and holds but for the corrected force" {
  run -1 --separate-stderr "$WEAKFLOW" check plane.yaml space.yaml --baseline baseline.yaml --json
  echo "$output" >found.json
  holds "[.checks[] | select(.source == \"baseline\")] | length == $(grep -c '^    ' baseline.yaml)" found.json
  # The shear stress μ ∂vy/∂z = 1 acts on the wall's projected area of 4.
  holds '[.checks[] | select(.verdict != "pass")] | length == 1 and .[0].id == "space/baseline/force.bottom.z"
    and (.[0].measured - .[0].expected | near(4; 1e-6))' found.json
}

@test "its results are redrawn with their flows, compared, and may be replaced" {
  cp results/results.json stored.json
  run -0 "$WEAKFLOW" report results
  [[ $output == *"3 claims hold, 0 fail. 2 solves converged."* ]]
  cmp stored.json results/results.json
  links_resolve results
  [ "$(grep -c '<img' results/index.html)" = "$(jq '[.studies[].figures[]] | length' stored.json)" ]
  [[ -s results/fields/plane.1.vtu && -s results/fields/space.vtu && -s results/histories/plane.csv ]]
  "$WEAKFLOW" diff stored.json results --json >changes.json
  holds '.values == [] and .verdicts == []' changes.json
  "$WEAKFLOW" solve space.yaml --out results --no-report
}

@test "a newer format is refused, whatever else it holds" {
  sed -i 's/^format: 1/novelty: [1]\nformat: 2/' plane.yaml baseline.yaml
  echo '{"provenance": 0, "checks": {}, "format": 2}' >results/results.json
  for command in 'solve plane.yaml' 'check space.yaml --baseline baseline.yaml' 'report results' \
    'check space.yaml --baseline baseline.yaml --update' 'diff results results' \
    'solve space.yaml --out results'; do
    read -ra words <<<"$command"
    run -2 "$WEAKFLOW" "${words[@]}"
    [[ $output == *"format 2 is newer than this weakflow"* ]]
  done
}
