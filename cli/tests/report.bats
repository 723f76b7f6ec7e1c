#!/usr/bin/env bats
# Solves side by side, and reports drawn again.

load helpers

decay=$SOURCE/cli/tests/data/decay.yaml
small=(run vortex jet --set mesh.refine=2 --set time.end=0.2)

@test "the results do not depend on --jobs" {
  for jobs in 1 3; do
    run -1 "$WEAKFLOW" "${small[@]}" --jobs $jobs --out $jobs --no-report
    jq 'del(.provenance.date, .runs[].seconds, .runs[].threads)' $jobs/results.json >$jobs.json
  done
  holds '.runs | length > 30 and all(.status == "converged")' 1.json
  cmp 1.json 3.json
}

@test "a solve that is refused on its way does not lose the others" {
  run -2 "$WEAKFLOW" "${small[@]}" --no-report --set 'force=[0*sqrt(x), 0]'
  [[ ${lines[-1]} == *"force is not finite at ("* ]]
  holds '.runs | all(if .study == "jet" then .status == "converged"
    else .status == "bad-input" and (.message | contains("force")) end)'
}

@test "nor does one that is killed" {
  needs pkill
  "$WEAKFLOW" run vortex --set mesh.refine=1 --set time.step=0.004 --jobs 1 --no-report >out 2>&1 &
  until pkill --signal KILL --parent $! || ! kill -0 $!; do :; done
  status=0
  wait $! || status=$?
  [ $status = 3 ]
  grep -q 'ended by signal 9' out
  holds '[.runs[].status] | group_by(.) | map([.[0], length]) == [["converged", 11], ["system-failure", 1]]'
}

@test "report draws the same page and pictures again, there or elsewhere" {
  "$WEAKFLOW" solve "$decay" --out first
  mkdir second
  cp -r first/results.json first/fields second
  run -0 "$WEAKFLOW" report second
  [ "${lines[-1]}" = second/index.html ]
  diff -r -x ends first second
  "$WEAKFLOW" report first --out third --quiet
  diff -r -x ends first third
}

@test "a picture is drawn again by its script alone" {
  "$WEAKFLOW" solve "$decay"
  cp -r weakflow-results/plots .
  (cd plots && rm ./*.png && gnuplot decay-speed.gp)
  cmp plots/decay-speed.png weakflow-results/plots/decay-speed.png
}

@test "without gnuplot the numbers are saved, and the message says how to get the plots" {
  run -3 env PATH=/nonexistent "$WEAKFLOW" solve "$decay"
  [[ $output == *"gnuplot is not installed"*"run: weakflow report weakflow-results" ]]
  holds '.runs[0].status == "converged"'
  links_resolve weakflow-results
  "$WEAKFLOW" report weakflow-results
  [ -s weakflow-results/plots/decay-speed.png ]
}

@test "report keeps the verdict of the results, and names what it cannot read" {
  run -1 "$WEAKFLOW" solve "$decay" --set expect.rate.value=1 --out out
  run -1 "$WEAKFLOW" report out
  truncate --size=100 out/fields/decay.bin
  run -2 "$WEAKFLOW" report out
  [[ $output == *"out/fields/decay.bin: has 100 bytes"* && -s out/plots/decay-energy.svg ]]
  run -2 "$WEAKFLOW" report nowhere
  [[ $output == *"cannot read nowhere/results.json"* && ! -e nowhere ]]
  for damage in '{"format": 2}|format 2 is newer' $'\xEF\xBB\xBF[]|not weakflow' \
    '{"format": 2, "format": 1}|duplicate object key' $'{\n"runs": [|json:2: invalid JSON'; do
    printf %s "${damage%|*}" >out/results.json
    run -2 "$WEAKFLOW" report out
    [[ $output == *"${damage#*|}"* ]]
  done
}

@test "the browser's inspection finds a lost picture and an overflow" {
  needs_browser
  "$WEAKFLOW" solve "$decay"
  rm weakflow-results/plots/decay-speed.png
  echo '<pre>'"$(printf %0200d 0)" >>weakflow-results/index.html
  run -1 looks_right weakflow-results
  [[ $output == *"no picture"*"the page overflows"* ]]
}

@test "marks, departures, differences and advice are text, and results without them still list what differs" {
  "$WEAKFLOW" solve "$decay" --set expect.rate.above=0 --out out
  edit() { jq "$1" out/results.json >edited.json && mv edited.json out/results.json && "$WEAKFLOW" report out; }
  edit '.checks[0] += {verdict: "differs", claim: "<i>: how", note: "Why.", band: [0, 1]}'
  grep -q '<li>“&lt;i&gt;” does not hold. Why.</li>' out/index.html
  run -1 grep -E 'every choice|departs' out/index.html
  edit '.checks[0].depends_on = ["<u>"] | .comparisons = [{weak: 1, strong: 2, advice: "<s>", depends_on: ["<u>"]}]
    | .studies[0] += {varied: ["<u>"], overrides: ["<q>"], differences: ["<q>"],
      departures: [{subject: "<i>", text: "<s>", consequence: "<q>", keys: ["<u>"]}]}'
  grep -q '1 claim turns with &lt;u&gt;' out/index.html
  grep -q '<li>&lt;s&gt; This depends on &lt;u&gt;.</li>' out/index.html
  run -1 grep -E '<[usq]>|<i>[^t]' out/index.html
}

@test "findings are listed as text, and a study without solves has no table of them" {
  "$WEAKFLOW" solve "$decay" --out out
  grep -q '<summary>Solves' out/index.html
  jq '.runs[].study = "other" | .studies[0] += {figures: [], findings: ["p < 2", "<b>"]}' \
    out/results.json >edited.json
  mv edited.json out/results.json
  "$WEAKFLOW" report out
  [[ $(<out/index.html) == *$'</p>\n<ul>\n<li>p &lt; 2</li>\n<li>&lt;b&gt;</li>\n</ul>'* ]]
  run -1 grep '<summary>Solves' out/index.html
}
