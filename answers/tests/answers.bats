#!/usr/bin/env bats
# The known answers within `weakflow check`. cli/tests/check.bats runs them all.

load ../../cli/tests/helpers

@test "a suite runs alone, from any folder and by any path, and leaves nothing behind" {
  mkdir bin scratch
  ln -s "$WEAKFLOW" bin/weakflow
  TMPDIR=scratch PATH=$PWD/bin weakflow check outlines --json >found.json
  holds '(.runs | length) == 0 and (.studies | map(.id)) == ["outlines"]
    and (.checks | length > 100 and all(.verdict == "pass" and (.source | test("tests.yaml:[0-9]+$"))))' found.json
  [ -z "$(ls -A scratch)" ]
  [ ! -e weakflow-results ]
  TMPDIR=absent "$WEAKFLOW" check outlines --quiet
}

@test "a check that is killed leaves nothing behind" {
  mkdir scratch
  TMPDIR=scratch "$WEAKFLOW" check fields solvers verdicts --quiet 3>&- &
  local tries
  for tries in $(seq 3000); do
    compgen -G 'scratch/*/*' >/dev/null && break || sleep 0.01
  done
  [ "$tries" -lt 3000 ]
  kill -KILL $!
  for tries in $(seq 3000); do
    [ -z "$(ls -A scratch)" ] && break || sleep 0.01
  done
  [ -z "$(ls -A scratch)" ]
}

@test "the results of a suite make a report, and --set is refused for it" {
  "$WEAKFLOW" check outlines cavity --out folder --quiet
  holds '(.studies | map(.id)) == ["cavity", "outlines"]' folder/results.json
  "$WEAKFLOW" report folder --quiet
  links_resolve folder
  run -2 "$WEAKFLOW" check outlines --set method.gamma=10
  [[ $output == *"--set does not apply"* ]]
  run -2 "$WEAKFLOW" check outline
  [[ $output == *"did you mean 'outlines'?"* ]]
}
