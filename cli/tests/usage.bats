#!/usr/bin/env bats
# shellcheck disable=SC2030,SC2031 # a helper runs in the subshell of its test

load helpers

@test "list names the studies, a line each" {
  run -0 "$WEAKFLOW" list
  [[ ${lines[0]} == "kovasznay "* && ${lines[5]} == "jet "* ]]
  "$WEAKFLOW" list --json >list.json
  holds "length == ${#lines[@]} and (map(.id) | sort) == $(benchmarks_with study.c)" list.json
  # The released names stay, with the paper's studies first.
  holds 'map(.id)[:13] == ["kovasznay", "step", "cylinder", "vortex", "fraenkel", "jet", "enforcement",
    "elements", "dfg", "gartling", "cavity", "taylor-green", "ethier-steinman"]' list.json
}

@test "help and version" {
  run -0 "$WEAKFLOW" --help
  [[ $output == *list*run*check*solve*converge*compare*order*source*example*diff*report*"Exit status"* ]]
  run -0 "$WEAKFLOW" run --help
  [[ $output == *--quick*--set*--out*--json*--no-report* ]]
  run -0 "$WEAKFLOW" solve --help
  [[ $output == *fluid.viscosity* && $output != *--quick* ]]
  run -0 "$WEAKFLOW" --version
  [[ $output == "weakflow "[0-9]* ]]
}

refused() {
  run -2 "$WEAKFLOW" "${@:2}"
  [[ $output == *"$1"* && ! -e weakflow-results ]]
}

@test "bad usage exits 2 and writes nothing" {
  refused Usage
  refused "unknown command 'slove'; did you mean 'solve'?" slove
  refused "unknown study 'cilinder'; did you mean 'cylinder'?" run cilinder
  refused "run has no option '--quikc'; did you mean '--quick'?" run --quikc
  refused "solve has no option '--quick'" solve a.yaml --quick
  refused "--out needs a value" run --out
  refused "--jobs needs a whole number from 1" run --jobs 0
  refused "--jobs needs a whole number from 1" run --jobs two
  refused "report needs DIR" report
  refused "solve needs CASE" solve
  refused "solve does not expect 'b.yaml'" solve a.yaml b.yaml
}

@test "a setting that only a later study refuses stops the run before its first solve" {
  refused "the mesh has no boundary 'left'" run --set boundaries.left=inflow
  [ "${#lines[@]}" = 1 ]
}

@test "a standard output that cannot be written exits 3" {
  # shellcheck disable=SC2016 # expanded by the inner shell
  run -3 bash -c '"$WEAKFLOW" list >/dev/full'
}

@test "weakflow-slurm says what to install where there is no Slurm, and writes nothing" {
  mkdir bin
  ln -s "$(type -P dirname)" "$(type -P realpath)" bin
  run -3 env PATH="$PWD/bin" "$BASH" "$SOURCE/scripts/weakflow-slurm" 2 -- run
  [[ $output == "weakflow-slurm: there is no "*"(Debian: slurm-client)" && ! -e weakflow-results ]]
}
