#!/usr/bin/env bats
# The studies on coarse meshes, which try their judges and figures but not their claims.

load ../../cli/tests/helpers

@test "each study judges and draws what its solves give" {
  run -1 "$WEAKFLOW" run kovasznay step cylinder vortex fraenkel jet enforcement cavity \
    taylor-green --quick --set mesh.refine=1 --quiet
  holds '[.checks[] | select(.measured != null).study] | unique | length == 9'
  links_resolve weakflow-results
}

@test "run all has every study, and solves that do not converge fail every claim" {
  run -1 "$WEAKFLOW" run all --set mesh.refine=0 --set solver.max_iterations=1
  holds '.studies | length == 13'
  holds '.checks[-56:] | .[0].study == "elements" and all(.verdict == "fail")'
  links_resolve weakflow-results
}
