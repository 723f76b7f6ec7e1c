#!/usr/bin/env bats
# A case's tables, on the command line.

load helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir -p pipe/data
  printf 't;flow\n0;1,0\n0,5;3,0\n1;2,0\n1,5;1,0\n' >pipe/data/q.csv
  cat >pipe/case.yaml <<'END'
tables: {q: {file: data/q.csv, interpolation: linear}}
mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 1}
fluid: {viscosity: 1}
boundaries: {left: {type: inflow, flow_rate: q(t)}, right: do-nothing, bottom: wall, top: wall}
time: {step: 0.25, end: 0.75}
outputs: {q: flux.right}
END
}

solve() {
  "$WEAKFLOW" solve pipe/case.yaml --no-report "$@"
}

refused() {
  run -2 solve "${@:2}"
  echo "$output"
  [[ $output == *"$1"* && $output != *converged* ]]
}

@test "a table beside the case drives the flow, in any encoding, and --set changes it" {
  solve
  holds '.runs[0].values.q | near(2.5; 1e-7)'
  iconv -f UTF-8 -t UTF-16 pipe/data/q.csv >pipe/wide.csv
  solve --set tables.q.file=wide.csv --set tables.q.periodic=true --set time.end=1.75 --out wide
  holds '.runs[0] | (.values.q | near(2; 1e-7)) and .settings["tables.q.period"] == 1.5 and .warnings[0] == null
    and .settings["tables.q.digest"] == '"$(jq '.runs[0].settings["tables.q.digest"]' weakflow-results/results.json)" \
    wide/results.json
}

@test "converge, compare and diff take tables" {
  "$WEAKFLOW" converge pipe/case.yaml --no-report
  holds '.runs | length == 3 and all(.values.q | near(2.5; 1e-7))'
  printf '0 4\n1 8\n' >pipe/other.csv
  "$WEAKFLOW" compare pipe/case.yaml --vary tables.q.file=data/q.csv,other.csv --no-report
  holds '[.runs[].values.q * 100 | round] | unique == [250, 700]'
  solve --out old
  solve --out new --set tables.q.file=other.csv
  run -0 "$WEAKFLOW" diff old new
  [[ $output == *tables.q.digest* ]]
}

@test "a table that does not cover the run or the inlet is refused before the solve" {
  refused "case.yaml:4: boundaries.left.flow_rate: q(2) is needed when t = 2, but the table goes only from 0 to 1.5" \
    --set time.end=2
  refused "q(-0.25) is needed when t = 0.25" --set 'force=[x*q(t - 0.5), 0]'
  refused "outputs.late: q(1.75) is needed" --set 'outputs.late=q(t + 1) - q'
  refused "constants.c: in 'q(2)': q(2) is needed" --set 'constants.c=q(2)'
  refused "boundaries.left.profile: q(" --set 'boundaries.left.profile=q(2*y)'
  refused "the table goes only from 0 to 1.5" --set 'boundaries.top={type: wall, velocity: [q(2*x), 0]}'
  solve --set time.end=2 --set tables.q.outside=hold
  holds '.runs[0].values.q | near(1; 1e-7)'
}

@test "mistakes in the file and in the keys are named" {
  refused "cannot read pipe/none.csv" --set tables.q.file=none.csv
  refused "q.csv:1: column: no column is named 'flw'; did you mean 'flow'?" --set tables.q.column=flw
  refused "q.csv:5: the rows span 1.5, which is more than the period of 1" --set tables.q.period=1
  refused "a periodic table has no outside" --set tables.q.period=2 --set tables.q.outside=hold
  refused "has 'periodic: false'" --set tables.q.period=2 --set tables.q.periodic=false
  refused "'sin' cannot name a table" --set tables.sin=data/q.csv
  refused "tables.q: a constant has that name" --set constants.q=1
  refused "definitions.q: a table has that name" --set definitions.q=x
  refused "q takes 1 argument, not 2" --set 'force=[q(t, x), 0]'
  refused "unknown name 'Q'; did you mean 'q'?" --set 'force=[Q(t), 0]'
  echo '1,25;7' >>pipe/data/q.csv
  refused "q.csv:6: the column 't' must ascend, but 1.25 follows 1.5"
}

@test "a table that is never used, and a period that is guessed, are warned of" {
  run -0 solve --set tables.spare=data/q.csv
  [[ $output == *"the table 'spare' is never used"* && $output != *"'q' is never"* ]]
  sed -i '$d' pipe/data/q.csv
  run -0 solve --set tables.q.periodic=true
  [[ $output == *"does not repeat the first. The period is taken as 1.5"* ]]
  run -0 solve --set constants.T=1.5 --set tables.q.period=T
  [[ $output != *warning* ]]
}

@test "--resume and a baseline see changed numbers, and not a changed dialect" {
  solve
  "$WEAKFLOW" check pipe/case.yaml --baseline b.yaml --update
  sed -i 's/,/./g; s/;/,/' pipe/data/q.csv
  run -0 solve --resume
  [[ $output != *"converged, "* ]]
  "$WEAKFLOW" check pipe/case.yaml --baseline b.yaml

  echo '2,5' >>pipe/data/q.csv # beyond the run, so that no value moves
  run solve --resume
  echo "$output"
  [[ $output == *"the rows of tables.q have changed"* ]]
  run -1 "$WEAKFLOW" check pipe/case.yaml --baseline b.yaml
  [[ $output == *baseline/tables.q.digest* && $output == *" 1 fails"* ]]
  "$WEAKFLOW" check pipe/case.yaml --baseline b.yaml --update
  "$WEAKFLOW" check pipe/case.yaml --baseline b.yaml
}

@test "an example has its tables, and none of a study's records" {
  "$WEAKFLOW" example windkessel
  "$WEAKFLOW" solve windkessel/case.yaml --set time.end=0.14 --set mesh.refine=0 --no-report \
    --set boundaries.right.type=do-nothing
  holds ".runs[0].values.outflow_ml_s | near($(sed -n 's/^0.14,//p' windkessel/inflow.csv); 1e-6)"
  "$WEAKFLOW" example sensitivity
  [ "$(ls sensitivity)" = case.yaml ]
}
