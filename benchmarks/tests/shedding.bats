#!/usr/bin/env bats
# The study of the square cylinder.

load ../../cli/tests/helpers

@test "the square cylinder sheds as published, and each value has a bar" {
  "$WEAKFLOW" run square-cylinder --quiet
  holds '.checks | length == 4 and all(.verdict == "pass")'
  holds '.convergence | length == 3 and all(.uncertainty > 0)'
  links_resolve weakflow-results
}

@test "a run that ends before the shedding has settled fails" {
  run -1 "$WEAKFLOW" run square-cylinder --quick --no-report --set time.end=35 --set statistics.from=13
  holds '.checks[] | select(.id == "square-cylinder/settled") | .verdict == "fail"'
}
