# The part of scripts/bench on meshes as they come from Gmsh, whose sources are in meshes/.
# shellcheck disable=SC2154 # the variables are those of scripts/bench

# mesh NAME SIZE [GMSH_OPTION...]: makes a folder with the mesh and its case.
mesh() {
  local folder=$work/$1-$2
  mkdir -p "$folder"
  cp "$root/performance/meshes/$1.yaml" "$folder/case.yaml"
  gmsh -3 -v 1 "$root/performance/meshes/$1.geo" -setnumber h "$2" "${@:3}" -o "$folder/$1.msh" >&2 ||
    die "Gmsh cannot mesh $1.geo"
}

# as_it_comes WORK NAME SIZE THREADS
as_it_comes() {
  timed "$build/weakflow" solve "$work/$2-$3/case.yaml" "${bare[@]}" --threads "$4"
  keep "$1" ".runs[0] | {mesh: \"$2\", size: $3, cells, threads, iterations, drag: .values.drag}
    + (.linear | {solver, cycles, fallbacks})"
}

# simple_foam SIZE. Only the solver is timed, and not the conversion of its mesh.
simple_foam() {
  local script=$root/performance/peers/sphere_openfoam.py folder=$work/sphere-$1/foam
  rm -rf "$folder"
  python3 "$script" prepare "$work/sphere-$1/sphere.msh" "$folder" 2>"$work/log" || die "$(cat "$work/log")"
  timed "${peer[@]}" simpleFoam -case "$folder"
  grep -q 'SIMPLE solution converged' "$work/printed" || die "simpleFoam did not converge"
  python3 "$script" drag "$folder" >"$work/printed"
  keep simpleFoam ". + {size: $1}"
}

measure_unstructured() {
  # The factors on the cells' size: for the peer, for ten times the cells, and for a million.
  local spheres=(1.6 1) pairs=("cylinder 1 0.315" "foil 1.03 0.31" "sphere 1.6 0.715") million=0.53
  local others=(bend box cavity layered quarter serpentine stenosis step) coarseness=1
  if $is_smoke; then
    spheres=() pairs=("cylinder 8 4") million=5 others=(cavity) coarseness=5
  fi
  command -v gmsh >/dev/null || return 0
  export WM_PROJECT_DIR=${WM_PROJECT_DIR:-/usr/share/openfoam}
  local pair name small large size round

  echo "Meshes from Gmsh" >&2
  for name in "${others[@]}"; do
    mesh "$name" $coarseness
    as_it_comes variety "$name" $coarseness 1
  done
  for pair in "${pairs[@]}"; do
    read -r name small large <<<"$pair"
    mesh "$name" "$small"
    mesh "$name" "$large"
  done
  for size in "${spheres[@]}"; do mesh sphere "$size" -format msh22; done
  mesh layered $million

  for round in $(seq "$rounds"); do
    echo "Round $round of $rounds" >&2
    for size in "${spheres[@]}"; do
      if command -v simpleFoam >/dev/null; then simple_foam "$size"; fi
      as_it_comes sphere sphere "$size" 1
    done
    for pair in "${pairs[@]}"; do
      read -r name small large <<<"$pair"
      as_it_comes small "$name" "$small" 1
      as_it_comes large "$name" "$large" 1
      as_it_comes large "$name" "$large" 2
    done
    as_it_comes million layered $million 1
    as_it_comes million layered $million 2
  done
}
