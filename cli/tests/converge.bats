#!/usr/bin/env bats
# `converge`, manufactured solutions, and `order`.
# shellcheck disable=SC2016,SC2030,SC2031 # variables of jq's; a helper runs in its test's subshell

load helpers

data=$SOURCE/cli/tests/data
cylinder=$SOURCE/benchmarks/cylinder/case.yaml
manufactured=$SOURCE/benchmarks/method/manufactured.yaml

no_order='[.order, .extrapolated, .gci] == [null, null, null]'

@test "without an exact solution it extrapolates, from the level that --set gives" {
  run -0 "$WEAKFLOW" converge "$cylinder" --set mesh.refine=2 \
    --set 'expect.drag={value: 4.035, within: 0.05%}'
  holds '.runs | map([.settings["mesh.refine"], .cells]) == [[2, 640], [3, 2560], [4, 10240]]'
  holds '(.runs | map(.values.drag)) as [$a, $b, $c] | (($b - $a)/($c - $b)) as $r
    | .convergence[] | select(.quantity == "drag")
    | (.order | near($r | log2; 1e-9)) and (.extrapolated | near($c + ($c - $b)/($r - 1); 1e-9))
      and (.gci | near(1.25*($c - $b)/($r - 1)/$c; 1e-12))'
  trend drag '(.extrapolated - 4.0353 | fabs) < .gci*4.0353'
  holds '.checks | map(.id) == ["case/level-3/drag"]'
  [[ $output == *"- drag is 4.0342 ± 0.0053 "* ]]
  links_resolve weakflow-results
  grep -q 'drag is 4.0342' weakflow-results/index.html
}

@test "in three dimensions eight times the cells halve h" {
  run -0 "$WEAKFLOW" converge "$SOURCE/benchmarks/ethier-steinman/case.yaml" --set mesh.refine=1 \
    --set time.end=0.01 --levels 2 --no-report
  holds '(.runs | map(.values["error.velocity_l2"]) | .[0]/.[1] | log2) as $order
    | .convergence[] | select(.quantity == "error.velocity_l2") | $order > 2 and (.order | near($order; 1e-9))'
}

@test "oscillation, divergence and round-off are named, and get no order" {
  run -0 "$WEAKFLOW" converge "$cylinder" --set mesh.refine=2 --no-report
  trend lift ".behaviour == \"oscillatory\" and $no_order"
  trend pressure_difference ".behaviour == \"divergent\" and $no_order"
  [[ $output == *"No order for "*lift*oscillatory*"No order for "*pressure_difference*divergent* ]]
  run -0 "$WEAKFLOW" converge "$data/couette.yaml" --no-report
  holds ".convergence | length > 30 and all(.behaviour == \"converged\" and $no_order)"
  [[ $output == *"converged to round-off"* ]]
}

@test "the atmosphere's pressure neither hides convergence nor passes for it" {
  local water=(converge "$data/flows/water.yaml" --set mesh.refine=2 --set expect=null --no-report)
  "$WEAKFLOW" "${water[@]}" --set fluid.viscosity=2e-5 --set fluid.density=1.2 \
    --set constants.H=1 --set constants.U=1e-3
  trend force.bottom.x '.order | near(2; 0.5)'
  "$WEAKFLOW" converge "$data/couette.yaml" --set mesh.refine=3 --set exact.pressure=101325 --no-report
  holds '.convergence | all(.behaviour == "converged")'
  "$WEAKFLOW" converge "$data/flows/rest.yaml" --set fluid.viscosity=0 --set 'time={step: 0.1, end: 1}' \
    --no-report
  trend speed.max '.behaviour == "converged"'
}

@test "in time it halves the step, and finds each scheme's order" {
  run -0 "$WEAKFLOW" converge "$data/decay.yaml" --in time --no-report
  holds '.runs | map([.steps, .cells, .settings["time.step"]])
    == [[10, 256, 0.1], [20, 256, 0.05], [40, 256, 0.025]]'
  trend energy '.order | near(2; 0.15)'
  [[ $output == *"error.velocity_l2 levels off"*"converge --in space"* ]]
  "$WEAKFLOW" converge "$manufactured" --in TIME --levels 2 --no-report --set time.scheme=euler \
    --set 'definitions.g=exp(t)' --set 'time={scheme: euler, step: 0.03, end: 0.4}'
  holds '.runs | map(.steps) == [14, 28]'
  trend error.pressure_l2 '.order | near(1; 0.1)'
}

@test "a manufactured flow converges through every type of boundary" {
  for setting in method.enforcement={weak,dirichlet} method.equations=stokes fluid.viscosity=0; do
    "$WEAKFLOW" converge "$manufactured" --set constants.wave=0.3 --set mesh.refine=2 --levels 2 \
      --set 'time={step: 0.1, end: 0.2}' --set "$setting" --no-report --quiet
    trend error.velocity_l2 '.order | near(2; 0.3)'
    trend error.velocity_h1 '.order | near(1; 0.15)'
    trend error.pressure_l2 '.order > 1'
  done
}

