#!/usr/bin/env bats
# Shares of a command's solves, and their merge.
# shellcheck disable=SC2030,SC2031 # the helpers run in their test's own shell

load ../../cli/tests/helpers

data=$SOURCE/cli/tests/data
small=(run kovasznay jet --quick --set mesh.refine=1)

# shards N COMMAND...: runs each into a folder of its number.
shards() {
  local index
  for index in $(seq "$1"); do
    "$WEAKFLOW" "${@:2}" --shard "$index/$1" --out "$index" --quiet || [ $? = 1 ]
  done
}

@test "merged in any order, the shards of studies are a single run, claims across them included" {
  run -1 "$WEAKFLOW" "${small[@]}" --no-report --out single
  shards 3 "${small[@]}" --no-report
  for index in 1 2 3; do
    holds ".shard.index == $index and (.runs | length > 5) and .convergence == []" $index/results.json
  done
  run -1 "$WEAKFLOW" report 3 1 2 --no-report
  same_results single weakflow-results
  holds '(.convergence | length > 5) and ([.checks[].verdict] | unique | length > 2)'
}

@test "converge and compare shard too, and their merge needs no case file" {
  for command in "converge decay.yaml --in time" "compare couette.yaml --levels 2"; do
    read -ra words <<<"$command"
    rm -rf ./*
    cp "$data/decay.yaml" "$data/couette.yaml" .
    "$WEAKFLOW" "${words[@]}" --out single --quiet
    shards 5 "${words[@]}" # some have nothing to solve
    [ ! -e 1/index.html ]
    rm ./*.yaml
    "$WEAKFLOW" report 1 2 3 4 5 --out merged --quiet
    same_folders single merged
    links_resolve merged
  done
}

@test "the only shard of one is the whole run" {
  "$WEAKFLOW" compare "$data/couette.yaml" --out single --no-report
  "$WEAKFLOW" compare "$data/couette.yaml" --shard 1/1 --no-report
  same_results single weakflow-results
}

# refused MESSAGE FOLDER...
refused() {
  run -2 "$WEAKFLOW" report "${@:2}"
  [[ $output == *"$1"* && ! -e weakflow-results ]]
}

@test "a shard that is missing, repeated or a stranger is named, and nothing is written" {
  cp "$data/couette.yaml" .
  command=(compare couette.yaml --levels 2 --no-report)
  shards 3 "${command[@]}"
  refused "shard 2/3 is missing" 1 3
  refused "shards 1/3, 3/3 are missing" 2
  refused "cannot read 4/results.json" 1 2 4
  cp -r 2 twin
  refused "shard 2/3 is repeated: it is in 2 and in twin" 1 2 twin 3
  refused "shard 1/3 is repeated" 1 1 2 3

  "$WEAKFLOW" "${command[@]}" --shard 1/4 --out fourth
  refused "fourth: is shard 1/4, but 2 is one of 3" fourth 2 3
  "$WEAKFLOW" "${command[@]}" --shard 1/3 --set method.gamma=50 --out other
  refused "other: shard 1/3 has other settings: 'compare couette.yaml --levels 2 --no-report --set method.gamma=50'" other 2 3
  "$WEAKFLOW" compare couette.yaml --levels 2 --shard 1/3 --out pictured
  refused "pictured: shard 1/3 has other settings" pictured 2 3
  sed -i 's/U: 2/U: 2.0001/' couette.yaml
  "$WEAKFLOW" "${command[@]}" --shard 1/3 --out edited
  refused "edited: shard 1/3 has other settings than 2: a case or a mesh differs" 2 edited 3
  "$WEAKFLOW" "${command[@]}" --out whole
  refused "1 is a shard, but whole is not" whole 1 2 3

  for key in version commit sources; do
    jq ".provenance.$key = \"else\"" 2/results.json >twin/results.json
    refused "twin: comes from another version" 1 twin 3
  done
  for damage in 'del(.runs[0])' '.shard.index = 0' '.shard.count = "3"' '.runs[].study = "x"'; do
    jq "$damage" 2/results.json >twin/results.json
    refused "damaged" 1 twin 3
  done
}

@test "a shard that was edited, or whose field is damaged, is named, and --resume mends it" {
  command=(compare "$data/decay.yaml" --set mesh.refine=2)
  shards 2 "${command[@]}"
  for edit in '.runs[0].values.energy *= 1.0000001' '.runs[0].history.energy[3] = 1' '.checks = []' \
    '.checks[0].verdict = "skipped"' '.runs[0].settings["fluid.density"] = 7' 'del(.shard.digest)' \
    'del(.runs[0].field)' '.studies[0].title = "x"'; do
    rm -rf twin && cp -r 2 twin
    jq "$edit" 2/results.json >twin/results.json
    refused "twin: the shard is damaged or was edited" 1 twin
  done
  cp 2/results.json twin
  for damage in 'shred --zero --exact -n0' 'truncate --size=100' rm; do
    $damage twin/fields/*.bin
    refused twin/fields/ 1 twin --no-report
  done
  run "$WEAKFLOW" "${command[@]}" --shard 2/2 --out twin --resume
  run "$WEAKFLOW" report 1 twin --no-report
  holds '.runs | length == 2'
}

@test "a verdict of the merge comes from the shards' values" {
  shards 2 compare "$data/couette.yaml" --set expect.energy.above=7 --no-report
  run -1 "$WEAKFLOW" report 1 2 --no-report
  holds '[.checks[] | select(.verdict == "fail") | .id]
    == ["couette/weak/energy/above", "couette/strong/energy/above"]'
}

@test "a solve that a shard loses ends the merge as it ends a single run" {
  command=(compare "$data/couette.yaml" --vary 'force=[0,0],[log(x-1),0]' --no-report)
  run -2 "$WEAKFLOW" "${command[@]}" --out single
  "$WEAKFLOW" "${command[@]}" --shard 1/2 --out 1
  run -2 "$WEAKFLOW" "${command[@]}" --shard 2/2 --out 2
  "$WEAKFLOW" solve "$data/couette.yaml" --no-report --out good
  run -2 "$WEAKFLOW" report 1 2 --no-report --out good
  [[ ${lines[-1]} == *"force is not finite"* ]]
  same_results single good/unfinished
  holds '[.runs[].id] == ["couette"]' good/results.json
}

@test "an older shard does not pass for one that failed in its folder" {
  shards 2 compare "$data/couette.yaml" --no-report
  for index in 1 2; do
    run -2 "$WEAKFLOW" compare "$data/couette.yaml" --set 'force=[log(x-1),0]' --shard $index/2 --out $index
  done
  refused "1: its run has not finished" 1 2
  shards 2 compare "$data/couette.yaml" --no-report --resume
  "$WEAKFLOW" report 1 2 --no-report
}

@test "a shard does not replace its sibling" {
  "$WEAKFLOW" compare "$data/couette.yaml" --shard 1/2
  run -2 "$WEAKFLOW" compare "$data/couette.yaml" --shard 2/2
  [[ $output == *"holds shard 1/2 of these solves; give each shard its own --out" ]]
  holds '.shard.index == 1'
  "$WEAKFLOW" compare "$data/couette.yaml" --shard 1/2
}

@test "--shard needs I/N" {
  for value in 0/2 3/2 1 1/ /2 1/2x a/b -1/2 1/0 1/99999999999999999999 1.5/2; do
    run -2 "$WEAKFLOW" run --shard "$value"
    [[ $output == *"--shard needs I/N"* ]]
  done
}

@test "whole results of different studies merge into one report" {
  "$WEAKFLOW" solve "$data/couette.yaml" --out one --no-report
  "$WEAKFLOW" solve "$data/decay.yaml" --out other
  "$WEAKFLOW" report one other --out both
  holds '[.studies[].id] == ["couette", "decay"] and (.checks | length == 5)' both/results.json
  links_resolve both
  refused "the study decay is repeated: it is in other and in both" other both
}
