#!/usr/bin/env bats
# The check on a user's own cases.

load helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cat >duct.yaml <<'YAML'
constants: {H: 1, U: 1, mu: 0.01, rho: 1, level: 0, k: 1, nought: 0}
mesh: {grid: {x: [0, H, 3*H], y: [0, H]}, refine: 3}
fluid: {viscosity: mu, density: rho}
boundaries:
  left: {type: inflow, velocity: [6*U*y*(H - y)/H^2, 0]}
  right: {type: outflow, pressure: level}
  bottom: wall
  top: wall
probes: {centre: [H, H/2]}
outputs: {small: k*1e-6*energy, zero: nought*1e-20}
YAML
}

check() { "$WEAKFLOW" check duct.yaml --baseline base.yaml "$@"; }

# failing ARGUMENT...: the ids of the checks that fail.
failing() {
  check --json "$@" 2>/dev/null | jq -r '[.checks[] | select(.verdict == "fail").id] | join(" ")'
}

@test "a recorded case passes, and fails with a viscosity 0.1% off" {
  run -2 check
  run -0 check --update
  [[ $output == *"duct: added with "* ]]
  grep -x 'format: 1' base.yaml
  run -0 check
  run -1 check --set fluid.viscosity=0.01001
  [[ $output == *baseline/force.bottom.x*"Repeat with: "*" --set fluid.viscosity=0.01001"* ]]
}

@test "so does water in a narrow duct, under the atmosphere's pressure" {
  sed -i 's/H: 1, U: 1, mu: 0.01, rho: 1, level: 0/H: 1e-3, U: 0.01, mu: 1e-3, rho: 1e3, level: 101325/' \
    duct.yaml
  check --update
  OPENBLAS_CORETYPE=Prescott check
  [[ $(failing --set constants.mu=1.001e-3) == *force.bottom.x* ]]
  check --update --set constants.H=0.1 --set constants.U=1e-3
  run -1 check --set constants.H=0.1 --set constants.U=1e-3 --set constants.mu=1.001e-3
}

@test "an update warns where round-off or a loose tolerance could hide a change" {
  local warning="Warning: the speeds of duct are held only to"
  run -0 check --update --set constants.level=1e10
  [[ $output != *$warning* ]]
  run -0 check --update --set 'force=[0, -1e10]' --set 'boundaries.right.pressure=-1e10*y'
  [[ $output == *$warning* ]]
  run -0 check --update --set solver.tolerance=1e-4
  [[ $output == *$warning* ]]
}

@test "a pulse that comes late fails, though the flow ends the same" {
  local pulse=(--set 'time={step: 0.05, end: 5}' --set mesh.refine=1 --set constants.mu=1
    --set 'boundaries.left.velocity=[y*(1 - y)*exp(-30*(t - k)^2), 0]')
  check "${pulse[@]}" --update
  run -0 failing "${pulse[@]}" --set constants.k=1.05
  [[ $output == "duct/baseline/energy.moment "*history/force.top.x/slope* && $output != *baseline/force.* ]]
}

@test "another history of a force fails, though the energy's history and the end are the same" {
  local pulse=(--set 'time={step: 0.25, end: 1}' --set mesh.refine=1 --set outputs=null
    --set 'boundaries.right.pressure=k*(t == 0.5)')
  check "${pulse[@]}" --update
  run -0 failing "${pulse[@]}" --set constants.k=1.001
  [[ $output == *history/force.top.y/mean* && $output != *baseline/force.* && $output != *energy* ]]
  # A baseline without the moments still passes, and an update adds them.
  sed -i '/history\//d' base.yaml
  check "${pulse[@]}" --set constants.k=1.001
  run -0 check "${pulse[@]}" --update
  [[ $output == *"history/force.top.y/mean goes from nothing"* ]]
}

@test "an impulsive start on thin cells reaches the check's tolerance" {
  local settings=(--set 'mesh.grid.y=[0, 1e-4, 0.01, 1]' --set 'time={step: 1e-5, end: 3e-5}')
  check "${settings[@]}" --update
  OPENBLAS_CORETYPE=Prescott check "${settings[@]}"
  run -1 check "${settings[@]}" --set constants.mu=0.01001
}

@test "a flow in time is recorded, with its expectations judged as well" {
  run -0 "$WEAKFLOW" check "$SOURCE/cli/tests/data/decay.yaml" --baseline base.yaml --update
  run -1 "$WEAKFLOW" check "$SOURCE/cli/tests/data/decay.yaml" --baseline base.yaml --set constants.mu=0.5005
  run -1 "$WEAKFLOW" check "$SOURCE/cli/tests/data/decay.yaml" --baseline base.yaml --set expect.rate.value=3
  [[ $output == *"1 fails"* ]]
}

@test "a small value and a zero have their own scales" {
  check --update
  [ "$(failing --set constants.k=1.00001)" = duct/baseline/small ]
  [ "$(failing --set constants.nought=1)" = duct/baseline/zero ]
  # Zero by symmetry: round-off in it passes, and a slight tilt of the inflow does not.
  grep 'probe.centre.vy: {value: 0,' base.yaml
  [[ $(failing --set 'boundaries.left.velocity=[6*y*(1 - y), 1e-4]') == *probe.centre.vy* ]]
  [ -z "$(failing --set solver.tolerance=1e-13)" ]
}

@test "a value that is missing, new or not finite fails" {
  check --update
  [ "$(failing --set outputs.small=null)" = duct/baseline/small ]
  [ "$(failing --set outputs.other=1)" = duct/baseline/other ]
  [[ $(failing --set 'outputs.zero=sqrt(-energy)') == *duct/baseline/zero* ]]
  cp duct.yaml other.yaml
  run -1 "$WEAKFLOW" check other.yaml --baseline base.yaml
  [[ $output == *"The baseline has no such run"* ]]
}

