#!/usr/bin/env bats
# The studies, with --quick unless WEAKFLOW_FULL is set.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

out=$BATS_FILE_TMPDIR/out
results=$out/results.json

setup_file() {
  local size=(--quick)
  [ -z "${WEAKFLOW_FULL:-}" ] || size=()
  cd "$BATS_FILE_TMPDIR" || return
  echo 'not a mesh' >outlet-22.msh # must not stand in for the built-in one
  "$WEAKFLOW" run "${size[@]}" --out "$out" >printed
}

# The coarsest of them have five digits, and half a unit of the last is at most 5e-5 of the value.
@test "the cross-check values are met" {
  jq --slurpfile check "$SOURCE/benchmarks/tests/cross-check.json" '[.runs[]
    | .values as $ours | ($check[0].runs[.id] // {}) | to_entries[] | $ours[.key] / .value]' \
    "$results" >ratios.json
  count=22
  [ -z "${WEAKFLOW_FULL:-}" ] || count=41
  holds "length == $count and all(near(1; 5e-5))" ratios.json
}

@test "no claim fails, and only the finest meshes' are skipped" {
  expected='{differs: 1, pass: 29, skipped: 36}'
  [ -z "${WEAKFLOW_FULL:-}" ] || expected='{differs: 4, pass: 62}'
  holds "[.checks | group_by(.verdict)[] | {(.[0].verdict): length}] | add == $expected" "$results"
  holds '.checks | (map(.id) | unique | length) == length
    and all(.claim != "" and .source != "" and .basis != "")
    and all(.verdict != "differs" or .note != "")' "$results"
  holds '.runs | all(.status == "converged" and (.study != "cylinder" or .values.drag > 0))' "$results"
}

@test "the report has every table in three formats, and every figure" {
  links_resolve "$out"
  [ "$(grep -c '<img' "$out/index.html")" = 14 ]
  for table in kovasznay-table-{1,2,3} cylinder-table-4; do
    for ending in csv md tex; do
      [ -s "$out/tables/$table.$ending" ]
    done
  done
  grep -qE '^1,4\.3469[67][0-9]+,4\.492213,' "$out/tables/cylinder-table-4.csv"
  grep -q 'order 2' "$out/plots/kovasznay-velocity-l2.svg"
  [ -z "$(find "$out" -name '*.tmp')" ]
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
  run -1 "$WEAKFLOW" run --set mesh.refine=1 --no-report
  holds '[.checks[] | select(.source | startswith("Table")) | select(.id | endswith("/error") | not)]
    | length > 40 and all(.verdict == "fail")'
}

@test "solves that do not converge fail every claim, and the page is still written" {
  run -1 "$WEAKFLOW" run --set mesh.refine=0 --set solver.max_iterations=1
  holds '.checks | length == 66 and all(.verdict == "fail" and .measured == null)'
  links_resolve weakflow-results
}
