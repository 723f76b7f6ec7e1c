#!/usr/bin/env bats
# The sphere, the nozzle and the foil, with --quick unless WEAKFLOW_FULL is 1.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

out=$BATS_FILE_TMPDIR/out
results=$out/results.json

setup_file() {
  local quick=(--quick)
  [ "${WEAKFLOW_FULL:-}" != 1 ] || quick=()
  "$WEAKFLOW" run sphere nozzle naca "${quick[@]}" --quiet --out "$out"
}

@test "every claim holds but four of the nozzle's, and --quick skips only the bar in 3D" {
  local expected='{differs: 4, pass: 22, skipped: 2}'
  [ "${WEAKFLOW_FULL:-}" != 1 ] || expected='{differs: 4, pass: 24}'
  holds "[.checks | group_by(.verdict)[] | {(.[0].verdict): length}] | add == $expected" "$results"
  holds '[.checks[] | select(.verdict == "differs").id] == ([2, 3, 9, 10] | map("nozzle/station-\(.)"))' "$results"
}

@test "every value has a bar, and the foil's say what they leave out" {
  holds '[.convergence[] | select(.series != "sphere/quarter")] | length == 25
    and all(.uncertainty > 0 and .leaves_out == if .study == "naca" then ["geometry", "singularity"] else [] end)' \
    "$results"
}

@test "every figure is drawn, and the foil's plots have both of its sides" {
  holds '[.studies[].figures[]] | length == 10 and all(.panels[0] // all(.curves[]; .points[10]))' "$results"
  # At a positive angle the upper side sucks, and only there does the flow separate.
  holds '[.studies[].figures[] | select(.id == "naca/pressure" or .id == "naca/friction").curves[1:][]
      | [.points[] | select(.[0] > 0.05)[1]] | min] as [$upper_p, $lower_p, $upper_f, $lower_f]
    | $upper_p < $lower_p and $upper_f < 0 and $lower_f > 0' "$results"
  links_resolve "$out"
  looks_right "$out"
}

@test "each example meets what it expects" {
  for case in sphere/case sphere/quarter nozzle/case naca/case; do
    "$WEAKFLOW" example "${case%/*}" --quiet
    "$WEAKFLOW" solve "$case.yaml" --no-report --quiet
    holds '.checks | length > 0 and all(.verdict == "pass")'
  done
}

@test "verdicts come from the solves: another viscosity fails" {
  run -1 "$WEAKFLOW" run sphere naca --quick --set fluid.viscosity=1/50 --set mesh.refine=0 --no-report
  holds '[.checks[] | select(.id | endswith("/drag"))] | length == 6 and all(.verdict == "fail" and .measured > 0)'
  run -1 "$WEAKFLOW" run nozzle --quick --set fluid.viscosity=0.035 --set mesh.refine=0 --no-report
  holds '.checks[6:] | all(.verdict == "fail" and .measured > 0)'
}
