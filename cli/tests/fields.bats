#!/usr/bin/env bats
# Fields for ParaView, as meshio reads them.

load helpers

couette=$SOURCE/cli/tests/data/couette.yaml
decay=$SOURCE/cli/tests/data/decay.yaml

# read_vtu FILE: into read.json.
read_vtu() {
  needs xmllint
  needs_python meshio
  xmllint --noout "$1"
  "$PYTHON" "$SOURCE/cli/tests/read_vtu.py" "$1" >read.json
}

# twins FIRST SECOND: the results in out, with their run under each of these ids and no figures.
twins() {
  jq --arg a "$1" --arg b "$2" '.runs = [.runs[0] | .id = ($a, $b)] | .studies[].figures = []' \
    out/results.json >twins.json
  mv twins.json out/results.json
}

@test "a steady flow has its mesh and its exact values" {
  "$WEAKFLOW" solve "$couette" --out out
  read_vtu out/fields/couette.vtu
  holds '[.nodes[].x | map(. * 10 | round)] | sort ==
    ([[0, 5, 10, 20, 30], [0, 2, 4, 7, 10], [0]] | [combinations])' read.json
  holds '[.cells[].area * 100 | round] | sort == [10, 15, 20, 30 | ., ., ., .]' read.json
  holds '.time == null and all(.cells[]; .type == "quad")' read.json
  holds 'all(.nodes[]; (.v[0] - 2 * .x[1] | near(0; 1e-9)) and (.v[1] | near(0; 1e-9))
    and .v[2] == 0 and (.p | near(5; 1e-9)))' read.json
  grep -q 'for ParaView: <a href="fields/couette.vtu">' out/index.html
  grep -q '<td><a href="fields/couette.vtu">' out/index.html
  [ ! -e out/fields/couette.pvd ]
}

@test "no digit of the saved field is lost" {
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/annulus.yaml" --out out
  read_vtu out/fields/annulus.vtu
  od --address-radix=n --format=f8 --output-duplicates out/fields/annulus.bin \
    --read-bytes="$(jq '.runs[0].field.nodes * 5 * 8' out/results.json)" >saved
  jq --exit-status --slurpfile saved saved \
    '[.nodes[].x[:2][], (.nodes[] | .v[:2][], .p)] == $saved and all(.cells[]; .area > 0)' read.json
}

@test "a flow in time has a grid for each saved time" {
  "$WEAKFLOW" solve "$decay" --out out
  read_vtu out/fields/decay.pvd
  holds 'map([.file, .timestep, .time]) ==
    [["decay.0.vtu", 0, 0], ["decay.1.vtu", 0.5, 0.5], ["decay.2.vtu", 1, 1]]' read.json
  holds 'map(.nodes | length) == [289, 289, 289]' read.json
  holds '[.[] | .nodes[] + {decay: (-.time | exp)}]
    | all((.v[0] / .decay - (.x[0] | sin) * (.x[1] | cos) | near(0; 0.02))
      and (.v[1] / .decay + (.x[0] | cos) * (.x[1] | sin) | near(0; 0.02)))' read.json
  grep -q 'href="fields/decay.pvd"' out/index.html
  links_resolve out
}

@test "report makes them from the saved field alone" {
  "$WEAKFLOW" solve "$decay" --out first
  mkdir -p second/fields
  cp first/results.json second
  cp first/fields/decay.bin second/fields
  "$WEAKFLOW" report second
  diff -r first/fields second/fields
}

@test "markup in a name breaks nothing, and names in other scripts stay apart" {
  for name in '<α> & "b"' '<β> & "b"'; do
    cp "$decay" "$name.yaml"
    "$WEAKFLOW" solve "$name.yaml" --out "$name" --quiet
  done
  "$WEAKFLOW" report ./*/ --out out --quiet
  links_resolve out
  series=(out/fields/*.pvd)
  [ ${#series[@]} = 2 ]
  read_vtu "${series[0]}"
  holds 'length == 3' read.json
}

@test "a damaged field is told once, is not linked, and loses nothing else" {
  "$WEAKFLOW" solve "$couette" --out out
  twins good bad
  cp out/fields/couette.bin out/fields/good.bin
  head --bytes=100 out/fields/couette.bin >out/fields/bad.bin
  run -2 "$WEAKFLOW" report out
  [ "$(grep -c 'out/fields/bad.bin: has 100 bytes' <<<"$output")" = 1 ]
  cmp out/fields/good.vtu out/fields/couette.vtu
  grep -q 'href="fields/good.vtu"' out/index.html
  links_resolve out
}

@test "runs that would share a file are refused" {
  "$WEAKFLOW" solve "$couette" --out out
  twins a/b a.b
  cp out/fields/couette.bin out/fields/a-b.bin
  run -2 "$WEAKFLOW" report out
  [[ $output == *"share out/fields/a-b.bin"* && ! -e out/fields/a-b.vtu ]]
}
