#!/usr/bin/env bats
# `compare`, and `example`.
# shellcheck disable=SC2016,SC2030,SC2031 # variables of jq's; a helper runs in its test's subshell

load helpers

couette=$SOURCE/cli/tests/data/couette.yaml
layer=$SOURCE/benchmarks/enforcement/layer.yaml

# row MEASURE FILTER: true of that row of the table, without its name.
row() {
  holds "[.studies[0].tables[0].rows[] | select(.[0] == \"$1\")] | length == 1 and (.[0][1:] | $2)"
}

@test "by default it sets weak beside strong, and each is what solve gives" {
  "$WEAKFLOW" solve "$layer" --set method.enforcement=strong --no-report --out alone
  "$WEAKFLOW" compare "$layer"
  holds '.runs | map([.id, .settings["method.enforcement"]])
    == [["layer/weak", "weak"], ["layer/strong", "strong"]]'
  holds ".runs[1].values == $(jq '.runs[0].values' alone/results.json)"
  row leak.bottom '.[0] > 1e-3 and .[1] < 1e-14 and .[2] == "strong"'
  for measure in error.velocity_l2 oscillation.bottom energy 'Newton iterations' seconds; do
    row "$measure" '.[:2] | all(. > 0)'
  done
  links_resolve weakflow-results
}

@test "it ranks from the numbers: a clamped wall oscillates in a thin layer" {
  run -0 "$WEAKFLOW" compare "$layer" --set constants.mu=1e-6 --no-report \
    --vary 'Method.Enforcement=dirichlet, weak'
  row oscillation.bottom '.[0] > 0.1 and .[1] < 0.01 and .[2] == "weak"'
  [[ $output == *"Least with weak: "*error.velocity_l2* ]]
}

# wiggle VX AMPLITUDE: on 16 × 16 cells that velocity oscillates so much at the floor.
wiggle() {
  "$WEAKFLOW" solve "$layer" --set 'mesh={grid: {x: [0, 1], y: [0, 1]}, refine: 4}' --no-report --quiet \
    --set profiles=null --set time.end=0.05 --set "initial={velocity: [$1, -1]}"
  holds ".runs[0].history[\"oscillation.bottom\"][0] | near($2; 1e-12)"
}

@test "an oscillation is a zigzag along the wall or across it, and no step, hump or distant one" {
  wiggle '1 + 0.3*cos(16*pi*x)' 0.3
  wiggle '1 + 0.2*cos(16*pi*y)' 0.2
  wiggle '(x > 0.5) + (y > 0.1)' 0
  wiggle 'sin(5*x + 9*y)' 0
  wiggle '(y > 0.4)*cos(16*pi*x)' 0
}

@test "the pictures share a scale, and the difference is that of the flows" {
  run -0 "$WEAKFLOW" compare "$couette" --set expect=null --vary constants.U=2,5
  [[ $output == *"not ranked"* ]]
  top() { sed -n 's/^set cbrange \[0:\(.*\)\]/\1/p' "weakflow-results/plots/couette-$1.gp"; }
  jq -en "($(top speed) - 5 | fabs) < 0.02 and ($(top velocity-difference) - 3 | fabs) < 0.02"
}

@test "with levels it extrapolates each variant" {
  run -0 "$WEAKFLOW" compare "$SOURCE/benchmarks/cylinder/case.yaml" --set mesh.refine=2 --levels 3 \
    --no-report
  holds '[.convergence[] | select(.quantity == "drag").series] == ["case/weak", "case/strong"]'
  row 'drag: extrapolated' 'all(.[:2][]; near(4.0353; 0.001))'
  [[ $output == *"lift is not ranked"* && $output != *"estimated error of lift"* ]]
}

@test "it ranks estimated errors only where the variants tend to one limit" {
  local decay=(compare "$SOURCE/cli/tests/data/decay.yaml" --levels 3 --set expect=null --no-report)
  run -0 "$WEAKFLOW" "${decay[@]}" --set mesh.refine=3 --vary time.scheme=euler,bdf2
  [[ $output == *"rate is not ranked"*"different limits"* && $output != *"estimated error"* ]]
  "$WEAKFLOW" "${decay[@]}" --set time.step=0.25 --vary mesh.refine=2,3
  row 'estimated error of rate' '(.[0]/.[1] | near(4; 1)) and .[2] == "refine=3"'
}

