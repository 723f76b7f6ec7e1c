#!/usr/bin/env bats
# shellcheck disable=SC2030,SC2031 # a helper runs in the subshell of its test

load helpers

check() { "$PYTHON" -B "$SOURCE/cli/tests/source/check.py" "$WEAKFLOW" "$@"; }

# write_case VELOCITY [LINE]
write_case() {
  printf '%s\n' 'fluid: {density: 2, viscosity: 0.5}' "exact: {velocity: $1, pressure: x}" "${2-}" >case.yaml
}

# refused MESSAGE LANGUAGE [OPTION...]
refused() {
  run -2 --separate-stderr "$WEAKFLOW" source case.yaml --language "${@:2}"
  # shellcheck disable=SC2154 # run sets it
  [[ $stderr == *"$1"* && ! $output ]]
}

@test "Python agrees with finite differences, for every function and for random formulas" {
  needs_python numpy
  check python 60
}

@test "so does C" {
  needs_python numpy
  check c 10
}

@test "so does Fortran" {
  needs gfortran
  needs_python numpy
  check fortran 10
}

@test "the heading states the equations that the force is for" {
  write_case '[y*t, 0]'
  run -0 "$WEAKFLOW" source case.yaml --language C
  [[ $output == *" rho dv/dt + rho (v . grad) v + grad p - mu laplace v = f, "*"rho = 2,"*"mu = 0.5."* ]]
  run -0 "$WEAKFLOW" source case.yaml --language c --set fluid.viscosity=0
  [[ $output == *" + grad p = f, "* ]]
  run -0 "$WEAKFLOW" source case.yaml --language openfoam
  [[ $output == *"  dv/dt + (v . grad) v + grad p - nu laplace v = f, "*"exactViscosity 0.25;"*x/2.0* ]]
  run -0 "$WEAKFLOW" source case.yaml --language c --set method.equations=stokes --set 'exact={velocity: [y, 0]}'
  [[ $output == *"  grad p - mu laplace v = f, "*steady*"p = 0."* ]]
}

@test "a term that is needed twice is computed once" {
  write_case '[exp(x + y), -exp(x + y)]'
  "$WEAKFLOW" source case.yaml --language c >exact.c
  [ "$(grep -c 'exp(' exact.c)" = 2 ]
}

@test "a user's names and words cannot upset the code" {
  needs_python numpy
  write_case '[lambda*double*a1, np]' 'constants: {lambda: 2, np: 3}'
  cat >>case.yaml <<'EOF'
definitions: {double: y, a1: y^2}
title: "coding: none \"\"\" */ #} $x \u202E é\nraise Error ??/ \\"
EOF
  "$WEAKFLOW" source case.yaml --language c >exact.c
  cc -std=c99 -Wall -Wextra -Werror -c exact.c
  "$WEAKFLOW" source case.yaml --language python >exact.py
  "$PYTHON" -B -W error -c 'import exact; assert exact.velocity(0, 2, 0, 0) == (16, 3)'
  LC_ALL=C run -1 grep '[^ -~]' exact.c exact.py
}

@test "what cannot be written is refused, and nothing is printed" {
  write_case '[y, 0]' 'tables: {q: q.csv}'
  printf '%s\n' t,q 0,1 1,3 >q.csv
  refused "exact.velocity uses a table" c --set 'exact.velocity=[q(t), 0]'
  refused "exact.pressure uses erf, which the language openfoam lacks" openfoam --set 'exact.pressure=erf(x)'
  refused "exact.pressure has a constant part that is not a finite number" c --set 'exact.pressure=x*log(0)'
  refused "the key 'exact' is missing" c --set exact=null
  refused "unknown language 'pyhton'; did you mean 'python'?" pyhton
  run -2 "$WEAKFLOW" source case.yaml
  [[ $output == *"source needs --language python|c|fortran|freefem|openfoam" ]]
  "$WEAKFLOW" source case.yaml --language c --set 'exact.pressure=if(q(1) > 2, x, x*log(0))'
}

@test "a velocity with a divergence is refused" {
  write_case '[x, 0]'
  refused "case.yaml:2: exact.velocity is not divergence-free: its divergence is 1 at" c
  refused "when t = " c --set 'exact.velocity=[x*t*(1 - t), 0]'
  refused "that includes vy/y" c --set 'exact.velocity=[x, -y]' --set mesh.axisymmetric=true
  refused "not divergence-free" c --set 'exact.velocity=[sqrt(x - 5), 0]'
}

@test "a divergence in a part of space is a warning, until a grid says where the flow is" {
  write_case '[abs(x), y]'
  run -0 --separate-stderr "$WEAKFLOW" source case.yaml --language c
  [[ $stderr == *"warning: case.yaml:2: exact.velocity is not divergence-free everywhere"* ]]
  refused "not divergence-free" c --set 'mesh.grid={x: [-9, 1], y: [0, 1]}'
  run -0 --separate-stderr "$WEAKFLOW" source case.yaml --language c --set 'mesh.grid={x: [-2, -1], y: [0, 1]}'
  [[ ! $stderr ]]
}

@test "every flow of the catalogue is listed and handed out, and all its terms matter" {
  needs_python numpy
  flows=$("$WEAKFLOW" list --flows --json | jq -r '.[].id' | sort)
  [ "$flows" = "$(cd "$SOURCE/benchmarks/catalogue" && printf '%s\n' * | sort)" ]
  for flow in $flows; do
    "$WEAKFLOW" example "$flow"
    check terms "$flow/case.yaml"
  done
}

@test "weakflow solves each with the orders of its elements" {
  for flow in $("$WEAKFLOW" list --flows --json | jq -r '.[].id'); do
    "$WEAKFLOW" example "$flow"
    briefly=()
    [[ $flow != unsteady* ]] || briefly=(--set 'time={step: 0.005, end: 0.01}')
    "$WEAKFLOW" converge "$flow/case.yaml" --levels 2 --no-report --quiet "${briefly[@]}" \
      --expect error.velocity_l2=2 --expect error.velocity_h1=1 --expect error.pressure_l2=1
  done
}
