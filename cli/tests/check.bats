#!/usr/bin/env bats
# The built-in check: green when nothing changed, red when something did, and never without evidence.
# shellcheck disable=SC2016 # variables of jq's

load helpers

@test "it passes, with each kind of evidence, study, boundary type and variant" {
  needs xmllint
  "$WEAKFLOW" check --json --junit junit.xml >all.json
  holds '(.checks | length > 30 and all(.verdict == "pass") and (map(.id) | unique == sort)
      and (map(.kind) | unique == ["baseline", "expect", "identity", "iterations", "order", "solve"]))' all.json
  local suites
  suites=$(dirname "$SOURCE"/answers/*/tests.yaml | jq -Rn '[inputs | split("/")[-1]]')
  holds "(.studies | map(.id) | sort) == ($(benchmarks_with check.c) + $suites | sort)" all.json
  local types
  types=$(basename --suffix=.h "$SOURCE"/solver/physics/boundary/*.h | tr _ - | jq -Rn '[inputs] | sort')
  holds 'def used($key): [.runs[].settings | to_entries[] | select(.key | test($key)).value] | unique;
    used("^boundaries.*type$") == '"$types"'
    and all(used("method.enforcement", "method.balanced", "method.normals", "method.cell_size",
      "method.equations", "exact.manufacture", "time.scheme"); length > 1)' all.json
  [ "$(xmllint --xpath 'count(//testcase[not(*)])' junit.xml)" = "$(jq '.checks | length' all.json)" ]
  [ ! -e weakflow-results ]
}

@test "both linear solvers meet the one baseline, in every study" {
  "$WEAKFLOW" check --set solver.linear=direct --json >direct.json
  holds '.runs | all(.linear.cycles == 0)' direct.json
  "$WEAKFLOW" check --set solver.linear=multigrid --json >multigrid.json
  holds '[.runs[] | select(.linear.solver == "multigrid").study] | unique | length == 22' multigrid.json
}

@test "it stays green with other threads, jobs and tolerances" {
  run -0 "$WEAKFLOW" check cylinder --threads 1 --jobs 1
  run -0 "$WEAKFLOW" check method --set solver.tolerance=1e-9
  run -0 --separate-stderr "$WEAKFLOW" check cylinder --threads 2 --quiet
  [[ -z $output && -z $stderr ]]
}

@test "it goes red when a constant moves by 0.3%" {
  for setting in gamma=100.3 gamma1=0.24925 gamma2=0.1003 c_dt=0.0997 c_st=4.012; do
    run -1 "$WEAKFLOW" check method --set "method.$setting" --quiet
    [[ $output == *"FAIL  method/mixed/viscous"*"times the tolerance"* ]]
  done
}

@test "a failure says what moved and by how much, and its command repeats it" {
  needs xmllint
  run -1 --separate-stderr "$WEAKFLOW" check cylinder --set 'method.gamma=100 * 1.01' --junit j.xml
  [[ $output == *"baseline/drag: "*", expected "*" ± "*": off by "* ]]
  local first=$output
  run -1 --separate-stderr bash -c "$(sed -n 's/.*Repeat with: //p' <<<"$first" | head -1)"
  [ "$output" = "$first" ]
  [[ $(xmllint --xpath 'string(//testcase[@name="cylinder/long/baseline/drag"]/failure)' j.xml) == \
    *"off by"*"Repeat with"* ]]
  [ "$(xmllint --xpath '/testsuites/@failures = count(//failure)' j.xml)" = true ]
}

@test "a solve that does not converge fails" {
  run -1 "$WEAKFLOW" check cylinder --set solver.max_iterations=1
  [[ $output == *"did not converge (iteration-limit)"*"solver.tolerance=1e-12"*$'\n0 checks pass'* ]]
}

@test "a folder of baselines may lack the studies that are newer than the first release" {
  local file
  for file in "$SOURCE"/benchmarks/*/baseline.yaml; do
    install -D -m 644 "$file" "old/${file#"$SOURCE"/benchmarks/}"
  done
  rm -r old/slip old/coverage old/sphere old/nozzle old/naca old/square-cylinder
  "$WEAKFLOW" check --baseline old --quiet --set solver.linear=auto
  run -2 "$WEAKFLOW" check coverage --baseline old
  rm -r old/cavity
  run -2 "$WEAKFLOW" check --baseline old
  [[ $output == *"there is no baseline old/cavity/baseline.yaml"* ]]
}

@test "a selection of nothing, and a baseline of nothing, are refused, in JUnit too" {
  needs xmllint
  echo '<testsuites/>' >junit.xml
  run -2 "$WEAKFLOW" check cilinder --junit junit.xml
  [[ $(xmllint --xpath 'string(//error)' junit.xml) == *"did you mean 'cylinder'?"* ]]
  run -2 "$WEAKFLOW" check ''
  run -2 "$WEAKFLOW" check cylinder --baseline absent.yaml
  for text in '' 'format: 1' '{format: 1, studies: {}}'; do
    echo "$text" >empty.yaml
    run -2 "$WEAKFLOW" check cylinder --baseline empty.yaml
    [[ $output == *"empty.yaml: the baseline is empty"* ]]
  done
  run -2 "$WEAKFLOW" check cylinder --update
}

@test "a study's runs and those of its baseline must be the same" {
  mkdir cylinder
  sed 's|cylinder/long:|cylinder/gone:|' "$SOURCE/benchmarks/cylinder/baseline.yaml" \
    >cylinder/baseline.yaml
  run -1 "$WEAKFLOW" check cylinder --baseline .
  [[ $output == *"FAIL  cylinder/long"*"no such run"*"FAIL  cylinder/gone"* ]]
  run -0 "$WEAKFLOW" check cylinder --baseline . --update
  [[ $output == *"cylinder/long: added"*"cylinder/gone: removed"* ]]
  run -0 "$WEAKFLOW" check cylinder --baseline .
}

@test "every fault that can be seeded still fits the code, and the manual counts them" {
  local page for_tests
  page=$(<"$SOURCE/docs/mutations.md")
  run -0 "$SOURCE/scripts/seed-faults" --list
  for_tests=$(grep --count '/tests/' <<<"$output")
  [[ $page == *" $((${#lines[@]} - for_tests)) faults"* && $page == *" $for_tests more faults"* ]]
}
