#!/usr/bin/env bats
# The studies, with --quick unless WEAKFLOW_FULL is set.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

out=$BATS_FILE_TMPDIR/out
results=$out/results.json

setup_file() {
  local quick=(--quick)
  [ -z "${WEAKFLOW_FULL:-}" ] || quick=()
  cd "$BATS_FILE_TMPDIR" || return
  echo 'not a mesh' >outlet-22.msh # must not stand in for the built-in one
  "$WEAKFLOW" run "${quick[@]}" --out "$out" >printed
}

# size QUICK FULL: the one that applies.
size() {
  if [ -z "${WEAKFLOW_FULL:-}" ]; then echo "$1"; else echo "$2"; fi
}

# ratios GROUP STUDY: ours over the cross-check's, for the studies that match.
ratios() {
  jq --slurpfile check "$SOURCE/benchmarks/tests/cross-check.json" --arg group "$1" --arg study "$2" \
    '[.runs[] | select(.study | test($study)) | .values as $ours | ($check[0][$group][.id] // {})
      | to_entries[] | $ours[.key] / .value]' "$results" >ratios.json
}

# Each bound is half a unit of the last digit of the shortest value that it applies to.
@test "the cross-check values are met" {
  ratios runs 'kovasznay|cylinder'
  holds "length == $(size 22 41) and all(near(1; 5e-5))" ratios.json
  ratios runs vortex
  holds "length == $(size 6 8) and all(near(1; 2e-7))" ratios.json
  ratios 'to two or three digits' .
  holds "length == $(size 7 9) and all(near(1; 0.018))" ratios.json
}

@test "no claim fails, and only those of the slowest solves are skipped" {
  expected=$(size '{differs: 10, pass: 88, skipped: 47}' '{differs: 17, pass: 128}')
  holds "[.checks | group_by(.verdict)[] | {(.[0].verdict): length}] | add == $expected" "$results"
  holds '.checks | (map(.id) | unique | length) == length
    and all(.claim != "" and .source != "" and .basis != "")
    and all(.verdict != "differs" or (.note != "" and .band[0] < .band[1]))
    and (map(select(.verdict == "pass").study) | unique | length) == 6' "$results"
  holds '.runs | all(.status == if .id == "step/do-nothing" then "blow-up" else "converged" end)' "$results"
}

@test "both budgets close in every solve, at every step" {
  holds '[.runs[] | (.history // .values) | .["energy.imbalance", "momentum.imbalance"]] | flatten
    | length > 10000 and all(near(0; 1e-9))' "$results"
}

@test "the report has every table in three formats, and each of the paper's figures" {
  links_resolve "$out"
  [ "$(grep -c '<img' "$out/index.html")" = "$(size 46 52)" ]
  for figure in $(size "$(seq 13) 15 16 17" "$(seq 17)"); do
    grep -qE "<img [^>]*alt=\"Figure ${figure}[:(]" "$out/index.html"
  done
  for table in kovasznay-table-{1,2,3} cylinder-table-4 weak-against-strong; do
    for ending in csv md tex; do
      [ -s "$out/tables/$table.$ending" ]
    done
  done
  grep -qE '^1,4\.3469[67][0-9]+,4\.492213,' "$out/tables/cylinder-table-4.csv"
  grep -q 'order 2' "$out/plots/kovasznay-velocity-l2.svg"
  [ -z "$(find "$out" -name '*.tmp')" ]
}

@test "the page opens with the verdicts, is under 15 MB, and looks right in a browser" {
  opening=$(sed '/<section/,$d' "$out/index.html")
  [[ $opening == *"claims hold"*"departs from the paper"*diameter*"Weak against strong"*"Which to use"* ]]
  [[ $opening == *"What differs from the paper"*Kelvin*"<details>"*"verdict differs"* ]]
  run -1 grep -E 'leaves open|as stated|\bnan\b' "$out/index.html" "$out"/plots/*.gp
  [ "$(cat "$out"/index.html "$out"/plots/*.{png,svg} | wc -c)" -lt 15000000 ]
  looks_right "$out"
}

@test "the claims have their recorded marks, and the headline counts those without" {
  diff "$SOURCE/benchmarks/sensitivity/$(size marks-quick marks).csv" <(marks_in "$results")
  robust=$(jq '[.checks[] | select(.verdict == "pass" and (has("depends_on") | not))] | length' "$results")
  for shown in "$out/index.html" "$BATS_FILE_TMPDIR/printed"; do
    grep -q ", $robust hold under every choice .* one at a time" "$shown"
  done
  grep -q 'Do-nothing blows up: [^<]* <span class="depends">depends on method.cell_size, time.scheme<' "$out/index.html"
  turning=$(jq '[.checks[] | select(.depends_on | index("method.cell_size"))] | length' "$results")
  grep -q ">$turning claims turn with method.cell_size<" "$out/index.html"
}

@test "each distinct difference has a sentence" {
  holds "[.studies[].differences[]?] | length == ($(jq '[.checks[] | select(.verdict == "differs").note] | unique | length' "$results"))" "$results"
}

@test "weak and strong each win somewhere, and neither is credited with the scaling" {
  table=$out/tables/weak-against-strong.csv
  grep -qE 'curved walls.*μ = 0",[^,]+,[^,]+,strong,' "$table"
  grep -qE 're-entrant corner.*,weak,' "$table"
  grep -qE 'with the balanced terms.*,both,' "$table"
  grep -qE 'θ = 1.*,neither,' "$table"
  holds '.comparisons | map(select(.advice)) | length >= 6' "$results"
}

@test "the vortex's Figure 11 has the paper's values, and no two panels share a label" {
  holds '[.studies[].figures[] | select(.id | startswith("vortex/figure-11"))]
    | (map(.y.label) | unique | length) == length
    and [.[].curves[] | select(.style == "published").points[0][1]] == [58, 89, 98, 99.6, 25, 221, 876, 880]' "$results"
}

@test "the terminal shows tables and verdicts, and ends with the page's path" {
  grep -qE '^ +3072 +8\.24e-03 8\.15e-03' "$BATS_FILE_TMPDIR/printed"
  grep -qE '^ +differs +kovasznay/mu-0.00025/pressure-l2/12288' "$BATS_FILE_TMPDIR/printed"
  [ "$(tail -n 1 "$BATS_FILE_TMPDIR/printed")" = "$out/index.html" ]
}

@test "a study's case file gives the study's value when solved alone" {
  "$WEAKFLOW" solve "$SOURCE/benchmarks/cylinder/case.yaml" --set mesh.refine=2 --no-report
  drag=$(jq '.runs[] | select(.id == "cylinder/outlet-22/refine-2").values.drag' "$results")
  holds ".runs[0].values.drag == $drag"
}

@test "verdicts come from the solves: other meshes fail" {
  run -1 "$WEAKFLOW" run kovasznay cylinder --set mesh.refine=1 --no-report
  holds '[.checks[] | select(.source | startswith("Table")) | select(.id | endswith("/error") | not)]
    | length > 40 and all(.verdict == "fail")'
}

@test "solves that do not converge fail every claim, and the page is still written" {
  run -1 "$WEAKFLOW" run --set mesh.refine=2 --set solver.max_iterations=1
  holds '.checks | all(.verdict == "fail" and .measured == null)'
  # They are the claims of a run that converges: none is dropped for want of a value.
  claims() { jq --raw-output '.checks[].id' "$1"; }
  diff <(claims "$results") <(claims weakflow-results/results.json)
  links_resolve weakflow-results
  holds '[.studies[].departures[].consequence] | all(test("\\bnan\\b") | not)'
}
