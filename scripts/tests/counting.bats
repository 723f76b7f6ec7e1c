#!/usr/bin/env bats
# scripts/count-tests, on what Bats really prints; and the helpers that skip a test.

load ../../cli/tests/helpers

count=$SOURCE/scripts/count-tests

# log_of NAME LINE...: runs these lines as NAME.bats, and writes NAME.log as Automake does. An inner
# Bats must see none of the outer one's variables. %test stands for the word that begins a test.
log_of() {
  local verdict=PASS status=0
  mkdir -p "$(dirname "$1")"
  printf '%s\n' "load '$SOURCE/cli/tests/helpers'" "${@:2}" | sed 's/^%test/@test/' >"$1.bats"
  env -i PATH="$PWD/bin:$PATH" "$BATS_ROOT/bin/bats" --tap "$1.bats" >"$1.log" 2>&1 3>&- ||
    { status=$? verdict=FAIL; }
  echo "$verdict $1.bats (exit status: $status)" >>"$1.log"
}

# check_log NAME TESTS FAILURES ERRORS VERDICT STATUS: the log of a program that uses Check.
check_log() {
  printf 'Running suite(s): weakflow\n50%%: Checks: %d, Failures: %d, Errors: %d\n%s %s (exit status: %d)\n' \
    "$2" "$3" "$4" "$5" "$1" "$6" >"$1.log"
}

@test "skipped tests are counted apart, with their reasons" {
  log_of a/b/tests/c '%test "one" { true; }' '%test "two" { skip "it is dark"; }'
  check_log d 5 0 0 PASS 0
  run -0 "$count" a/b/tests/c.log d.log
  [ "$output" = $'Skipped: a/b/tests/c: two: it is dark\n6 passed, 0 failed, 1 skipped' ]
}

@test "failures are counted and named, and what a failed test prints is not counted" {
  log_of a '%test "one" { echo "ok 7 printed"; false; }' '%test "two" { true; }' '%test "three" { skip; }'
  check_log b 7 1 2 FAIL 1
  run -1 "$count" a.log b.log
  [ "$output" = "Failed: a: one
Failed: a: three: skipped without a reason
Failed: b: 3 of its 7 tests
5 passed, 5 failed, 0 skipped" ]
}

@test "the tests of a file whose setup fails have all failed" {
  log_of a 'setup_file() { false; }' '%test "one" { true; }' '%test "two" { true; }' '%test "three" { true; }'
  run -1 "$count" a.log
  [ "${lines[-1]}" = "0 passed, 3 failed, 0 skipped" ]
}

@test "a program that crashes, fails at its exit or never ran is a failure, and so is no test at all" {
  echo 'FAIL crashed (exit status: 139)' >crashed.log
  check_log leaked 2 0 0 FAIL 99
  run -1 "$count" crashed.log leaked.log absent.log
  [ "$output" = "Failed: crashed: it reported no test
Failed: leaked: it did not end with exit status 0
Failed: absent: it did not run
2 passed, 3 failed, 0 skipped" ]
  run -1 "$count"
}

@test "a test is skipped for the programs that it lacks, and only for those" {
  log_of a '%test "one" { needs sh; }' '%test "two" { needs no-such sh nor-this; false; }'
  run -0 "$count" a.log
  [ "$output" = $'Skipped: a: two: not installed: no-such nor-this\n1 passed, 0 failed, 1 skipped' ]
}

@test "so it is for a Python module, and for a browser that cannot start" {
  needs_python json
  mkdir bin
  printf '#!/bin/sh\necho "No usable sandbox" >&2; exit 1\n' >bin/chromium
  chmod +x bin/chromium
  # shellcheck disable=SC2016 # expanded by the inner test
  log_of a '%test "one" { needs_python json; "$PYTHON" -c "import json"; }' \
    '%test "two" { needs_python json no_such; false; }' '%test "three" { needs_browser; false; }'
  run -0 "$count" a.log
  [ "$output" = "Skipped: a: two: no python3 has the modules json no_such
Skipped: a: three: chromium cannot start here: No usable sandbox
1 passed, 0 failed, 2 skipped" ]
}
