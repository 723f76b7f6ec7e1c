#!/usr/bin/env bats
# The study of enforcement, which is not one of the paper's.

load ../../cli/tests/helpers

@test "its claims hold, and its page names the winners that its numbers give" {
  "$WEAKFLOW" run enforcement --quiet
  holds '.checks | length == 10 and all(.verdict == "pass" and .basis != "")'
  holds '[.runs[].settings["fluid.viscosity"]] | min == 0 and max == 1'
  holds '[.studies[0].tables[0].rows[] | select(.[1] == 1e-6) | [.[0], .[2]]][1:]
    == [["curved", "strong and dirichlet"], ["cornered", "weak"], ["layer", "weak and strong"]]'
  grep -q 'A re-entrant corner, least velocity error: weak for μ from 1 to 0' weakflow-results/index.html
  links_resolve weakflow-results
  looks_right weakflow-results
}

@test "with one enforcement throughout, none wins and the contrasts fail" {
  run -1 "$WEAKFLOW" run enforcement --set method.enforcement=strong --set mesh.refine=1 --no-report
  holds '.studies[0].tables[0].rows | all(.[2] == "alike")'
  holds '[.checks[] | select(.id | test("/(polygon|corner|layer)$")).verdict] == ["fail", "fail", "fail"]'
}
