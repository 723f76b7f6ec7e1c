#!/usr/bin/env bats
# Runs that are stopped, and resumed.
# shellcheck disable=SC2030,SC2031 # the helpers run in their test's own shell

load ../../cli/tests/helpers

data=$SOURCE/cli/tests/data
sweep=(compare case.yaml --vary 'method.gamma=50,60,70,80' --jobs 1 --out out)

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp "$data/decay.yaml" case.yaml
}

# in_background COMMAND...: with Ctrl-C not ignored, and a log.
in_background() {
  env --default-signal=INT "$@" >log 2>&1 3>&- &
  process=$!
}

# stop_when SIGNAL PATTERN: once such a file is there. Sets `status`.
stop_when() {
  until compgen -G "$2" >/dev/null; do kill -0 $process; done
  kill "-$1" $process
  status=0
  wait $process || status=$?
}

interrupt_sweep() {
  in_background "$WEAKFLOW" "${sweep[@]}" --no-report --set time.step=0.005
  stop_when "$1" 'out/.weakflow/solves/*.solve'
  saved=$(compgen -G 'out/.weakflow/solves/*.solve' | wc -l)
}

@test "after Ctrl-C, SIGTERM or a kill, --resume does only the rest" {
  "$WEAKFLOW" "${sweep[@]}" --no-report --set time.step=0.005 --out whole
  for signal in INT TERM KILL; do
    rm -rf out
    interrupt_sweep $signal
    [ "$status" = $((128 + $(kill -l $signal))) ]
    [ $signal = KILL ] || [ "$(grep -c 'interrupted.*saved in out.*--resume' log)" = 1 ]
    run -2 "$WEAKFLOW" report out
    [[ $output == *"out: its run has not finished"*--resume ]]
    run -0 "$WEAKFLOW" "${sweep[@]}" --no-report --set time.step=0.005 --resume
    [[ $output == *"Resuming: $saved of 4"* ]]
    [ "$(grep -c ': converged, 256 cells' <<<"$output")" = $((4 - saved)) ]
    same_results whole out
    [[ $(ls out) = results.json && $(ls -A out/.weakflow) = ends ]]
  done
}