@test "a manufactured flow with a kink is told so" {
  run -0 "$WEAKFLOW" converge "$manufactured" --set 'exact.velocity=[abs(y - 0.5), 0]' --no-report
  [[ $output == *"a kink"* ]]
}

@test "Stokes flow knows no density, and is reversible" {
  local stokes=(solve "$cylinder" --set mesh.refine=2 --set method.equations=stokes --no-report)
  "$WEAKFLOW" "${stokes[@]}" --out forth
  "$WEAKFLOW" "${stokes[@]}" --set fluid.density=1e9 \
    --set 'boundaries.inlet.velocity=[-6*y*(H - y)/H^2, 0]'
  holds ".runs[0].values.drag | . < -1 and near(-$(jq '.runs[0].values.drag' forth/results.json); 1e-7)"
}

@test "a manufactured flow replaces a given force and pressure" {
  "$WEAKFLOW" solve "$manufactured" --set 'force=[0, -9.81]' --set boundaries.right.pressure=3 \
    --no-report
  holds '.runs[0].values | .["error.velocity_l2", "error.pressure_l2"] | near(0; 1e-8)'
}

refused() {
  run -2 "$WEAKFLOW" "${@:2}"
  [[ $output == *"$1"* && ! -e weakflow-results/results.json ]]
}

@test "a divergence is refused, with a point that shows it" {
  refused "exact.velocity is not divergence-free" converge "$manufactured" \
    --set 'exact.velocity=[y + max(x - 0.9, 0)^2*t, 1]'
  [[ $output =~ is\ ([0-9.]+)\ at\ \(([0-9.]+),\ [0-9.]+\)\ when\ t\ =\ ([0-9.]+)[.]\  ]]
  jq -en "${BASH_REMATCH[1]}/(2*(${BASH_REMATCH[2]} - 0.9)*${BASH_REMATCH[3]}) - 1 | fabs < 1e-4"
  "$WEAKFLOW" solve "$manufactured" --no-report --out typed \
    --set 'exact.velocity=[sin(pi*x)*cos(y), -3.14159*cos(pi*x)*sin(y)]'
  refused "boundaries.left.velocity is " solve "$manufactured" --set 'boundaries.left.velocity=[9, 0]'
}

@test "levels that cannot give an order, or cannot be solved, are refused at once" {
  refused "--levels 3 or more" converge "$cylinder" --levels 2
  refused "--levels 2 or more" converge "$data/couette.yaml" --levels 1
  refused "--levels needs a whole number from 1 to 16" converge "$cylinder" --levels 17
  refused "GiB" converge "$cylinder" --levels 16
  refused "--in time needs a case with a time section" converge "$cylinder" --in time
  refused "--in needs space or time" converge "$cylinder" --in spice
  refused "on one of the --levels" converge "$data/decay.yaml" --in time --levels 16 \
    --set time.step=0.001
}

@test "a level that does not converge exits 1, and gives no order" {
  run -1 "$WEAKFLOW" converge "$cylinder" --set mesh.refine=0 --set solver.max_iterations=1
  holds ".convergence | all($no_order)"
  links_resolve weakflow-results
}

@test "a mistake that shows only on a finer level leaves earlier results whole" {
  "$WEAKFLOW" solve "$data/couette.yaml" --no-report
  cp weakflow-results/results.json before.json
  run -2 "$WEAKFLOW" converge "$data/couette.yaml" --set 'force=[0*log(x - 0.05), 0]' --no-report
  cmp before.json weakflow-results/results.json
  holds '.runs | map(.status) == ["converged", "converged", "bad-input"]' \
    weakflow-results/unfinished/results.json
}

@test "order reproduces the example of Celik et al., and its report can be redrawn" {
  printf 'Their table\r\n\r\nCells;"Länge"\r\n8000;5,972\r\n18000;6,063\r\n4500;5,863\r\n' |
    iconv -f UTF-8 -t UTF-16 >celik.csv
  run -0 "$WEAKFLOW" order celik.csv
  trend Länge '.behaviour == "monotone" and (.order | near(1.534; 5e-4))
    and (.extrapolated | near(6.1685; 5e-5)) and (.gci | near(0.0217; 5e-5))'
  [[ $output == *"Länge is 6.063 ± 0.13"* ]]
  "$WEAKFLOW" report weakflow-results --out copy
  links_resolve copy
  run -1 grep 'class="headline' copy/index.html
  "$WEAKFLOW" order celik.csv --dimension 3 --no-report
  trend Länge '(.order | near(1.5*1.534; 1e-3)) and (.extrapolated | near(6.1685; 5e-5))'
}

