#!/usr/bin/env bats
# Periodic boundaries, axes, flow rates and Windkessels: bad input, Gmsh's meshes, and the other commands.
# answers/flows has their closed forms.
load helpers

# box BOUNDARIES [MESH]: writes case.yaml, on the box [0, 2] × [0, 1].
box() {
  printf '%s\n' "mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 1${2:+, $2}}" 'fluid: {viscosity: 0.1}' \
    "boundaries: {$1}" >case.yaml
}

# refused PHRASE [OPTION...]: at its line, and before anything is written.
refused() {
  run -2 "$WEAKFLOW" solve case.yaml "${@:2}"
  [[ $output == *"$1"* && $output =~ case.yaml:[0-9]|--set ]] || { echo "$output" && false; }
  [ ! -e weakflow-results/results.json ]
}

walls='bottom: wall, top: wall'

@test "a periodic boundary needs one partner, which has no other condition" {
  box "left: periodic, right: periodic, $walls" && refused 'left needs a partner'
  box "left: {type: periodic, with: left}, right: wall, $walls" && refused 'periodic with itself'
  box "left: {type: periodic, with: rihgt}, $walls" && refused "did you mean 'right'"
  box "left: {type: periodic, with: right}, right: outflow, $walls" && refused 'no other condition'
  box "left: {type: periodic, with: right}, top: {type: periodic, with: right}, bottom: wall" &&
    refused "'right' is periodic with 'left' already"
  box "left: {type: periodic, with: right, flow_rate: 1}, right: {type: periodic, flow_rate: -1}, $walls" &&
    refused 'has the flow rate of this pair already'
  box "left: {type: wall, with: right}, right: wall, $walls" && refused 'takes no with'
}

@test "sides that do not match are refused with a point" {
  box 'left: {type: periodic, with: top}, right: wall, bottom: wall'
  refused 'the face at (0.5, 1) has no twin'
}

@test "a steady periodic flow without walls needs its rates" {
  box 'left: {type: periodic, with: right}, bottom: symmetry, top: slip'
  refused 'give it a flow rate'
  refused 'give it a flow rate' --set boundaries.top=outflow
  "$WEAKFLOW" solve case.yaml --no-report --set boundaries.left.flow_rate=3
  holds '.runs[0].values["momentum.x"] | near(6; 1e-8)'
}

@test "a manufactured flow must repeat as its boundaries do" {
  box "left: {type: periodic, with: right}, $walls"
  refused 'exact.pressure is not periodic' --set 'exact={velocity: [y*(1 - y), 0], pressure: -x, manufacture: true}'
  refused 'exact.velocity is not periodic' --set 'exact={velocity: [y, x], manufacture: true}'
}

@test "the axis is where y is 0, and only in axisymmetric flow" {
  box 'left: wall, right: outflow, bottom: axis, top: wall' && refused 'set mesh.axisymmetric'
  box 'left: wall, right: outflow, bottom: axis, top: axis' 'axisymmetric: true' && refused 'must lie on y = 0'
  box 'left: wall, right: outflow, bottom: symmetry, top: wall' 'axisymmetric: true' && refused 'must be an axis'
  refused 'reaches below y = 0' --set 'mesh.grid.y=[-1, 1]'
  refused 'has three dimensions' --set 'mesh.grid.z=[0, 1]'
  box 'left: wall, right: outflow, bottom: {type: periodic, with: top}' 'axisymmetric: true'
  refused 'at another radius' --set 'mesh.grid.y=[1, 2]'
  box 'left: inflow, right: outflow, bottom: axis, top: wall' 'axisymmetric: true'
  refused 'includes vy/y' --set 'exact={velocity: [x, -y], manufacture: true}'
}

@test "a flow rate is one number at a time, and replaces the velocity" {
  box "left: {type: inflow, flow_rate: 1}, right: outflow, $walls"
  refused 'depends on y' --set boundaries.left.flow_rate=y
  refused 'has the velocity already' --set 'boundaries.left.velocity=[1, 0]'
  refused "did you mean 'uniform'" --set boundaries.left.profile=unifrom
  refused 'without a net flux' --set 'boundaries.left.profile=y - 0.5'
  refused 'profile is not finite at (0, 0.5)' --set 'boundaries.left.profile=sqrt(0.4 - y)'
  refused 'only the rate may change' --set boundaries.left.profile=t --set 'time={step: 1, end: 2}'
  refused 'flow_rate is not finite' --set 'boundaries.left.flow_rate=1/(t - 2)' --set 'time={step: 1, end: 2}'
  refused 'needs a finer mesh' --set mesh.refine=0
  refused 'takes no flow_rate' --set boundaries.right.flow_rate=1
  refused 'needs a flow_rate' --set 'boundaries.left={type: inflow, profile: uniform}'
  refused 'net flux of 1 into' --set boundaries.right=wall
  refused 'net flux of 0.002 out of' --set 'boundaries.right={type: inflow, flow_rate: -1.002}'
  "$WEAKFLOW" solve case.yaml --no-report --set 'boundaries.right={type: inflow, flow_rate: -1}'
}

