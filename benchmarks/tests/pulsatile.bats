#!/usr/bin/env bats
# The studies of flows that repeat in time.

load ../../cli/tests/helpers

@test "Womersley's flow and the Windkessel meet their exact solutions" {
  "$WEAKFLOW" run womersley windkessel --quiet
  holds '.checks | length == 44 and all(.verdict == "pass")'
  links_resolve weakflow-results
}

@test "a density or a resistance that is wrong by 1% fails" {
  run -1 "$WEAKFLOW" run womersley --set fluid.density=2.02 --no-report
  holds '[.checks[] | select(.id | endswith("gradient-order")).verdict] == ["fail", "fail", "fail"]'
  run -1 "$WEAKFLOW" run windkessel --set constants.Rp=30.3 --no-report
  holds '[.checks[] | select(.id | endswith("impedance-modulus")).verdict] == ["fail", "fail", "fail", "fail"]'
}