@test "a saved solve that is damaged is solved again" {
  interrupt_sweep KILL
  sed -i 's/"converged"/"cOnverged"/' out/.weakflow/solves/*.solve
  run -0 "$WEAKFLOW" "${sweep[@]}" --no-report --set time.step=0.005 --resume
  [[ $output == *"Resuming: 0 of 4"* ]]
}

# reuses N [ARGUMENT...]: of the two solves in out/, which stays as it is.
reuses() {
  rm -rf again && cp -r out again
  run "$WEAKFLOW" compare annulus.yaml --resume --out again "${@:2}"
  [[ $status -le 1 && $output == *"Resuming: $1 of 2"* ]]
}

@test "finished results are reused, but not once the case, mesh, program or results have changed" {
  cp "$data"/annulus* .
  quick=(--set mesh.refine=0 --no-report)
  "$WEAKFLOW" compare annulus.yaml "${quick[@]}" --out out
  reuses 2 "${quick[@]}"
  same_results out again
  reuses 0 "${quick[@]}" --set method.gamma=99

  cp "$WEAKFLOW" copy
  WEAKFLOW=./copy reuses 2 "${quick[@]}"
  objcopy --dump-section .note.gnu.build-id=note copy
  { head -c -4 note && printf 'else'; } >other-note
  objcopy --update-section .note.gnu.build-id=other-note copy
  WEAKFLOW=./copy reuses 0 "${quick[@]}"
  [[ $output == *"and 1 more: not reused, because the program is another build"* ]]

  sed -i '0,/"energy": \([0-9]\)/s//"energy": 1\1/' out/results.json
  reuses 1 "${quick[@]}"
  [[ $output == *"because results.json"*"is damaged or was edited"* ]]
  for file in annulus-*.msh; do echo >>"$file"; done
  reuses 0 "${quick[@]}"
  [[ $output == *"because the mesh file has changed"* ]]
}

@test "a saved flow is reused with its solve, unless it is damaged" {
  "$WEAKFLOW" solve case.yaml --out out
  cp -r out first
  run -0 "$WEAKFLOW" solve case.yaml --out out --resume
  [[ $output == *"Resuming: 1 of 1"* ]]
  same_folders first out
  printf xyz | dd of=out/fields/case.bin bs=1 seek=5000 conv=notrunc
  run -0 "$WEAKFLOW" solve case.yaml --out out --resume
  [[ $output == *"Resuming: 0 of 1"* ]]
  same_folders first out
}

long=(solve case.yaml --set time.step=0.001 --set expect=null)

# interrupt_long_run [ARGUMENT...]: a checkpoint is due after a second, so it is held still that long.
interrupt_long_run() {
  in_background "$WEAKFLOW" "${long[@]}" --out out "$@"
  until [ -e out/.weakflow/lock ]; do kill -0 $process; done
  until compgen -G 'out/.weakflow/solves/*.checkpoint' >/dev/null; do
    kill -STOP $process && sleep 1 && kill -CONT $process && sleep 0.01
  done
  stop_when KILL 'out/.weakflow/solves/*.checkpoint'
}

@test "a transient run goes on from its checkpoint to the same digits, whatever ran in between" {
  "$WEAKFLOW" "${long[@]}" --set 'title=A new one' --out whole --quiet
  interrupt_long_run
  cp -r out/.weakflow/solves saved
  run -0 "$WEAKFLOW" "${long[@]}" --out out --resume --set time.end=0.01 --no-report
  [[ $output != *checkpoint* && $output == *"not reused, because time.end was '1' and is now '0.01'"* ]]
  [[ $output == *"Checkpoint of case at t = "*"weakflow solve --resume ${long[*]:1} --out out"* ]]
  discard=${output#*To discard it: }
  run -0 "$WEAKFLOW" report out --no-report
  [[ $output == *"out has unfinished work of another command"* ]]
  diff -r saved out/.weakflow/solves

  cp -r out copy
  sed -i '1i # a remark\n' case.yaml
  run -0 "$WEAKFLOW" "${long[@]}" --set 'title=A new one' --out copy --resume
  [[ $output == *"case: going on from its checkpoint at t = "* && $output != *unfinished* ]]
  same_folders whole copy
  [ ! -e copy/.weakflow/solves ]
  eval "${discard%%$'\n'*}"
  [ -z "$(ls out/.weakflow/solves)" ]
}

@test "a checkpoint whose history is damaged is named, and not reused" {
  interrupt_long_run --no-report
  printf xyz | dd of="$(echo out/.weakflow/solves/*.npy)" bs=1 seek=140 conv=notrunc
  in_background "$WEAKFLOW" "${long[@]}" --out out --no-report --resume
  until grep -q 'not reused, because what was saved is damaged' log; do kill -0 $process; done
  stop_when KILL log
  grep -q '\.checkpoint or its history is damaged' log
}

@test "the finished solves of an interrupted command outlast other commands, which may reuse them" {
  interrupt_sweep KILL
  common=(--no-report --set time.step=0.005 --jobs 1 --out out)
  run -0 "$WEAKFLOW" compare case.yaml --vary method.gamma=50,90 "${common[@]}" --resume
  [[ $output == *"Resuming: 1 of 2"*"Finished solves: $saved of 4"* ]]
  "$WEAKFLOW" compare case.yaml --vary method.gamma=50,60 "${common[@]}" --set time.step=0.1 --set expect=null
  echo old >out/.weakflow/solves/0123456789abcdef.checkpoint
  run -0 "$WEAKFLOW" "${sweep[@]}" "${common[@]}" --resume
  [[ $output == *"Resuming: $saved of 4"*"another version of weakflow"* ]]
  [ "$(ls out/.weakflow/solves)" = 0123456789abcdef.checkpoint ]
}

# resumes WORDS [ARGUMENT...]: with a copy of the results in out/.
resumes() {
  rm -rf again && cp -r out again
  run "$WEAKFLOW" solve case.yaml --no-report --resume --out again "${@:2}"
  [[ $status -le 1 && $output == *"$1"* ]]
}

@test "--resume says which input has changed, and takes no new wording for a new problem" {
  cat >case.yaml <<'END'
mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 1}
fluid: {viscosity: 0.1}
boundaries: {left: {type: inflow, velocity: [6*y*(1 - y), 0]}, right: outflow, bottom: wall, top: wall}
probes: {a: [1, 0.5], b: [1.5, 0.5]}
END
  run -0 "$WEAKFLOW" solve case.yaml --no-report --resume --out out
  [[ $output == *"Nothing is reused, because nothing is saved for case in out."* ]]
  resumes "fluid.viscosity was '0.1' and is now '0.2'" --set fluid.viscosity=0.2
  resumes "velocity was '[6*y*(1-y), 0]' and is now '[1, 0]'" --set 'boundaries.left.velocity=[1, 0]'
  resumes "probes.b was '[1.5, 0.5]' and is now not set" --set probes.b=null
  resumes "the order of the named entries has changed" --set 'probes={b: [1.5, 0.5], a: [1, 0.5]}'
  resumes "Resuming: 1 of 1" --set fluid.viscosity=1/10 --set method.gamma=100 --set expect.energy.below=0
  holds '.checks[0].verdict == "fail"' again/results.json
  { echo 'title: Channel # at last' && tac case.yaml | sed 's/1 - y/1-y/'; } >new.yaml
  mv new.yaml case.yaml
  resumes "Resuming: 1 of 1"
  holds '.studies[0].title == "Channel" and .runs[0].settings.title == "Channel"' again/results.json
}

# Without gnuplot, which would take nearly all the moments, and so with status 3.
@test "killed at random moments, a run leaves whole results, old or new, and resumes to the same" {
  sweep=(PATH=/nonexistent "$WEAKFLOW" compare case.yaml --set mesh.refine=3 --quiet)
  run -3 env "${sweep[@]}" --set constants.mu=0.3 --out old
  began=$(date +%s%N)
  run -3 env "${sweep[@]}" --out new
  microseconds=$((($(date +%s%N) - began) / 1000))
  RANDOM=8
  for _ in $(seq 12); do
    rm -rf out && cp -r old out
    in_background "${sweep[@]}" --out out
    sleep "$((microseconds * RANDOM / 30000))e-6"
    kill -KILL $process || true
    wait $process || true
    "$WEAKFLOW" diff old out >/dev/null # as any reader, it finishes a move that was cut short
    diff -r -x .weakflow old out >/dev/null || same_folders new out
    run -3 env "${sweep[@]}" --out out --resume
    same_folders new out
    [ -z "$(find out/.weakflow -mindepth 1 -maxdepth 1 ! -name files ! -name ends)" ]
  done
}

@test "a move of new results that was cut short is finished by the next command" {
  "$WEAKFLOW" solve case.yaml --out out --set constants.mu=0.3
  "$WEAKFLOW" solve case.yaml --out new
  cp -r new out/.weakflow/ready
  rm -r out/.weakflow/ready/.weakflow
  mv out/.weakflow/ready/fields/* out/fields
  rm out/index.html
  "$WEAKFLOW" report out --out copy
  diff -r -x ends new out
  diff -r -x ends new copy
}