@test "an inlet with a rate must be flat" {
  cp "$SOURCE/answers/flows/shell.su2" .
  printf '%s\n' 'mesh: {file: shell.su2}' 'fluid: {viscosity: 1}' \
    'boundaries: {ball: {type: inflow, flow_rate: 1}, shell: outflow, axis: symmetry}' >case.yaml
  refused 'is not flat'
}

@test "a Windkessel belongs to an outlet, and must drain" {
  box "left: {type: inflow, flow_rate: 1}, right: {type: outflow, resistance: 2}, $walls"
  refused 'must not be negative' --set boundaries.right.resistance=-1
  refused 'needs a positive distal_resistance' --set boundaries.right.capacitance=1
  refused 'takes no resistance' --set boundaries.top.resistance=1
  refused 'takes no resistance' --set boundaries.right.type=characteristic
  refused 'can have no resistance' --set boundaries.left=inflow --set 'exact={velocity: [y, 0], manufacture: true}'
}

@test "an oblique pipe from Gmsh has Poiseuille's drop, when periodic and with an inlet" {
  needs gmsh
  printf '%s\n' 'SetFactory("OpenCASCADE");' 'Cylinder(1) = {0, 0, 0, 1, 1, 0.5, 0.5};' \
    'Physical Surface("wall") = {1}; Physical Surface("out") = {2}; Physical Surface("in") = {3};' \
    'Physical Volume("fluid") = {1}; Mesh.MeshSizeMax = 0.24;' 'Periodic Surface{2} = {3} Translate{1, 1, 0.5};' >pipe.geo
  gmsh -3 -order 2 pipe.geo -o pipe.msh >/dev/null 2>&1
  printf '%s\n' 'mesh: {file: pipe.msh}' 'fluid: {viscosity: 0.2}' 'method: {degree: 2}' \
    'boundaries: {in: {type: periodic, with: out, flow_rate: 1}, wall: wall}' >case.yaml
  # 8 μ Q L/(π R⁴) is 12.223, and a face spans a thirteenth of the circle.
  "$WEAKFLOW" solve case.yaml --no-report
  holds '.runs[0].values["pressure_drop.in"] | near(12.223; 0.03)'
  "$WEAKFLOW" solve case.yaml --no-report --set 'boundaries.in={type: inflow, flow_rate: 1}' \
    --set 'boundaries.out={type: do-nothing, resistance: 1000}'
  holds '.runs[0].values | (.["pressure.in"] | near(1012.223; 0.1)) and (.["flux.out"] | near(1; 1e-9))'
  # Its facets neither make it a body, nor hold back a flow that slips.
  gmsh -3 pipe.geo -o pipe.msh >/dev/null 2>&1
  run -0 "$WEAKFLOW" solve case.yaml --no-report --set method.degree=1
  [[ $output != *"periodic part"* ]]
  rm -r weakflow-results
  refused 'give it a flow rate' --set boundaries.wall=slip --set boundaries.in.flow_rate=null \
    --set 'mesh.cylinders.wall={centre: [0, 0, 0], axis: [2, 2, 1], radius: 0.5}'
}

@test "converge, compare and check take a periodic pipe" {
  box 'left: {type: periodic, with: right, flow_rate: pi}, bottom: axis, top: wall' 'axisymmetric: true'
  echo 'outputs: {drop: pressure_drop.left}' >>case.yaml
  "$WEAKFLOW" converge case.yaml --levels 4
  trend drop '.extrapolated | near(1.6; 1e-4)'
  "$WEAKFLOW" compare case.yaml --vary method.enforcement=weak,strong,dirichlet --set method.degree=2
  holds '.runs | length == 3 and all(.values.drop | near(1.6; 1e-8))'
  "$WEAKFLOW" check case.yaml --baseline baseline.yaml --update
  "$WEAKFLOW" check case.yaml --baseline baseline.yaml
  run -1 "$WEAKFLOW" check case.yaml --baseline baseline.yaml --set boundaries.left.flow_rate=3.14
}