@test "order tells errors from values, and names what has no order" {
  cat >table.txt <<'EOF'
h     L2_error  swings  grows  same  gap     label
0.1   3.0D-2    1.0     1.1    7     2.01    b
0.4   4.8D-1    1.2     1.4    7     2.16    a
0.05  7.5D-3    1.1     0.5    7     nan     c
1     3.0       0.7     1.5    7     3       z
EOF
  run -0 "$WEAKFLOW" order table.txt --no-report
  trend L2_error '(.order | near(2; 1e-9)) and .extrapolated == null'
  trend gap '(.order | near(2; 1e-9)) and (.extrapolated | near(2; 1e-9))'
  trend swings ".behaviour == \"oscillatory\" and $no_order"
  trend grows ".behaviour == \"divergent\" and $no_order"
  trend same ".behaviour == \"converged\" and $no_order"
  [[ $output == *"column label"*"gap has values in only 3 of the 4 rows"* ]]
}

@test "order doubts an absurd order, and knows errors at round-off" {
  printf 'h,fast,relerr,errL2\n4,5,8e-16,16\n2,5.5,5e-16,4\n1,5.5001,2e-16,2\n' >table.csv
  run -0 "$WEAKFLOW" order table.csv --no-report
  [[ $output == *"fast is "*"That order is unlikely"* ]]
  trend relerr ".behaviour == \"converged\" and $no_order"
  trend errL2 '.order | near(1; 1e-12)'
}

@test "order refuses a table that can give none" {
  printf 'h,drag\n1,2\n0.5,3\n' >short.csv
  refused "short.csv: an order needs three rows" order short.csv
  refused "cannot read absent.csv" order absent.csv
  refused "--dimension needs a whole number from 1 to 3" order short.csv --dimension 4
}

# Air at 0.1 mm/s: its pressures are 1e-13 of the atmosphere's.
write_faint_flow() {
  cat >air.yaml <<'END'
constants: {U: 1e-4, P: 101325}
mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 3}
fluid: {density: 1.2, viscosity: 1.8e-5}
boundaries:
  left: {type: inflow, velocity: [U*30*y^2*(1 - y)^2, 0]}
  right: {type: outflow, pressure: P}
  bottom: wall
  top: wall
probes: {a: [0.5, 0.5], b: [1, 0.5]}
outputs: {shear: force.top.x/U^2, drop: probe.a.p - probe.b.p}
END
}

@test "the pressure's level changes no verdict, no order and no tolerance" {
  write_faint_flow
  run -0 "$WEAKFLOW" converge air.yaml --no-report --set constants.P=0 --out gauge
  [[ $output != *"pressure's level"* ]]
  run -0 "$WEAKFLOW" converge air.yaml --no-report
  [[ $output == *"pressure's level of 101325"*"fewer than six digits"* ]]
  trend shear '.order | near(2; 0.5)'
  trend probe.b.p '.extrapolated | near(101325; 1e-7)'
  local verdicts='[.convergence[] | [.quantity, .behaviour, .order]], (.runs[] | .scales, .values.drop)'
  cmp <(jq "$verdicts" gauge/results.json) <(jq "$verdicts" weakflow-results/results.json)
  holds '.runs[2] | .pressure_level == 101325 and (.values["force.top.y"] | near(202650; 1e-7))'

  "$WEAKFLOW" solve air.yaml --out pictured
  grep 'set cblabel "pressure - 101325"' pictured/plots/air-pressure.gp

  "$WEAKFLOW" solve air.yaml --no-report --set constants.U=1.0001e-4
  "$WEAKFLOW" diff pictured weakflow-results --json >changes.json
  holds '.values[] | select(.name == "probe.b.p").change | near(1e-4; 5e-5)' changes.json

  "$WEAKFLOW" check air.yaml --baseline base.yaml --update
  "$WEAKFLOW" check air.yaml --baseline base.yaml --set constants.U=1.1e-4 --json >faster.json || true
  holds '[.checks[] | select(.verdict == "fail").id] | any(endswith("/probe.b.p"))' faster.json
}

@test "an output that needs the absolute pressure has the scale of its own formula" {
  write_faint_flow
  "$WEAKFLOW" solve air.yaml --no-report --set constants.U=10 --set fluid.viscosity=1 \
    --set 'outputs={margin: "max(probe.a.p - 2300, 0)", ratio: log(probe.a.p/P), twice: 2*probe.a.p}'
  # shellcheck disable=SC2016 # a variable of jq's
  holds '.runs[0] | .scales["probe.a.p"] as $p | (.scales.margin / $p | near(1; 0.01))
    and (.scales.ratio * 101325 / $p | near(1; 0.02)) and (.scales.twice / $p | near(2; 0.01))
    and .gauge.twice == 2 * .gauge["probe.a.p"] and (.gauge | has("margin") or has("ratio") | not)'
}

@test "the level adds nothing to the force on a closed body" {
  local body=(solve "$SOURCE/benchmarks/dfg/case.yaml" --set mesh.refine=1 --no-report)
  "$WEAKFLOW" "${body[@]}" --out gauge
  "$WEAKFLOW" "${body[@]}" --set 'boundaries.outlet={type: do-nothing, pressure: -3e7}'
  local loads='.runs[0].values | with_entries(select(.key | test("^(force|moment).cylinder")))'
  holds "$loads | length == 7 and . == $(jq "$loads" gauge/results.json)"
}
