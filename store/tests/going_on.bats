#!/usr/bin/env bats
# --resume with a later end.
# shellcheck disable=SC2030,SC2031 # the helpers run in their test's own shell

load ../../cli/tests/helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp "$SOURCE/cli/tests/data/pulse.yaml" case.yaml
}

solve() { "$WEAKFLOW" solve case.yaml "$@"; }
plain=(--set statistics=null --set outputs.strouhal=null)

@test "a finished run goes on, again and again, to what one long run gives" {
  solve --out whole --quiet
  solve --out out --quiet --set constants.T=0.625 "${plain[@]}"
  run -0 solve --out out --resume --set time.end=1.25 --set 'time.snapshots=[0.5]'
  [[ $output == *"going on from its checkpoint at t = 0.625 of 1.25"* ]]
  run -0 solve --out out --resume
  [[ $output == *"going on from its checkpoint at t = 1.25 of 2.5"* && $output != *arning* ]]
  same_folders whole out
  [ "$(find out/.weakflow/ends -type f | wc -l)" = 3 ]
}

@test "with a decimal step the long run's numbers come out to round-off" {
  solve --out whole --quiet --no-report --set time.step=0.03 --set time.end=2.7
  solve --out out --quiet --no-report --set time.step=0.03 --set time.end=0.99
  run -0 solve --out out --resume --no-report --set time.step=0.03 --set time.end=2.7
  [[ $output == *"going on from"* ]]
  jq -es '[.[].runs[0] | .history.drag + .history.t + [.values.strouhal]] | transpose
    | all(.[0] - .[1] | fabs < 1e-8)' whole/results.json out/results.json
}

@test "statistics may move into the past, and only the mean flow then lacks its beginning" {
  solve --out whole --quiet
  solve --out out --quiet --set time.end=2 --set statistics.from=1.5
  run -0 solve --out out --resume
  [[ $output == *"mean flow begins only at t = 1.5"* ]]
  cmp <(jq '.runs[0].values' whole/results.json) <(jq '.runs[0].values' out/results.json)
  solve --out out --quiet "${plain[@]}"
  run -0 solve --out out --resume
  [[ $output == *"at t = 2.5 of 2.5"*"there is no mean flow"* ]]
  cmp <(jq '.runs[0].values' whole/results.json) <(jq '.runs[0].values' out/results.json)
}

@test "frames may begin, or come faster, where a run goes on" {
  solve --out whole --quiet --set time.frame_interval=0.25
  solve --out out --quiet --set time.end=1 --set time.frame_interval=null
  run -0 solve --out out --resume --set time.end=2
  [[ $output == *"going on from"*"frame_interval holds only after t = 1."* ]]
  solve --out out --resume --quiet --set time.frame_interval=0.25
  holds '.runs[0].frames.times == [1.5, 2, 2.25, 2.5]' out/results.json
  cmp whole/fields/case.frame.6.vtu out/fields/case.frame.0.vtu
  cmp whole/fields/case.frame.9.vtu out/fields/case.frame.2.vtu
  run -0 solve --out out --resume
  [[ $output == *"no steps are left"* ]]
  holds '.runs[0].frames.times | length == 6' out/results.json
  run -0 solve --out out --resume --set time.end=3 --set time.frame_interval=null
  [[ $output == *"going on from"* && $(echo out/fields/*frame*) == *'*'* ]]
}

# starts_afresh REASON ARGUMENT...
starts_afresh() {
  rm -rf again && cp -r out again
  run -0 solve --out again --no-report --resume "${@:2}"
  [[ $output == *"not reused, because "*"$1"* && $output != *"going on"* ]]
}

@test "a run that cannot go on says why, and how it could" {
  solve --out out --no-report --quiet --set time.end=1
  starts_afresh 'set time.step=0.03125 and time.end=2.03125' --set time.end=2.01
  starts_afresh 'time.snapshots has changed' --set 'time.snapshots=[0.25]'
  starts_afresh 'past time.end' --set time.end=0.875
  starts_afresh 'constants.f was' --set constants.f=1.4
  starts_afresh 'outputs.drag was' --set outputs.drag=force.bottom.x
  printf xyz | dd of="$(echo out/.weakflow/ends/*.npy)" bs=1 seek=140 conv=notrunc
  starts_afresh 'time.end was'
  [[ $output == *"is damaged"* ]]
}

@test "all levels name one step and end that go on" {
  levels=(converge case.yaml --in time --no-report --resume)
  "$WEAKFLOW" "${levels[@]}" --out out --quiet --set time.end=1.01
  cp -r out again
  run -0 "$WEAKFLOW" "${levels[@]}" --out again --set time.end=1.2
  [[ $output =~ "and 2 more: not reused".*"from t = 0".*(time.step=[0-9.]*)" and "(time.end=[0-9.]*)\. ]]
  run -0 "$WEAKFLOW" "${levels[@]}" --out out --set "${BASH_REMATCH[1]}" --set "${BASH_REMATCH[2]}"
  [ "$(grep -c 'going on from' <<<"$output")" = 3 ]
}

@test "a failure on the way loses neither the results nor the state to go on from" {
  broken=(--no-report --out out --set 'force=[1/(t - 1.53125), 0]')
  solve "${broken[@]}" --quiet --set time.end=1
  cp out/results.json before.json
  run -2 solve "${broken[@]}" --resume
  cmp before.json out/results.json
  run -0 solve "${broken[@]}" --resume --set time.end=1.25
  [[ $output == *"going on from its checkpoint at t = 1"* ]]
}

@test "every variant of a sweep goes on" {
  sweep=(compare case.yaml --vary 'fluid.viscosity=0.5,0.4' --no-report)
  "$WEAKFLOW" "${sweep[@]}" --out whole --quiet
  "$WEAKFLOW" "${sweep[@]}" --out out --quiet --set time.end=1
  run -0 "$WEAKFLOW" "${sweep[@]}" --out out --resume
  [ "$(grep -c 'going on from' <<<"$output")" = 2 ]
  same_results whole out
}

@test "an interrupted run goes on to a later end, and leaves no unfinished work" {
  long=(--no-report --set time.step=1/1024 --set statistics.from=0.01)
  "$WEAKFLOW" solve case.yaml "${long[@]}" --out out --set time.end=8 >log 2>&1 3>&- &
  until [ -e out/.weakflow/lock ]; do kill -0 $!; done
  # A checkpoint is due after a second, so the run is held still that long.
  until compgen -G 'out/.weakflow/solves/*.checkpoint' >/dev/null; do
    kill -STOP $! && sleep 1 && kill -CONT $! && sleep 0.01
  done
  kill -KILL $!
  wait $! || true
  run -0 solve "${long[@]}" --out out --set time.end=8.5 --resume
  [[ $output == *"going on from"* && $output != *unfinished* && ! -e out/.weakflow/solves ]]
  solve "${long[@]}" --out whole --set time.end=8.5 --quiet
  same_results whole out
}
