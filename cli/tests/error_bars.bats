#!/usr/bin/env bats
# Error bars, rankings and expected orders, through the command line.
# shellcheck disable=SC2016,SC2030,SC2031 # variables of jq's; a helper runs in its test's subshell

load helpers

coverage=$SOURCE/benchmarks/coverage
channels=$coverage/channel-2.msh,$coverage/channel-4.msh,$coverage/channel-1.msh,$coverage/channel-3.msh
cylinder=("$SOURCE/benchmarks/dfg/case.yaml" --set mesh.refine=0 --set method.degree=1)

in_junit() {
  [ "$(xmllint --xpath "$1" junit.xml)" = true ]
}

@test "order gives the least-squares bar from four levels on, and keeps the GCI" {
  printf '%s\n' h,A 1,0.1030 1.2,0.1045 1.5,0.1069 2,0.1121 3,0.1236 >marin.csv
  run -0 "$WEAKFLOW" order marin.csv
  trend A '.procedure == "least-squares" and (.uncertainty | near(6.2564e-3; 5e-8)) and .leaves_out == []
    and (.fit | (.limit | near(0.098112; 5e-7)) and (.deviation | near(1.5615e-4; 5e-9)) and .weighted)
    and (.three_level_uncertainty / .gci | near(0.1030; 1e-12))'
  [[ $output == *"A is 0.103 ± 0.0063 on the finest level (least squares)"* ]]
  holds '.studies[0].figures[0].curves | (.[0].bars | length == 5 and all(. > 0))
    and (.[1].points[0][1] | near(0.098112; 5e-7))'
  grep -q 'with vectors' weakflow-results/plots/marin-value-1.gp
  links_resolve weakflow-results
}

@test "scatter among the finest three levels is not called divergence" {
  printf '%s\n' cells,drag 736,0.17212158 1142,0.16485536 1960,0.1628292 2952,0.16208637 5064,0.16092035 >foil.csv
  run -0 "$WEAKFLOW" order foil.csv --no-report
  trend drag '.fit.behaviour == "monotone" and .uncertainty > 0.16092035 - 0.159747'
  [[ $output == *"drag is 0.1609 ± "* && $output != *divergent* ]]
}

@test "a tie in rounded digits is not called round-off" {
  printf '%s\n' h,lift 0.16,0.275 0.08,0.274 0.04,0.272 0.02,0.271 0.01,0.271 >table.csv
  run -0 "$WEAKFLOW" order table.csv --no-report
  [[ $output == *"under ten units of the last digit"* && $output != *round-off* ]]
  trend lift '.behaviour == "incomplete" and .uncertainty >= 0.0005'
}

