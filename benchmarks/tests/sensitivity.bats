#!/usr/bin/env bats
# The study of our choices, with --quick. If WEAKFLOW_FULL is set, its marks are tried at full size too.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

out=$BATS_FILE_TMPDIR/out
recorded=$SOURCE/benchmarks/sensitivity

setup_file() {
  "$WEAKFLOW" run sensitivity --quick --out "$out" >"$BATS_FILE_TMPDIR/printed" || [ $? = 1 ]
  jq 'del(.runs[].history)' "$out/results.json" >"$BATS_FILE_TMPDIR/brief.json"
}

results=$BATS_FILE_TMPDIR/brief.json

@test "the recorded marks are those of the solves; if not, run scripts/record-marks" {
  diff "$recorded/marks-quick.csv" "$out/tables/sensitivity-marks.csv"
  diff "$recorded/marks-quick.csv" <(marks_in "$results")
  holds '.checks[] | select(.id == "sensitivity/marks").verdict == "pass"' "$results"
  [ -n "${WEAKFLOW_FULL:-}" ] || return 0
  cp -r "$out" full
  run "$WEAKFLOW" run sensitivity --resume --out full --quiet
  diff "$recorded/marks.csv" full/tables/sensitivity-marks.csv
  [ "$status" = 0 ]
}

@test "each solve differs from the paper study's own in one choice, and in nothing else" {
  holds '(.runs | INDEX(.id)) as $runs
    | [.runs[] | select(.study == "sensitivity") | (.id | split("/")) as $id | .settings as $other
      | $runs[$id[2:] | join("/")].settings as $ours
      | {alternative: $id[1], keys: ($ours + $other | keys - ["constants.n"]
        | map(select($ours[.] != $other[.] and (test("^profiles.*intervals") | not))))}]
    | group_by(.alternative) | map({(.[0].alternative): (map(.keys) | unique)}) | add
    == {diameter: [["method.cell_size"]], plain: [[], ["mesh.file"]], coarser: [["mesh.refine"]],
      finer: [["mesh.refine"]], nodes: [["mesh.refine"]],
      "half-step": [["time.step"]], "other-scheme": [["time.scheme"]]}' "$results"
  # A grid's lines are not among the settings.
  holds '.runs[] | select(.id == "sensitivity/nodes/vortex/stated/refine-5").unknowns == 3 * 1024' "$results"
  holds '(.runs | INDEX(.id)) as $runs | "kovasznay/mu-0.025/refine-4" as $id
    | $runs[$id].cells == $runs["sensitivity/plain/" + $id].cells' "$results"
  holds '[.runs[] | select(.id | endswith("kovasznay/mu-0.025/refine-4")).values.summed_l2] | unique | length == 3' "$results"
}

@test "a claim turns just where an ordinary run with that choice says otherwise" {
  run -1 "$WEAKFLOW" run kovasznay --quick --set method.cell_size=diameter --quiet
  local truths='def truths: [.checks[] | select(.study == "kovasznay" and .verdict != "skipped")
    | {(.id): (if .relation == "within" then (.measured - .expected | fabs) <= .tolerance
      elif .relation == "below" then .measured < .expected else .measured > .expected end)}] | add;'
  holds "$truths"'truths as $ours | '"$(jq "$truths truths" weakflow-results/results.json)"' as $other
    | [.checks[] | select(.study == "kovasznay" and (.depends_on | index("method.cell_size"))).id]
    | length > 10 and . == [$ours | keys_unsorted[] | select($ours[.] != $other[.])]' "$results"

  # The recorded marks are not about that run.
  holds '[.checks[], .comparisons[]] | all(has("depends_on") | not)'
  grep -q -- '--set method.cell_size=diameter</b>' weakflow-results/index.html
  run -1 grep 'every choice' weakflow-results/index.html
}

@test "the example is one of the study's solves" {
  "$WEAKFLOW" example sensitivity
  [ "$(ls sensitivity)" = case.yaml ]
  "$WEAKFLOW" solve sensitivity/case.yaml --no-report
  error=$(jq '.runs[0].values["error.pressure_l2"]' weakflow-results/results.json)
  holds '.runs[] | select(.id == "sensitivity/diameter/kovasznay/mu-0.025/refine-5")
    | .values["error.pressure_l2"] == '"$error" "$results"
}

@test "the page has the matrix before the studies, with the claims that turn first" {
  page=$(<"$out/index.html")
  [[ $page == *"departs from the paper"*'id="study-sensitivity"'*"claims that turn"*"do not turn"*'id="study-kovasznay"'* ]]
  grep -qx 'step: Do-nothing blows up,holds,turns,holds,holds,holds,·,holds,turns,·,·' "$out/tables/sensitivity-turning.csv"
  grep -qx 'step: The steady flow re-enters at the outlet,holds,holds,holds,holds,holds,·,·,·,·,·' \
    "$out/tables/sensitivity-firm.csv"
  run -1 grep turns "$out/tables/sensitivity-firm.csv"
  grep -q '^The claims that turn' "$BATS_FILE_TMPDIR/printed"
  links_resolve "$out"
  looks_right "$out"
}