@test "several keys give all combinations, and values may hold commas" {
  "$WEAKFLOW" compare "$couette" --set expect=null --vary 'force=[0, 0],[max(1, 2), 0]' \
    --vary method.gamma=1/2,1.2 --quiet
  holds '.runs | map([.varied.force, .settings["method.gamma"]])
    == [["[0, 0]", 0.5], ["[0, 0]", 1.2], ["[max(1, 2), 0]", 0.5], ["[max(1, 2), 0]", 1.2]]'
  holds '.runs | map(.field.file) | unique | length == 4'
}

@test "a variant that fails is shown beside the others, and exits 1" {
  run -1 "$WEAKFLOW" compare "$SOURCE/benchmarks/cylinder/case.yaml" --set mesh.refine=1 \
    --vary solver.max_iterations=1,400
  row drag '.[0] == null and (.[1] | near(4.347; 0.001))'
  row leak.cylinder '.[2] == ""'
  links_resolve weakflow-results
}

refused() {
  run -2 "$WEAKFLOW" compare "$couette" "${@:2}"
  [[ $output == *"$1"* && ! -e weakflow-results ]]
}

@test "bad variations are refused before any solve" {
  refused "--vary method.enforcement=strnog: " --vary method.enforcement=weak,strnog
  refused "did you mean 'gamma'?" --vary method.gama=1,2
  refused "two values or more" --vary method.gamma=1
  refused "two values or more" --vary method.gamma
  refused "a value is empty" --vary method.gamma=1,,2
  refused "a value is repeated" --vary method.gamma=1,1
  refused "varied twice" --vary method.gamma=1,2 --vary METHOD.gamma=3,4
  refused "both set and varied" --set method.enforcement=dirichlet
  refused "limit of 12 variants" --vary method.gamma=1,2,3,4 --vary method.c_st=1,2,3,4
}

@test "every study's example is whole, wherever it is put" {
  for study in $("$WEAKFLOW" list --json | jq -r '.[].id'); do
    "$WEAKFLOW" example "$study" "my flows/$study"
    cmp "my flows/$study/case.yaml" "$SOURCE/benchmarks/$study/case.yaml"
    shear='y, 0'
    ! grep -qw 'z:' "my flows/$study/case.yaml" || shear='y, 0, 0'
    unexpected=()
    ! grep -q '^expect:' "my flows/$study/case.yaml" || unexpected=(--set expect=null)
    time='time={step: 0.01, end: 0.01}'
    if grep -q '^statistics:' "my flows/$study/case.yaml"; then
      time='time={step: 0.01, end: 0.02}'
      unexpected+=(--set statistics.from=0)
    fi
    "$WEAKFLOW" solve "my flows/$study/case.yaml" --set mesh.refine=1 --no-report --quiet "${unexpected[@]}" \
      --set "$time" --set "initial={velocity: [$shear]}"
  done
  [ "$(find 'my flows' -name '*.yaml' | wc -l)" -ge 7 ]
}

@test "an example never replaces a user's edits" {
  "$WEAKFLOW" example step
  "$WEAKFLOW" example step
  echo '# mine' >>step/case.yaml
  rm step/step.msh
  run -2 "$WEAKFLOW" example step
  [[ $output == *"step/case.yaml exists and differs"* && $(<step/case.yaml) == *mine && ! -e step/step.msh ]]
  run -2 "$WEAKFLOW" example stpe
  [[ $output == *"did you mean 'step'?"* ]]
}

@test "an output is not taken for a wall, whatever its name" {
  "$WEAKFLOW" compare "$couette" --no-report --set outputs.oscillation.mine=3
  row oscillation.mine '.[:2] == [3, 3]'
}

@test "a long label loses its middle, and no part of a letter" {
  long=x$(printf 'é%.0s' {1..60})
  "$WEAKFLOW" compare "$SOURCE/cli/tests/data/couette.yaml" --vary "title=$long,b" \
    --vary method.enforcement=weak,strong --no-report
  holds '.runs[1].variant | test("^xé+…é+, strong \\(2\\)$")'
}

@test "a case's warning is printed once for all its variants, even when quiet" {
  run -0 "$WEAKFLOW" compare "$SOURCE/cli/tests/data/couette.yaml" --set constants.Ree=100 --no-report --quiet
  [[ ${#lines[@]} = 1 && $output == "weakflow: warning: --set constants.Ree=100: "*"never used"* ]]
}
