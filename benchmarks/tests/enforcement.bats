#!/usr/bin/env bats
# The studies of enforcement and of slip, which are not the paper's.

load ../../cli/tests/helpers

@test "its claims hold, and its page names the winners that its numbers give" {
  "$WEAKFLOW" run enforcement --quiet
  holds '.checks | length == 12 and all(.verdict == "pass" and .basis != "")'
  holds '[.runs[].settings["fluid.viscosity"]] | min == 0 and max == 1'
  holds '[.studies[0].tables[0].rows[] | select(.[1] == 1e-6) | [.[0], .[2]]][1:]
    == [["curved", "strong and dirichlet"], ["cornered", "weak"], ["layer", "weak and strong"],
      ["slipping", "alike"]]'
  grep -q 'A re-entrant corner, least velocity error: weak for μ from 1 to 0' weakflow-results/index.html
  links_resolve weakflow-results
  looks_right weakflow-results
}

@test "with one enforcement throughout, none wins and the contrasts fail" {
  run -1 "$WEAKFLOW" run enforcement --set method.enforcement=strong --set mesh.refine=1 --no-report
  holds '.studies[0].tables[0].rows | all(.[2] == "alike")'
  holds '[.checks[] | select(.id | test("/(polygon|corner|layer)$")).verdict] == ["fail", "fail", "fail"]'
}

@test "the slip study's claims hold, and fail without Nitsche's penalty" {
  "$WEAKFLOW" run slip --quick --quiet
  holds '.checks | length == 28 and all(.verdict == "pass" and .basis != "")'
  links_resolve weakflow-results
  run -1 "$WEAKFLOW" run slip --quick --set method.gamma=1e-3 --no-report --out other
  looks_right weakflow-results
}
