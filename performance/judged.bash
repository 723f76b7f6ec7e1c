# The part of scripts/bench on `weakflow judge`: one file, with its report, on all cores.
# shellcheck disable=SC2154 # the variables are those of scripts/bench

# judged DIM SHAPE LOCATION CELLS
judged() {
  local flow=$work/steady-$1d
  [ -d "$flow" ] || "$build/weakflow" example "steady-$1d" "$flow" >/dev/null
  "$build/weakflow" source "$flow/case.yaml" --language python >"$flow/exact.py"
  /usr/bin/python3 "$root/performance/write_field.py" "$flow/exact.py" "${@:2}" "$flow/field.vtu"
  for _ in $(seq "$rounds"); do
    timed "$build/weakflow" judge "$flow/case.yaml" "$flow/field.vtu" --json --quiet --out "$work/results"
    keep judged ".runs[0] | {file: \"\`$2\`, data at the $3\", cells}"
  done
}

measure_judged() {
  local sizes=(250000 1000000) cells
  if $is_smoke; then sizes=(100 400); fi
  echo "Judging another solver's files" >&2
  for cells in "${sizes[@]}"; do
    judged 2 quad cells "$cells"
    if $is_smoke; then continue; fi
    judged 2 triangle6 points "$cells"
    judged 3 tetra points "$cells"
    judged 3 hexahedron points "$cells"
    judged 3 hexahedron cells "$cells"
  done
}
