#!/usr/bin/env bats
# Flows in time, and the method's variants.
# shellcheck disable=SC2016 # variables of jq's

load helpers

decay=$SOURCE/cli/tests/data/decay.yaml
couette=$SOURCE/cli/tests/data/couette.yaml

@test "a flow in time has its values at the end, its history, its profiles and its pictures" {
  "$WEAKFLOW" solve "$decay"
  holds '.runs[0] | .steps == 10 and .time == 1 and .time_step == 0.1 and .field.times == [0, 0.5, 1]
    and (.history | map(length) | unique == [11]) and .history.energy[0] == .values["energy.initial"]
    and .history.energy[-1] == .values.energy and .values["error.velocity_l2"] < 0.01'
  holds '.runs[0].values | (.["profile.floor.vx.max"] | near(-1 | exp; 0.003))
    and (.["profile.floor.vx.variation"] | near(2 * (-1 | exp); 0.006))
    and (.["profile.floor.asymmetry"] | near(0; 1e-4))'
  [ "$(wc -l <weakflow-results/histories/decay.csv)" = 12 ]
  grep -q '^t,energy,' weakflow-results/histories/decay.csv
  [ "$(head -n 1 weakflow-results/profiles/decay-1-floor.csv)" = x,y,p,vx,vy ]
  links_resolve weakflow-results
  looks_right weakflow-results
}

@test "the budget can be added up again from the history's file" {
  "$WEAKFLOW" solve "$decay" --set method.enforcement=strong
  awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) name[i] = $i }
    NR > 2 { miss = ($2 - before) / 0.1
      for (i = 1; i <= NF; i++) miss += $i * ((name[i] ~ /^dissipation/) - (name[i] == "energy.work"))
      closed += miss * miss < 1e-18 }
    { before = $2 } END { exit closed != 10 }' weakflow-results/histories/decay.csv
}

@test "a step that does not divide the end is shortened" {
  "$WEAKFLOW" solve "$decay" --no-report --set time.step=0.3 --set expect=null
  holds '.runs[0].history.t == [0, 0.25, 0.5, 0.75, 1]'
}

@test "a flow that starts from its steady state stays there" {
  "$WEAKFLOW" solve "$couette" --no-report --set 'time={step: 1, end: 3}' --set initial=steady
  holds '.runs[0].history.energy | length == 4 and all(near(6; 1e-9))'
  "$WEAKFLOW" solve "$couette" --no-report --set 'time={step: 1, end: 3}' --set expect=null
  holds '.runs[0].history.energy[0] == 0'
}

@test "each variant of the method is another method" {
  for variant in enforcement={weak,strong} balanced=false normals=curve cell_size=diameter; do
    "$WEAKFLOW" solve "$SOURCE/benchmarks/fraenkel/case.yaml" --no-report --json --set mesh.refine=1 \
      --set time.end=0.1 --set boundaries.outlet=characteristic --set "method.$variant"
  done | jq --slurp 'map(.runs[0].values.energy)' >energies.json
  holds 'sort | length == 5 and ([.[:-1], .[1:]] | transpose | all(.[1] - .[0] > 1e-7))' energies.json
}

@test "a blow-up exits 1 with its time, and keeps its history" {
  run -1 "$WEAKFLOW" solve "$decay" --set method.gamma=0 --set boundaries.top=wall --set time.step=0.002
  [[ $output == *"(blow-up). It stopped at t = "* ]]
  holds '.runs[0] | .status == "blow-up" and .values == {} and .time < 1 and .history.t[-1] == .time'
  [ "$(wc -l <weakflow-results/histories/decay.csv)" -gt 2 ]
  links_resolve weakflow-results
}

@test "data that fail later are refused with their time, and steps already taken are kept" {
  run -2 "$WEAKFLOW" solve "$decay" --set 'force=[sqrt(0.75 - t), 0]'
  [[ $output == *"force is not finite at ("*") when t = 0.8" && ! -e weakflow-results/results.json ]]
  run -2 "$WEAKFLOW" solve "$decay" --set 'force=[1/(t - 0.5), 0]' --set time.step=1/38
  [[ $output == *"when t = 0.5" ]]
  holds '.runs[0] | .status == "bad-input" and .steps == 18 and .values == {}'
}

@test "an exact solution may be singular at the start" {
  "$WEAKFLOW" solve "$couette" --no-report --set expect=null --set mesh.refine=3 \
    --set 'time={step: 0.01, end: 1}' --set 'exact={velocity: [U*erfc((1 - y)/sqrt(4*t*mu/3)), 0]}'
  holds '.runs[0].history["error.velocity_l2"] | .[0] == null and .[-1] < 0.01'
}

@test "a blow-up is told from a stall even where the stabilisation outdoes the boundary" {
  run -1 "$WEAKFLOW" solve "$SOURCE/benchmarks/step/case.yaml" --no-report --set time.step=0.5 \
    --set boundaries.outlet=do-nothing
  holds '.runs[0].status == "blow-up"'
}

@test "every output has its history and its plot, whatever its name or size" {
  "$WEAKFLOW" solve "$decay" --set 'outputs={profile.z: t, huge: (2*t - 1)*1.5e308}' --set expect=null
  holds '.runs[0].history | .["profile.z"] == .t'
  [ -s weakflow-results/plots/decay-output-2.svg ]
}

@test "a steady start stays steady however short the step, and a step that costs accuracy is named" {
  local start=(solve "$SOURCE/benchmarks/cylinder/case.yaml" --set mesh.refine=2 --no-report)
  local stays='.runs[0].history.drag | length == 4 and max - min < 1e-4 and (.[0] | near(4.035; 0.05))'
  run -0 "$WEAKFLOW" "${start[@]}" --set 'time={step: 1e-3, end: 3e-3}' --set initial=steady
  holds "$stays"
  [[ $output != *method.c_dt* ]]
  "$WEAKFLOW" "${start[@]}" --set 'time={step: 1e-3, end: 3e-3}' --set 'initial={viscosity: 1.0000000001*mu}'
  holds "$stays"
  run -0 "$WEAKFLOW" "${start[@]}" --set 'time={step: 1e-7, end: 3e-7}' --set initial=steady
  [[ $output == *"time.step is so short"*method.c_dt* ]]
  run -0 "$WEAKFLOW" "${start[@]}" --set 'time={step: 1e-7, end: 3e-7}' --set initial=steady --set method.c_dt=0
  holds "$stays"
  [[ $output != *"so short"* ]]
}

@test "a stall gets advice that suits the case" {
  local fast=(solve "$SOURCE/benchmarks/cylinder/case.yaml" --set constants.mu=1/1000 --set mesh.refine=1 --no-report)
  run -1 "$WEAKFLOW" "${fast[@]}"
  [[ $output == *"add a time section"* && $output != *time.step* ]]
  run -1 "$WEAKFLOW" "${fast[@]}" --set 'time={step: 0.1, end: 1}' --set initial=steady
  [[ $output == *"no steady state to start from"* && $output != *time.step* ]]
  run -1 "$WEAKFLOW" "${fast[@]}" --set 'time={step: 100, end: 1000}'
  [[ $output == *"shorten time.step"* ]]
}
