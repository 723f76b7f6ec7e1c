#!/usr/bin/env bats

load helpers

solve() { "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --no-report --quiet --out "$@"; }

@test "values, verdicts, iterations and times come largest first" {
  solve old
  jq '.runs[0] |= (.values.energy *= 1.01 | .values.friction *= 0.5 | .values["speed.max"] *= 1.2
        | .iterations *= 3 | .seconds += 2) | .checks[0].verdict = "fail"' old/results.json >new.json
  "$WEAKFLOW" diff old new.json --json >changes.json
  holds '(.values | map(.name) == ["friction", "speed.max", "energy"] and (.[0].change | near(-0.5; 1e-12)))
    and (.verdicts | map([.old, .new]) == [["pass", "fail"]])
    and (.iterations | map(.change) == [2]) and (.times[0] | .new - .old | near(2; 1e-9))' changes.json
  run -0 "$WEAKFLOW" diff old/results.json new.json
  [[ $output == *friction*-50%*speed.max*+20%*energy*+1%*Verdicts*Iterations*Times*"3 of "* ]]
}

@test "a setting is named, and round-off is no change" {
  solve old
  solve new --set method.gamma=50
  "$WEAKFLOW" diff old new --json >changes.json
  holds '(.settings | map([.name, .old, .new]) == [["method.gamma", 100, 50]])
    and .values == [] and .unmoved > 30 and .verdicts == []' changes.json
}

@test "a value or a run that comes, goes or fails is a change" {
  solve old
  solve more --set outputs.more=1
  run -1 solve failed --set solver.max_iterations=1
  "$WEAKFLOW" diff old more --json >changes.json
  holds '.values | map([.name, .old, .new]) == [["more", null, 1]]' changes.json
  "$WEAKFLOW" diff old failed --json >changes.json
  holds '.runs | map([.old, .new]) == [["converged", "iteration-limit"]]' changes.json
  jq '.runs += [.runs[0] | .id = "second"]' old/results.json >two.json
  "$WEAKFLOW" diff two.json old --json >changes.json
  holds '.runs | map([.id, .new]) == [["second", null]]' changes.json
}

@test "what is no result is refused" {
  solve old
  head -c 200 old/results.json >cut.json
  echo '{"format": 2}' >newer.json
  for other in absent cut.json newer.json "$SOURCE/README.md"; do
    run -2 "$WEAKFLOW" diff old "$other"
    [[ $output == *"$other"* ]]
  done
  run -2 "$WEAKFLOW" diff old
}
