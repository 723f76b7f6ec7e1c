#!/usr/bin/env bats
# The study of the error bars.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

out=$BATS_FILE_TMPDIR/out
results=$out/results.json

setup_file() {
  "$WEAKFLOW" run coverage --out "$out" >"$BATS_FILE_TMPDIR/printed"
}

@test "every target is met but the width of the least-squares bars, and the report says so" {
  holds '[.checks[] | select(.verdict != "pass") | [.id, .verdict]] == [["coverage/least-squares/width", "differs"]]' \
    "$results"
  grep '7 claims hold, 1 misses its target, 0 fail' "$BATS_FILE_TMPDIR/printed"
  run -1 grep 'differs from the paper' "$out/index.html"
  links_resolve "$out"
  looks_right "$out"
}

@test "the recorded bars hold the limits that the runs give" {
  holds '(.runs | map({(.id): .values}) | add) as $runs | [.convergence[]
    | $runs["\(.series)/level-\(.levels)"] as $v | .uncertainty >= ($v[.quantity] - $v[.quantity + "_limit"] | fabs)]
    | length >= 100 and (map(select(.)) | length) >= 0.95*length' "$results"
}