@test "an output is recorded, though it is named like a value that is not" {
  check --update --set outputs.oscillation.mine=k
  [ "$(failing --set outputs.oscillation.mine=2*k)" = duct/baseline/oscillation.mine ]
}

@test "more iterations than the slack allows fail, and fewer pass" {
  check --update
  sed -i 's/newton.iterations: .*/newton.iterations: {value: 1, below: 3}/' base.yaml
  [ "$(failing)" = duct/baseline/newton.iterations ]
  sed -i 's/newton.iterations: .*/newton.iterations: {value: 50, below: 66}/' base.yaml
  check
}

@test "an update prints what it changes, and touches nothing else" {
  cp "$SOURCE/cli/tests/data/couette.yaml" .
  check couette.yaml --update
  cp base.yaml first.yaml
  run -0 check --update --set solver.tolerance=1e-13
  [[ $output == *"base.yaml is unchanged."* ]]
  cmp base.yaml first.yaml
  run -0 --separate-stderr check --update --set constants.k=2
  [[ ${#lines[@]} = 2 && ${lines[0]} == "duct: small goes from 1.79"*" to 3.59"* ]]
  [ "$(diff first.yaml base.yaml | grep -c '^[<>]')" = 2 ]
}

@test "an update refuses a failed run, and keeps the baseline" {
  run -1 check --update --set solver.max_iterations=1
  [ ! -e base.yaml ]
  check --update
  cp base.yaml first.yaml
  for setting in solver.max_iterations=1 'outputs.small=log(-energy)' 'expect.energy={below: 0}'; do
    run -1 check --update --set constants.mu=0.02 --set "$setting"
    [[ $output == *"Nothing is recorded"* ]]
    cmp base.yaml first.yaml
  done
}

@test "allow widens one tolerance, and outlives an update" {
  check --update
  sed -i '/small:/s/}/, allow: 1%}/' base.yaml
  check --set constants.k=1.009
  run -1 check --set constants.k=1.011
  check --update --set constants.k=2
  check --set constants.k=2.018
}

@test "cases of one name are told apart, and odd names stay text" {
  needs xmllint
  local odd="it's <a> & \"é\": \$(b)"
  mkdir a b
  cp duct.yaml a/case.yaml
  cp duct.yaml "$odd.yaml"
  sed 's/U: 1/U: 2/' duct.yaml >b/case.yaml
  "$WEAKFLOW" check a/case.yaml b/case.yaml "$odd.yaml" --baseline base.yaml --update
  (cd b && "$WEAKFLOW" check case.yaml --baseline ../base.yaml)
  run -1 "$WEAKFLOW" check "$odd.yaml" --baseline base.yaml --set constants.k=2 --junit junit.xml
  [ "$(xmllint --xpath 'string(//testcase[failure]/@classname)' junit.xml)" = "$odd" ]
  run -1 bash -c "$(sed -n 's/.*Repeat with: //p' <<<"$output")"
  [[ $output == *"FAIL  $odd "* ]]
}

@test "a case is known by its path from the baseline, wherever both are" {
  mkdir -p one/a one/b
  cp duct.yaml one/a/case.yaml
  sed 's/U: 1/U: 2/' duct.yaml >one/b/case.yaml
  "$WEAKFLOW" check one/a/case.yaml --baseline one/new/base.yaml --update
  run -0 "$WEAKFLOW" check one/b/case.yaml --baseline one/new/base.yaml --update
  [[ $output == *"b/case: added"* ]]
  mv one two
  "$WEAKFLOW" check two/*/*.yaml --baseline two/new/base.yaml --json >found.json
  holds '.runs | map(.id) == ["a/case", "b/case"]' found.json
  check --update
  mv duct.yaml two
  run -0 "$WEAKFLOW" check two/duct.yaml --baseline base.yaml
  [[ $output == *namesake* ]]
  mkdir cylinder
  cp two/duct.yaml cylinder/long.yaml
  run -2 "$WEAKFLOW" check cylinder cylinder/long.yaml --baseline base.yaml
  run -2 "$WEAKFLOW" check base.yaml --baseline base.yaml
}

@test "updates side by side lose nothing" {
  for k in 1 2 3 4; do cp duct.yaml $k.yaml; done
  printf '%s\n' ./?.yaml | xargs -P 4 -n 1 "$WEAKFLOW" check --baseline base.yaml --update
  "$WEAKFLOW" check ./?.yaml --baseline base.yaml
}

@test "--junit replaces no case and no baseline" {
  cp duct.yaml first.yaml
  run -2 check --update --junit base.yaml
  check
  run -2 check --junit duct.yaml
  cmp duct.yaml first.yaml
}

@test "a file that is no baseline is named, and never replaced" {
  cp duct.yaml base.yaml
  run -2 check --update
  [[ $output == *"base.yaml:1: not a baseline"* ]]
  cmp duct.yaml base.yaml
  run -2 "$WEAKFLOW" check duct.yaml
  [[ $output == *--baseline* ]]
}

@test "a baseline of a newer format is refused, and never replaced" {
  printf 'cases: [!novel {<<: 1}]\nformat: 2\n' | tee newer.yaml >base.yaml
  for option in --quiet --update; do
    run -2 check $option
    [[ $output == *"base.yaml:2: format 2 is newer than this weakflow, which reads 1" ]]
  done
  cmp newer.yaml base.yaml
}

@test "with --out the findings are a results folder, whose page looks right" {
  check --update
  run -1 check --set constants.k=2 --out found
  holds '.checks | map(select(.verdict == "fail")) | length == 1 and (.[0].repeat | test("k=2"))' \
    found/results.json
  run -1 "$WEAKFLOW" report found
  looks_right found
}