@test "on Gmsh meshes that are not nested, the bars hold the cylinder's drag and lift" {
  "$WEAKFLOW" converge "${cylinder[@]}" --meshes "$channels" --no-report
  local name limit
  for name in drag=5.57953523384 lift=0.010618948146; do
    limit=${name#*=} name=${name%=*}
    trend "$name" ".uncertainty > ($(jq ".runs[3].values.$name" weakflow-results/results.json) - $limit | fabs)"
  done
}

@test "the bar names what it leaves out, and a singular force has none" {
  run -0 "$WEAKFLOW" converge "${cylinder[@]}" --set mesh.circles=null \
    --set "mesh.file=$coverage/channel-2.msh" --no-report
  trend drag '.leaves_out == ["geometry"]'
  grep '^- drag is .* The error of the geometry is not included' <<<"$output"
  run -0 "$WEAKFLOW" converge "$SOURCE/benchmarks/cavity/case.yaml" --set mesh.refine=0 --no-report \
    --set fluid.viscosity=1 --set 'outputs={pull: force.top.x, swirl: energy}'
  trend pull '.uncertainty == null and .procedure == "none" and .leaves_out == ["singularity"]'
  trend swirl '.leaves_out == []'
  [[ $output == *"pull is "*"singular and has no error bar"* ]]
}

@test "compare names the truly better degree, and no winner that the meshes cannot tell" {
  run -0 "$WEAKFLOW" compare "$coverage/case.yaml" --set mesh.refine=3 --levels 3 --vary method.degree=1,2 --no-report
  grep '^- Least with degree=2: .*estimated error of shear' <<<"$output"
  run -0 "$WEAKFLOW" compare "${cylinder[@]}" --meshes "$channels" --no-report
  [[ $output == *"pressure_difference is not ranked: these meshes cannot tell"*"add finer levels"* ]]
  [[ $output != *"estimated error of pressure_difference"* ]]
}

@test "an expected order guards a table, within its margin" {
  needs xmllint
  printf '%s\n' 'h,error,a=<b>' 4,16,1.16 2,4.4,1.04 1,1.2,1.01 >table.csv
  "$WEAKFLOW" order table.csv --expect error=2 --expect 'a=<b>=2' --junit junit.xml --no-report
  holds '.checks | map([.kind, .verdict, .expected]) == [["order", "pass", 1.75], ["order", "pass", 1.75]]'
  in_junit '/testsuites/@tests = 2 and count(//testcase[not(*)]) = 2'
  "$WEAKFLOW" order table.csv --expect error=1 --no-report
  run -1 "$WEAKFLOW" order table.csv --expect error=2 --margin 0.1 --junit junit.xml --no-report
  in_junit '/testsuites/@failures = 1 and contains(//failure, "--margin 0.1")'
}

@test "an order that is missing, or an error that levels off, fails" {
  printf '%s\n' h,stuck_error,exact_error,swings 4,26,0,1 2,14,0,2 1,11,0,1.9 >table.csv
  run -1 "$WEAKFLOW" order table.csv --expect stuck_error=0.4 --expect exact_error=1 --expect swings=1 --no-report
  holds '.checks | length == 3 and all(.verdict == "fail") and (.[0].note | test("levels off"))'
}

@test "nor does a stalled norm, a missing level or an order by chance pass" {
  printf '%s\n' h,L2,error,drag 8,1e-2,16,1.5 4,9e-3,4,1.2 2,8.75e-3,1,1.3 1,8.6875e-3,nan,1.3001 >table.csv
  run -1 "$WEAKFLOW" order table.csv --expect L2=2 --expect error=2 --expect drag=2 --no-report
  holds '.checks | map(.note) | (.[0] | test("levels off")) and (.[1] | test("no value")) and (.[2] | test("chance"))'
  "$WEAKFLOW" order table.csv --expect L2=2 --errors none --no-report
}

@test "values that converge too slowly for the fit get a warning, and no limit" {
  printf '%s\n' h,f 1,1 0.5,1.159104 0.25,1.292893 0.125,1.405396 0.0625,1.500001 >table.csv
  run -0 "$WEAKFLOW" order table.csv --no-report
  [[ $output == *"an order of only 0.25"*"far outside the bar"* && $output != *"tends to"* ]]
}

@test "a parabola that vanishes on a pipe's wall is no jump, and a plug is one" {
  needs gmsh
  echo 'SetFactory("OpenCASCADE"); Cylinder(1) = {0, 0, 0, 0.6, 0, 0, 0.5}; Mesh.MeshSizeMin = 0.35;
    Physical Surface("wall") = {1}; Physical Surface("out") = {2}; Physical Surface("in") = {3};
    Physical Volume("fluid") = {1};' >pipe.geo
  gmsh -3 pipe.geo
  echo '{mesh: {file: pipe.msh}, fluid: {viscosity: 1}, outputs: {drop: pressure.in},
    boundaries: {in: {type: inflow, velocity: [1 - 4*(y^2 + z^2), 0, 0]}, out: do-nothing, wall: wall}}' >pipe.yaml
  run -0 "$WEAKFLOW" converge pipe.yaml --no-report
  trend drop '.leaves_out == ["geometry"]'
  [[ $output != *"is singular"* ]]
  "$WEAKFLOW" converge pipe.yaml --no-report --set 'boundaries.in.velocity=[1, 0, 0]'
  trend drop '.leaves_out == ["geometry", "singularity"] and .uncertainty == null'
}

@test "an expected order is not measured between meshes that hardly differ" {
  printf '%s\n' h,error 4,16 2,4 1.05,1.01 1,1 >table.csv
  "$WEAKFLOW" order table.csv --expect error=2 --no-report
  holds '(.checks[0].measured | near(2; 1e-9)) and .convergence[0].order < 0.3'
}

@test "converge expects an order, also across shards, and JUnit shows a failed solve" {
  needs xmllint
  local converge=(converge "$coverage/case.yaml" --set mesh.refine=3 --no-report)
  "$WEAKFLOW" "${converge[@]}" --expect error.velocity_l2=2 --expect error.velocity_h1=1
  for k in 1 2; do
    "$WEAKFLOW" "${converge[@]}" --expect error.velocity_l2=3 --shard "$k/2" --out "shard-$k"
  done
  run -1 "$WEAKFLOW" report shard-1 shard-2 --junit junit.xml --no-report
  in_junit 'count(//failure) = 1 and //testcase/@name = "case/order/error.velocity_l2"'
  run -1 "$WEAKFLOW" "${converge[@]}" --set solver.max_iterations=1 --expect shear=2 --junit junit.xml
  in_junit '/testsuites/@failures = 4 and count(//failure) = 4'
}

refused() {
  echo '<testsuites/>' >junit.xml
  run -2 "$WEAKFLOW" converge "$coverage/case.yaml" --junit junit.xml "${@:2}"
  [[ $output == *"$1"* && ! -e weakflow-results ]]
  in_junit 'count(//error) = 1'
}

@test "a mistaken expectation is refused before any solve, in JUnit too" {
  needs xmllint
  refused "did you mean 'error.velocity_l2'?" --expect error.velocity_12=2
  refused "expected QUANTITY=ORDER" --expect shear
  refused "expected QUANTITY=ORDER" --expect shear=nan
  refused "has an expected order already" --expect shear=1 --expect shear=2
  refused "any order would pass" --expect shear=1 --margin 1
  refused "--margin needs --expect" --margin 0.1
  printf '%s\n' h,error 2,4 1,1 >table.csv
  run -2 "$WEAKFLOW" order table.csv --expect eror=2
  [[ $output == *"table.csv: --expect: there is no quantity 'eror'; did you mean 'error'?"* ]]
  run -2 "$WEAKFLOW" converge "$coverage/case.yaml" --shard 1/2 --junit junit.xml
  [[ $output == *"give --junit to weakflow report"* ]]
}
