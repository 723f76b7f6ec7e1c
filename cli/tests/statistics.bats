#!/usr/bin/env bats
# The statistics of a flow in time, and starting from another run's flow.

load helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp "$SOURCE/cli/tests/data/pulse.yaml" case.yaml
}

# refuses PATTERN ARGUMENT...: before any solve, and without touching the folder.
refuses() {
  run -2 "$WEAKFLOW" solve case.yaml --out untouched "${@:2}"
  # shellcheck disable=SC2053 # it is a pattern
  [[ $output == *$1* && ! -e untouched ]]
}

@test "statistics are values that expect judges, with a spectrum and the mean flow in the report" {
  run -0 "$WEAKFLOW" solve case.yaml --set 'expect={strouhal: {value: 2.6, within: 0.1%}}'
  [[ $output == *Statistics*drag*periodic*pass*strouhal* && $output != *"not settled"* ]]
  holds '.runs[0] | (.values["flux.right.frequency"] | near(1.3; 1e-3)) and .scales["drag.rms"] > 0'
  grep -q 'fields/case.mean.vtu' weakflow-results/index.html
  [[ -s weakflow-results/plots/case-spectrum-1.dat && -s weakflow-results/plots/case-mean-speed.png ]]
  # The round-off at frequency 0 would flatten the plot.
  awk '/^[0-9]/ && $2 < 1e-12 { exit 1 }' weakflow-results/plots/case-spectrum-1.dat
  links_resolve weakflow-results
  run -1 "$WEAKFLOW" solve case.yaml --no-report --set 'expect={drag.frequency: {above: 1.4}}'
}

@test "a signal that has not settled is named in the terminal, the report and the results" {
  run -0 "$WEAKFLOW" solve case.yaml --set fluid.viscosity=0.02 --set statistics.from=0
  [[ $output == *"Warning: drag"*"not settled"* ]]
  grep -q 'have not settled' weakflow-results/index.html
  holds '.runs[0].statistics.signals.drag.settled == false'
}

@test "a sweep tabulates the statistics, and not the last step" {
  run -0 "$WEAKFLOW" compare case.yaml --no-report --vary constants.f=1.3,1.7
  holds '[.studies[0].tables[].rows[]] | (map(.[0]) | index("drag.mean") and (index("drag") | not))
    and (map(select(.[0] == "strouhal"))[0] | (.[1] | near(2.6; 0.003)) and (.[2] | near(3.4; 0.003)))'
}

@test "converge gives statistics error bars, and says which rest on a transient" {
  run -0 "$WEAKFLOW" converge case.yaml --no-report --in time --set method.c_dt=0
  trend drag.rms '.uncertainty > 0 and .behaviour == "monotone" and .leaves_out == ["mesh"]'
  trend strouhal '.leaves_out == ["mesh"]'
  run -0 "$WEAKFLOW" converge case.yaml --no-report --in time --set constants.f=0.1
  trend strouhal '.leaves_out | index("transient")'
}

@test "a baseline records the statistics" {
  "$WEAKFLOW" check case.yaml --baseline base.yaml --update
  "$WEAKFLOW" check case.yaml --baseline base.yaml
  run -1 "$WEAKFLOW" check case.yaml --baseline base.yaml --set statistics.from=2.25
  [[ $output == *drag.mean* || $output == *.frequency* ]]
}

@test "statistics that cannot be taken are refused" {
  refuses 'case.yaml:11: statistics need a flow in time' --set time=null --set 'boundaries.left.velocity=[1, 0]'
  refuses 'must be before time.end' --set statistics.from=2.5
  refuses 'only the last step' --set statistics.from=2.49
  refuses 'statistics.from*negative' --set statistics.from=-1
  refuses 'case.yaml:13:*only with statistics: {from: T}' --set statistics=null
  refuses "drag.mean*has that name already" --set 'outputs={drag: force.top.x, drag.mean: 1}'
  refuses "'q.max' would name both" --set 'outputs={q.max: 1, q: 2}'
  refuses 'only with statistics' --set statistics=null --set 'outputs.strouhal=drag.frequency/2'
  refuses "'drag.std'. The statistics of a signal are" --set outputs.spread=2*drag.std
  refuses 'statistics of energy, define an output' --set outputs.peak=energy.max
  refuses "strouhal.mean*none of its own" --set 'expect={strouhal.mean: {above: 0}}'
}

start=(--no-report --set statistics=null --set outputs=null --set time.end=0.5)

