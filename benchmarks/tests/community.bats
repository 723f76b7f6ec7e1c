#!/usr/bin/env bats
# The study of the elements and the community's benchmarks, with --quick unless WEAKFLOW_FULL is 1.

load ../../cli/tests/helpers

out=$BATS_FILE_TMPDIR/out
results=$out/results.json
studies=(elements dfg gartling cavity taylor-green ethier-steinman)

setup_file() {
  local quick=(--quick)
  [ "${WEAKFLOW_FULL:-}" != 1 ] || quick=()
  "$WEAKFLOW" run "${studies[@]}" "${quick[@]}" --quiet --out "$out"
}

@test "every claim holds, and only those of the slowest solves are skipped" {
  local expected='{pass: 46, skipped: 10}'
  [ "${WEAKFLOW_FULL:-}" != 1 ] || expected='{pass: 56}'
  holds "[.checks | group_by(.verdict)[] | {(.[0].verdict): length}] | add == $expected" "$results"
  holds '(.checks | all(.basis != "")) and (.runs | all(.status == "converged"))' "$results"
}

@test "each study has a table of its convergence, and plots" {
  holds '([.convergence[].study] | unique | length) == 6
    and (.studies | all(.tables[0].rows[1] and any(.figures[]; .curves[0].points[1])))' "$results"
  links_resolve "$out"
  looks_right "$out"
}

@test "both budgets close in every steady solve" {
  holds '[.runs[] | select(has("history") | not).values | .["energy.imbalance", "momentum.imbalance"]]
    | length >= 78 and all(near(0; 1e-9))' "$results"
}

@test "the example of the cylinder gives the published drag, to 1e-5" {
  "$WEAKFLOW" example dfg
  "$WEAKFLOW" solve dfg/case.yaml --no-report
  holds '.runs[0].values.drag | near(5.57953523384; 5.6e-5)'
}

@test "verdicts come from the solves: a wrong viscosity, mesh or scheme fails" {
  run -1 "$WEAKFLOW" run cavity gartling --set fluid.viscosity=1/400 --set mesh.refine=2 --no-report
  holds '.checks | length == 6 and all(.verdict == "fail")'
  run -1 "$WEAKFLOW" run taylor-green --set time.scheme=euler --set mesh.refine=3 --no-report
  holds '.checks | map(.verdict) == ["fail", "pass"]'
  run -1 "$WEAKFLOW" run ethier-steinman --quick --set method.degree=1 --no-report
  holds '.checks | all((.verdict == "fail") == (.id | test("/[pq]2/")))'
}
