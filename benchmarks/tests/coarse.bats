#!/usr/bin/env bats
# The studies on coarse meshes, which try their judges and figures but not their claims.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

@test "each study measures every claim and draws every figure that its solves allow" {
  local studies=(kovasznay step cylinder vortex fraenkel jet enforcement cavity taylor-green) figure
  run -1 "$WEAKFLOW" run "${studies[@]}" --quick --set mesh.refine=2 --quiet
  holds "[.checks[] | select(.measured != null).study] | unique == (\"${studies[*]}\" | split(\" \") | sort)"
  # A study's meshes are all alike here, so a claim about an order may have nothing to measure.
  holds '[.checks[] | select(.measured == null and .verdict != "skipped")]
    | all(.verdict == "fail" and (.claim | test("\\border\\b")))'

  # A figure may be empty only in a study of which --quick has left out a solve.
  local drawable='def drawable: .panels[0] // any(.curves[]?; .points[0]);'
  holds "$drawable"'.studies | all(any(.figures[]; drawable) and (.left_out[0] or all(.figures[]; drawable)))'
  for figure in $(jq -r "$drawable"'.studies[].figures[] | select(drawable).id' weakflow-results/results.json); do
    grep -qE "<img src=\"plots/${figure//[\/.]/-}\.(png|svg)\"" weakflow-results/index.html ||
      { echo "not drawn: $figure" && false; }
  done
  links_resolve weakflow-results
}

@test "run all has every study, and solves that do not converge fail every claim" {
  run -1 "$WEAKFLOW" run all --set mesh.refine=0 --set solver.max_iterations=1
  holds "($("$WEAKFLOW" list --json) | map(.id)) as \$listed
    | (.studies | map(.id)) == \$listed and (.checks | map(.study) | unique) == (\$listed | sort)"
  # The vortex lies between the nodes of so coarse a mesh, and a fluid at rest converges at once.
  # studies.bats tries that study on a finer one.
  holds '.checks | map(select(.study != "vortex")) | all(.verdict == "fail" and .measured == null)'
  links_resolve weakflow-results
}

@test "sensitivity gives the same in shards and resumed, and finds the marks of another set-up wrong" {
  local brief=(run sensitivity --quick --set mesh.refine=1 --set 'time={step: 0.05, end: 0.05}'
    --set 'initial={velocity: [y, 0]}' --no-report)
  run -1 "$WEAKFLOW" "${brief[@]}" --out whole
  holds '.checks[] | select(.id == "sensitivity/marks") | .verdict == "fail" and .measured > 0' whole/results.json
  for shard in 1 2; do "$WEAKFLOW" "${brief[@]}" --shard $shard/2 --out $shard --quiet; done
  run -1 "$WEAKFLOW" report 1 2 --out merged --no-report
  same_results whole merged
  run -1 "$WEAKFLOW" "${brief[@]}" --out whole --resume
  [[ $output != *"converged, "*" cells"* ]]
  same_results whole merged
}
