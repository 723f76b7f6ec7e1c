# The part of scripts/bench on stretched cells: Poiseuille's flow between plates a distance 1 apart.
# shellcheck disable=SC2154 # the variables are those of scripts/bench

# channel DIM SIMPLICES DEGREE ASPECT REFINE: prints the case. REFINE is that of degree 1.
channel() {
  local grid="x: [0, $4, 2*$4, 3*$4, 4*$4], y: [0, 1]" velocity='4*y*(1 - y), 0' sides=
  if [ "$1" = 3 ]; then
    grid="x: [0, $4, 2*$4], y: [0, 1], z: [0, 1]" velocity+=', 0' sides=', back: symmetry, front: symmetry'
  fi
  cat <<EOF
mesh: {grid: {$grid}, simplices: $2, refine: $5 + 1 - $3}
method: {degree: $3}
fluid: {viscosity: 1}
boundaries: {left: {type: inflow, velocity: [$velocity]}, right: outflow, top: wall, bottom: wall$sides}
EOF
}

# stretched DIM SIMPLICES DEGREE ASPECT REFINE
stretched() {
  local shapes=(quadrilaterals hexahedra) family=Q linear
  if $2; then shapes=(triangles tetrahedra) family=P; fi
  channel "$@" >"$work/channel.yaml"
  for linear in auto direct; do
    timed "$build/weakflow" solve "$work/channel.yaml" --set "solver.linear=$linear" "${bare[@]}"
    keep stretched ".runs[0] | {element: \"$family$3 ${shapes[$1 - 2]}\", dim: $1, aspect: $4, linear: \"$linear\",
      energy: .values.energy} + (.linear | {cycles, fallbacks})"
  done
}

measure_stretched() {
  local aspects=(1 10 30 100 1000) plane=6 space=4 simplices degree aspect
  if $is_smoke; then aspects=(100) plane=3 space=1; fi
  echo "Stretched cells" >&2
  for degree in 1 2; do
    for simplices in false true; do
      for aspect in "${aspects[@]}"; do
        for _ in $(seq "$rounds"); do stretched 2 "$simplices" "$degree" "$aspect" $plane; done
        stretched 3 "$simplices" "$degree" "$aspect" $space # once, for the direct solver is slow
      done
    done
  done
}
