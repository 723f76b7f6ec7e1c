#!/usr/bin/env bats
# The form of the files: what their formats ask for where readers would forgive, and the page's order.

load ../../cli/tests/helpers

@test "each array of a VTU is one stream of base64, which starts with the count of its bytes" {
  needs xmllint
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out out --quiet
  for name in velocity pressure Points connectivity offsets types; do
    text=$(xmllint --xpath "normalize-space(//DataArray[@Name='$name'])" out/fields/couette.vtu)
    [[ $text =~ ^[A-Za-z0-9+/]+={0,2}$ ]]
    base64 --decode <<<"$text" >array
    [ "$(od --address-radix=n --format=u8 --read-bytes=8 array)" -eq $(($(wc -c <array) - 8)) ]
  done
}

@test "JUnit has a name of its own for each test case, and counts that add up" {
  needs xmllint
  run -1 "$WEAKFLOW" check cylinder cavity --quiet --set method.gamma=99 --junit junit.xml
  [ "$(xmllint --xpath 'count(//testsuite[@name and @tests = count(testcase[@classname and @time >= 0])
    and @failures = count(testcase/failure[@message]) and @failures > 0 and @errors = 0]) = 2
    and /testsuites/@tests = count(//testcase)' junit.xml)" = true ]
  [ -z "$(xmllint --xpath '//testcase/@name' junit.xml | sort | uniq -d)" ]
}

@test "the page tells of the solver's fallbacks beside the solves, and not among the verdicts" {
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out out --no-report --quiet
  jq '.runs[].linear.fallbacks = 1' out/results.json >edited.json
  mv edited.json out/results.json
  "$WEAKFLOW" report out --quiet
  [[ $(<out/index.html) == *"<summary>Solves"*"couette: The multigrid stalled"*"</section>"* ]]
  [ "$(grep -c 'multigrid stalled' out/index.html)" = 1 ]
}
