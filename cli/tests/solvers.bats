#!/usr/bin/env bats
# The choice of the linear solver, its fallback, and the sharing of the cores.

load helpers

couette=$SOURCE/cli/tests/data/couette.yaml
kovasznay=("$SOURCE/benchmarks/kovasznay/case.yaml" --no-report --quiet)

@test "multigrid is the default beyond small meshes, and agrees with the direct solver" {
  "$WEAKFLOW" solve "$couette" --no-report
  holds '.runs[0].linear | .solver == "direct" and .levels == 1 and .cycles == 0'
  "$WEAKFLOW" solve "${kovasznay[@]}" --set solver.linear=direct --out direct
  holds '.runs[0].linear.solver == "direct"' direct/results.json
  "$WEAKFLOW" solve "${kovasznay[@]}"
  holds '.runs[0].linear | .solver == "multigrid" and .levels == 3 and .fallbacks == 0 and .cycles > 0'
  error=$(jq '.runs[0].values["error.velocity_l2"]' direct/results.json)
  holds ".runs[0].values[\"error.velocity_l2\"] | near($error; 1e-8)"
}

@test "meshes as they come from Gmsh converge from rest by multigrid, to the direct solver's flow" {
  needs gmsh
  for mesh in 'cylinder 4' 'foil 3' 'cavity 3' 'layered 5' 'quarter 3' 'box 3' 'stenosis 2.5'; do
    read -r name size <<<"$mesh"
    cp "$SOURCE/performance/meshes/$name.yaml" .
    gmsh -3 -v 1 "$SOURCE/performance/meshes/$name.geo" -setnumber h "$size" -o "$name.msh"
    "$WEAKFLOW" solve "$name.yaml" --no-report --quiet --set solver.linear=direct --out direct
    "$WEAKFLOW" solve "$name.yaml" --no-report --quiet
    holds '.runs[0] | .linear.solver == "multigrid" and .linear.fallbacks == 0
      and .iterations <= 20 and .linear.cycles <= 8 * .iterations'
    # diff leaves out what moves by less than the solver's tolerance.
    "$WEAKFLOW" diff direct weakflow-results --json >changes.json
    holds '.unmoved > 20 and (.values | all(.name | test("imbalance")))' changes.json
  done
}

@test "a fallback shows in the results, the terminal and the page" {
  cat >slot.yaml <<'EOF'
format: 1
mesh: {grid: {x: [0, 1], y: [0, 300000]}, refine: 6}
fluid: {viscosity: 0.01}
boundaries: {left: wall, right: wall, bottom: wall, top: {type: wall, velocity: [1, 0]}}
EOF
  run -0 "$WEAKFLOW" solve slot.yaml
  [[ $output == *"slot: The multigrid stalled, and the solver fell back"* ]]
  holds '.runs[0] | .status == "converged" and .linear.fallbacks > 0'
  grep -q 'The multigrid stalled' weakflow-results/index.html
}

@test "the estimate of the memory follows the solver" {
  run -2 "$WEAKFLOW" solve "${kovasznay[@]}" --set mesh.refine=15
  [[ $output == *"about 6e+03 GiB"* ]]
  run -2 "$WEAKFLOW" solve "${kovasznay[@]}" --set mesh.refine=15 --set solver.linear=direct
  [[ $output == *"about 3.6e+04 GiB"* ]]
}

@test "threads change no digit, and pictures are still drawn after them" {
  for threads in 1 2; do
    timeout 600 "$WEAKFLOW" solve "${kovasznay[0]}" --set mesh.refine=6 --threads $threads --out $threads
    jq '.runs[0].values' $threads/results.json >$threads.json
  done
  holds 'length > 10' 1.json
  cmp 1.json 2.json
  links_resolve 2
}

@test "jobs and threads share the cores" {
  unset OMP_NUM_THREADS
  cores=$(nproc)
  "$WEAKFLOW" solve "$couette" --no-report
  holds ".runs[0].threads == $cores"
  "$WEAKFLOW" solve "$couette" --no-report --threads 1000
  holds ".runs[0].threads == $cores"
  OMP_NUM_THREADS=1 "$WEAKFLOW" solve "$couette" --no-report
  holds '.runs[0].threads == 1'
  "$WEAKFLOW" check method --quiet --out weakflow-results --no-report
  holds "(.runs | length) as \$solves | .runs | all(.threads == ([$cores / \$solves, 1] | max | floor))"
  "$WEAKFLOW" check cylinder --quiet --jobs 1 --out weakflow-results --no-report
  holds ".runs | all(.threads == $cores)"
}

@test "a guess that has the atmosphere's pressure does not pass for a solution" {
  cat >room.yaml <<'EOF'
mesh: {grid: {x: [0, 1, 2, 3, 4], y: [0, 1, 2, 3]}, refine: 4}
constants: {ambient: 0}
fluid: {viscosity: 1.8e-5, density: 1.2}
boundaries:
  left: {type: inflow, velocity: [t/50, 0]}
  right: {type: outflow, pressure: ambient}
  top: wall
  bottom: wall
initial: {pressure: ambient}
time: {step: 0.5, end: 2}
EOF
  "$WEAKFLOW" solve room.yaml --no-report --out gauge
  "$WEAKFLOW" solve room.yaml --no-report --set constants.ambient=101325
  holds '.runs[0].linear | .solver == "multigrid" and .fallbacks == 0'
  holds ".runs[0].values.energy == $(jq .runs[0].values.energy gauge/results.json)"
}

@test "the multigrid's single precision lets nothing through a strong wall" {
  "$WEAKFLOW" solve "$SOURCE/benchmarks/cylinder/case.yaml" --set method.enforcement=strong --no-report
  holds '.runs[0] | .linear.solver == "multigrid" and (.values["flux.cylinder"] | near(0; 1e-16))'
}

@test "jobs, threads and gnuplot have all the cores, although OpenMP is told to bind them" {
  unset OMP_NUM_THREADS
  mkdir mock
  printf '#!/bin/sh\nnproc >>"%s/cores"\nexec "%s" "$@"\n' "$PWD" "$(type -P gnuplot)" >mock/gnuplot
  chmod +x mock/gnuplot
  for binding in OMP_PROC_BIND=true OMP_PLACES=cores; do
    PATH=$PWD/mock:$PATH env "$binding" "$WEAKFLOW" solve "$couette"
    holds ".runs[0].threads == $(nproc)"
  done
  [ "$(sort --unique cores)" = "$(nproc)" ]
}
