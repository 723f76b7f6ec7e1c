#!/usr/bin/env bats
# `order` on tables as other programs write them.

load helpers

order() { "$WEAKFLOW" order --no-report "$@"; }

# orders_are OBJECT: of each quantity, and of no other, to two decimals.
orders_are() {
  holds "[.convergence[] | {(.quantity): (.order | if . then 100*. | round/100 else . end)}] | add == $1"
}

# are_errors LIST: just these quantities have an order and no limit.
are_errors() {
  holds "[.convergence[] | select(.order and .extrapolated == null) | .quantity] == $1"
}

@test "unnamed rates are passed over, and show the dimension" {
  cat >lethe.txt <<'EOF'
cells  error_velocity  error_pressure
   64 1.6000e-02    - 8.0000e-02    -
  512 2.0000e-03 3.00 2.0000e-02 2.00
 4096 2.5000e-04 3.00 5.0000e-03 2.00
EOF
  run -0 order lethe.txt
  orders_are '{error_velocity: 3, error_pressure: 2}'
  [[ $output == *"in 3D, as the table's own rates are"* ]]
}

@test "a norm is an error if it tends to zero, and --errors overrides the guess" {
  cat >norms.txt <<'EOF'
cycle cells dofs L2     H1  u_L2  gap
0     16    25   1.6e-2 0.4 1.16  -0.08
1     64    81   4.0e-3 0.2 1.04  -0.04
2     256   289  1.0e-3 0.1 1.01  -0.02
EOF
  run -0 order norms.txt
  orders_are '{L2: 2, H1: 1, u_L2: 2, gap: 1}'
  are_errors '["L2", "H1"]'
  [[ $output == *"cycle, dofs"*"tend to zero: L2, H1. --errors"*"not tend to zero: u_L2"* ]]
  order norms.txt --errors gap,l2 --errors H1
  are_errors '["L2", "H1", "gap"]'
  order norms.txt --errors none
  are_errors '[]'
  run -2 order norms.txt --errors gapp
  [[ $output == *"norms.txt:1: --errors: no column is named 'gapp'; did you mean 'gap'?"* ]]
}

@test "a guess at the size is stated, and an unsafe one refused" {
  printf 'N,error\n10,0.4\n20,0.1\n' >side.csv
  run -0 order side.csv
  orders_are '{error: 2}'
  [[ $output == *"N is taken as a count per side"* ]]
  printf 'N,k,error\n1000,9,0.4\n2000,4.5,0.1\n' >unsure.csv
  run -2 order unsure.csv
  [[ $output == *"--cells N with --dimension 1"* ]]
  order unsure.csv --cells N
  holds '.convergence[-1].order | near(4; 1e-9)'
  order unsure.csv --size k
  orders_are '{error: 2}'
  run -2 order unsure.csv --size k --cells N
}

# The drag of a flat plate, with the orders and GCI that NASA's Turbulence Modeling Resource gives.
@test "each zone of a Tecplot file is a series" {
  cat >plate.dat <<'EOF'
title="flat plate"
variables="N","h^2=1/N","h=sqrt(1/N)",
"C_D"
zone t="CFL3D"
208896. 4.78707e-6 2.18794e-3 2.85985288e-3
 52224. 1.91483e-5 4.37588e-3 2.86130951e-3
 13056. 7.65931e-5 8.75175e-3 2.86620917e-3
  3264. 3.06373e-4 1.75035e-2 2.88437885e-3
zone, t="FUN3D"
208896. 4.78707e-6 2.18794e-3 2.852469e-3
 52224. 1.91483e-5 4.37588e-3 2.847933e-3
 13056. 7.65931e-5 8.75175e-3 2.840045e-3
EOF
  order plate.dat
  holds '.convergence | map([.series, .quantity, .levels, (100*.order | round), (1e5*.gci | round)])
    == [["plate/CFL3D", "C_D", 4, 175, 27], ["plate/FUN3D", "C_D", 3, 80, 269]]'
}

@test "the tables of converge and compare give the orders that converge found" {
  local case=$SOURCE/benchmarks/method/manufactured.yaml table
  "$WEAKFLOW" converge "$case" --set constants.wave=0.3 --out converged
  "$WEAKFLOW" compare "$case" --set constants.wave=0.3 --vary mesh.refine=1,2,3 --out compared
  "$WEAKFLOW" compare "$case" --set constants.wave=0.3 --levels 3 --vary method.gamma=100,100.0000001 --out twins
  for table in converged/tables/*-{errors,extrapolation}.csv compared/tables/*-variants.csv twins/tables/*-levels.csv; do
    order "$table"
    holds "$(jq 'INDEX(.convergence[]; .quantity) | map_values(.order)' converged/results.json) as \$found
      | [.convergence[] | select(.order and (.quantity | test(\"^(error|energy)\")))] | length > 0
      and all(\$found[.quantity | rtrimstr(\": error\")] as \$order | .order | near(\$order; 1e-6))"
  done
}