# starts_with FILE ENERGY: a run from that file has this first energy.
starts_with() {
  "$WEAKFLOW" solve case.yaml "${start[@]}" --set "initial.file=$1" --out next --quiet
  holds ".runs[0].values[\"energy.initial\"] | near($2; 1e-10)" next/results.json
}

@test "a run starts from whatever names a saved flow, even in the folder that it replaces" {
  "$WEAKFLOW" solve case.yaml --out out --quiet
  last=$(jq '.runs[0].values.energy' out/results.json)
  for file in out out/ out/results.json out/index.html out/fields out/fields/case.{bin,pvd,2.vtu,frames.pvd}; do
    starts_with "$file" "$last"
  done
  starts_with out/fields/case.0.vtu "$(jq '.runs[0].history.energy[16]' out/results.json)"
  starts_with out/fields/case.frame.2.vtu "$(jq '.runs[0].history.energy[32]' out/results.json)"
  run -1 starts_with out/fields/case.mean.vtu "$last"
  [ "$output" = false ]
  "$WEAKFLOW" solve case.yaml "${start[@]}" --set initial.file=out --out out --quiet
  holds ".runs[0].values[\"energy.initial\"] | near($last; 1e-10)" out/results.json
}

steady=(--set time=null --set statistics=null --set outputs=null --set 'boundaries.left.velocity=[6*y*(1 - y), 0]')

@test "a steady solve takes its guess from the nearest run of a sweep" {
  "$WEAKFLOW" compare case.yaml "${steady[@]}" --vary fluid.viscosity=0.5,0.02 --out sweep --quiet
  run -0 "$WEAKFLOW" solve case.yaml "${steady[@]}" --set fluid.viscosity=0.02 --set initial.file=sweep --no-report
  [[ $output == *"holds 2 flows"*"0.02' is taken"* ]]
  holds '.runs[0].iterations <= 2'
}

@test "another flow in the file makes another case for --resume and for a baseline" {
  "$WEAKFLOW" solve case.yaml "${steady[@]}" --out first --quiet
  from=(case.yaml "${steady[@]}" --set initial.file=first)
  "$WEAKFLOW" solve "${from[@]}" --no-report --quiet
  "$WEAKFLOW" check "${from[@]}" --baseline base.yaml --update
  run -0 "$WEAKFLOW" solve "${from[@]}" --no-report --resume --set initial.file=first/fields/case.vtu
  [[ $output == *"Resuming: 1 of 1"* ]]
  "$WEAKFLOW" solve case.yaml "${steady[@]}" --set fluid.viscosity=0.4 --out first --quiet
  run -0 "$WEAKFLOW" solve "${from[@]}" --no-report --resume
  [[ $output == *"because the flow that initial.file gives has changed"* ]]
  run -1 "$WEAKFLOW" check "${from[@]}" --baseline base.yaml
  [[ $output == *initial.digest* ]]
}

@test "the first release's fields can be started from" {
  cp -r "$SOURCE/cli/tests/format-1" old
  for name in plane space; do
    "$WEAKFLOW" solve old/$name.yaml --set 'initial={file: results}' --no-report --quiet
  done
}

@test "a file that gives no flow for this mesh is refused" {
  "$WEAKFLOW" solve case.yaml "${steady[@]}" --out out --quiet
  "$WEAKFLOW" solve case.yaml "${steady[@]}" --out bare --no-report --quiet
  cp out/fields/case.vtu copy.vtu
  cp out/fields/case.vtu out/fields/other.vtu
  refuses 'there is no file or folder nothing' --set initial.file=nothing
  refuses 'holds no flow' --set initial.file=case.yaml
  refuses 'not in the fields/ of a results folder' --set initial.file=copy.vtu
  refuses 'other.vtu is not among the saved flows' --set initial.file=out/fields/other.vtu
  refuses '--no-report saves none' --set initial.file=bare
  refuses 'leave out initial.velocity' --set 'initial={file: out, velocity: [1, 0]}'
  refuses 'outside the saved flow*too far' --set initial.file=out --set 'mesh.grid.y=[0, 1.3]'
  refuses 'has 3 dimensions' --set "initial.file=$SOURCE/cli/tests/format-1/results/fields/space.bin"
  printf xyz | dd of=out/fields/case.bin bs=1 seek=300 conv=notrunc
  refuses 'case.bin: is damaged' --set initial.file=out
}
