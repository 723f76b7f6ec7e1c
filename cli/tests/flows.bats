#!/usr/bin/env bats
# Flows that trip other solvers, with each enforcement. Most case files state their own answers.

load helpers

flows=$SOURCE/cli/tests/data/flows

# solved CASE [ARGUMENT...]: all three enforcements converge, and meet what the case expects.
solved() {
  "$WEAKFLOW" compare "$@" --vary method.enforcement=weak,strong,dirichlet --no-report --quiet
}

# meets CHECKS CASE [ARGUMENT...]: likewise, with so many expectations for each.
meets() {
  solved "${@:2}"
  holds "(.checks | length) == 3*$1"
}

# orders QUANTITY FILTER: true of the list of that quantity's orders, for weak, strong and Dirichlet.
orders() {
  holds "[.convergence[] | select(.quantity == \"$1\").order] | length == 3 and ($2)"
}

wedge() {
  needs gmsh
  cp "$flows/wedge.yaml" .
  gmsh -2 "$flows/wedge.geo" -setnumber degrees "$1" -o wedge.msh -v 1
  solved wedge.yaml --set "constants.degrees=$1" --levels 2 "${@:2}"
}

inviscid=(--set fluid.viscosity=0 --set 'time={step: 0.05, end: 0.2}')

@test "inviscid rigid rotation inside a circle keeps its energy, unless the polygon brakes it" {
  needs gmsh
  cp "$flows/rotation.yaml" .
  gmsh -2 "$flows/disc.geo" -o disc.msh -v 1
  solved rotation.yaml --levels 2 --set method.normals=curve
  orders error.velocity_l2 '.[0] > 1.25 and (.[1:] | all(near(2; 0.25)))'
  holds '[.runs[] | select(.cells == 1280).values.energy] | length == 3 and all(near(0.785398; 0.004))'
  run -0 "$WEAKFLOW" solve rotation.yaml --no-report
  [[ $output == *"brakes the flow; method.normals: curve"* ]]
  holds '.runs[0].values | .energy < 0.95*.["energy.initial"]'
}

@test "potential flow in a wedge of 30°" {
  wedge 30
  orders error.velocity_l2 'all(near(2; 0.3))'
  wedge 30 "${inviscid[@]}" --set initial=exact
  orders error.velocity_l2 'all(. > 1.5)'
}

# The velocity is r^(1/3) at the corner, and so is the dual solution.
@test "potential flow in a wedge of 135° has the orders that its singularity allows" {
  wedge 135
  orders error.velocity_h1 'all(near(1/3; 0.05))'
  orders error.velocity_l2 'all(near(2/3; 0.05))'
  wedge 135 "${inviscid[@]}" --set initial=exact
  holds '[.runs[] | select(.cells == 256).values["error.velocity_l2"]] | length == 3 and max < 0.01'
}

@test "fluid rests under gravity round a re-entrant corner" {
  meets 4 "$flows/rest.yaml"
  meets 4 "$flows/rest.yaml" "${inviscid[@]}"
}

@test "a turned plane of symmetry" {
  meets 1 "$flows/turned.yaml" --levels 2
  orders error.velocity_l2 'all(near(2; 0.1))'
}

@test "a closed box" {
  meets 2 "$flows/box.yaml" --levels 3
  orders error.velocity_l2 'all(near(2; 0.1))'
  orders error.pressure_l2 'all(. > 1.25)'
}

@test "strong backflow through an outlet" {
  meets 3 "$flows/backflow.yaml"
  meets 3 "$flows/backflow.yaml" "${inviscid[@]}" --set 'initial.velocity=[-U, 0]'
}

@test "a Nitsche wall at viscosities 1e-6 and 1e6" {
  meets 3 "$flows/nitsche.yaml" --set constants.mu=1e-6
  meets 3 "$flows/nitsche.yaml" --set constants.mu=1e6
}

@test "water in SI units, in a channel a millimetre wide" {
  meets 4 "$flows/water.yaml"
}

@test "a pressure inlet gives Poiseuille's flux with do-nothing, and a warning with the other types" {
  cat >duct.yaml <<'END'
mesh: {grid: {x: [0, 1, 2, 3, 4], y: [0, 1]}, refine: 3}
fluid: {viscosity: 0.01}
boundaries: {left: {type: outflow, pressure: 0.48}, right: outflow, top: wall, bottom: wall}
END
  local warning='most of the flow enters through'
  run -0 "$WEAKFLOW" solve duct.yaml --no-report --set boundaries.left.type=do-nothing
  holds '.runs[0].values["flux.right"] | near(1; 0.02)'
  [[ $output != *$warning* ]]
  run -0 "$WEAKFLOW" solve duct.yaml --no-report --set 'time={step: 1, end: 3}'
  [[ $output == *$warning" outflow"*left*do-nothing* ]]
  run -0 "$WEAKFLOW" compare duct.yaml --no-report --vary boundaries.left.type=do-nothing,outflow,characteristic
  [[ $output == *$warning" outflow"*$warning" characteristic"* ]]
  run -0 "$WEAKFLOW" solve duct.yaml --no-report --set 'boundaries.left={type: characteristic, velocity: [1, 0]}'
  [[ $output != *$warning* ]]
  run -0 "$WEAKFLOW" solve duct.yaml --no-report --set boundaries.right.pressure=0.48
  [[ $output != *$warning* ]]
}
