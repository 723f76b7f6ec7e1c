#!/usr/bin/env bats
# judge and diff, on what the examples' solvers wrote: see record-solvers.
# shellcheck disable=SC2016 # variables of jq's

load ../../cli/tests/helpers

unpack() {
  mkdir "$1" && tar --extract --gzip --file "$SOURCE/examples/tests/$1.tar.gz" --directory "$1"
}

# agrees FOLDER: each norm in its errors.txt that we measure too is ours to 0.1%.
agrees() {
  local own
  own=$(jq --raw-input --slurp 'split("\n")[:-1] | map(split(" ")) | .[0] as $names | .[1:]
    | map(to_entries | map({key: "error.\($names[.key])", value: (.value | tonumber)}) | from_entries)' "$1/errors.txt")
  holds "$own"' as $own | [.runs | sort_by(.cells) | to_entries[] | $own[.key] as $row | .value.values | to_entries[]
    | select($row[.key]) | .value / $row[.key]] | length >= 6 and all(near(1; 1e-3))'
}

refused() {
  run -2 "$WEAKFLOW" "${@:2}"
  echo "$output"
  [[ $output == *"$1"* ]]
}

@test "DOLFINx has its own norms and order 3, with a page that shows where the error lies" {
  unpack dolfinx
  "$WEAKFLOW" judge dolfinx/case.yaml dolfinx/*.pvd --expect error.velocity_l2=3 --expect error.pressure_l2=2
  agrees dolfinx
  holds '[.runs[].file] == ["dolfinx/flow-16.pvd", "dolfinx/flow-4.pvd", "dolfinx/flow-8.pvd"]'
  holds '.studies[0].findings | any(test("limit")) | not'
  links_resolve weakflow-results
  cp weakflow-results/plots/case-velocity-error.png first.png
  rm -r dolfinx weakflow-results/plots
  "$WEAKFLOW" report weakflow-results
  cmp first.png weakflow-results/plots/case-velocity-error.png
}

@test "a viscosity that is 0.1% wrong fails in DOLFINx, and JUnit says so" {
  unpack dolfinx-fault
  run -1 "$WEAKFLOW" judge dolfinx-fault/case.yaml dolfinx-fault/*.pvd --expect error.velocity_l2=3 \
    --junit junit.xml --no-report
  agrees dolfinx-fault
  grep 'failures="1"' junit.xml
  holds '.checks[0].basis | test("margin of 0.25")'
}

@test "FreeFEM's files have only the vertices, and the fault shows there" {
  unpack freefem
  run -0 "$WEAKFLOW" judge freefem/case.yaml freefem/*.vtu --expect error.velocity_l2=2 --no-report
  [[ $output == *"at the vertices only"* ]]
  agrees freefem
  unpack freefem-fault
  run -1 "$WEAKFLOW" judge freefem/case.yaml freefem-fault/*.vtu --expect error.velocity_l2=2 --no-report
  trend error.velocity_l2 '.order > 1.75'
  holds '.checks[0].note | test("levels off near 0.00016")'
}

@test "OpenFOAM's cell data have its own norms and order 2" {
  unpack openfoam
  "$WEAKFLOW" judge openfoam/case.yaml openfoam/*/VTK/*.vtm --expect error.velocity_l2=2 --no-report
  agrees openfoam
  holds '.runs | all(.dimension == 2)'
  run -1 "$WEAKFLOW" judge openfoam/case.yaml openfoam/*/VTK/*.vtm --expect error.velocity_l2=2 --no-report \
    --set 'definitions.c=exp(x - 2*y)/4'
}

@test "without the exact flow, a probe's bar holds its value" {
  unpack dolfinx
  "$WEAKFLOW" judge dolfinx/case.yaml dolfinx/*.pvd --set exact=null --set 'probes={a: [0.5, 0.25]}' \
    --set 'profiles={across: {from: [0, 0], to: [1, 1]}}'
  holds '(2*(2.5 | sin)/3 + (0.5 | cos) + 2/5) as $exact | .runs[0].values["probe.a.vx"] as $finest
    | .convergence[] | select(.quantity == "probe.a.vx") | .uncertainty < 1e-3 and ($finest - $exact | fabs) < .uncertainty'
  links_resolve weakflow-results
}

@test "another solver differs from ours by our error, to within its own" {
  unpack dolfinx
  "$WEAKFLOW" solve dolfinx/case.yaml --set mesh.refine=2 --out ours
  "$WEAKFLOW" judge dolfinx/case.yaml dolfinx/flow-16.pvd --no-report --out theirs
  "$WEAKFLOW" diff ours dolfinx/flow-16.pvd --velocity u --out both
  local errors
  errors=$(jq --slurp 'map(.runs[0].values["error.velocity_l2"])' {ours,theirs}/results.json)
  holds "$errors"' as [$ours, $theirs] | $theirs < $ours / 50
    and (.runs[1].values["difference.velocity_l2"] | near($ours; $theirs))' both/results.json
  links_resolve both
  [ -s both/plots/difference-velocity-difference.png ]
  "$WEAKFLOW" diff dolfinx/flow-16.pvd ours/fields/case.vtu | grep velocity_h1
  [ ! -e weakflow-results ]
}

@test "mistakes are named, and nothing is written" {
  unpack freefem
  cd freefem
  head -c 3000 flow-8.vtu >cut.vtu
  refused "cut.vtu" judge case.yaml flow-8.vtu cut.vtu
  refused "needs the case file first" judge flow-8.vtu flow-16.vtu
  refused "nothing to judge by" judge case.yaml flow-8.vtu --set exact=null
  refused "The arrays are" judge case.yaml flow-8.vtu --velocity w
  refused "The arrays are" diff flow-8.vtu flow-16.vtu --velocity w
  refused "did you mean 'error.velocity_l2'" judge case.yaml flow-8.vtu --expect error.velocity_L2=2
  refused "for each of the 2 files, but has 1" judge case.yaml flow-8.vtu flow-16.vtu --sizes 1
  refused "positive numbers" judge case.yaml flow-8.vtu --sizes 0
  refused "other than 0" judge case.yaml flow-8.vtu --pressure-factor 0
  refused "--time needs a number" judge case.yaml flow-8.vtu --time soon
  refused "--time is for fields" diff a b --time 1
  [ ! -e weakflow-results ]
}
