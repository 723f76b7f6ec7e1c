#!/usr/bin/env bats
# A new type of boundary is one file and one line: friction.h is added to a copy of the sources.

load ../../cli/tests/helpers

setup_file() {
  local fragment
  cd "$BATS_FILE_TMPDIR" || return
  for fragment in "$SOURCE"/*/Makefile.inc; do cp -R "${fragment%/*}" .; done
  cp "$SOURCE"/{configure,configure.ac,Makefile.am,CITATION.cff,LICENSE,README.md} .
  [ ! -d "$SOURCE/build-aux" ] || cp -R "$SOURCE"/{build-aux,aclocal.m4,Makefile.in} .
  find . -name '*.o' -delete # of a build among the sources

  cp solver/tests/friction.h solver/physics/boundary/
  sed -i 's/^} wf_boundary_type;/  WF_FRICTION,\n&/' solver/weakflow.h

  mkdir build && cd build || return
  ../configure --quiet CFLAGS=-O0 CPPFLAGS=-DWF_QUICK_BUILD
  MAKEFLAGS='' make --silent --jobs=2
  export WEAKFLOW=$PWD/weakflow
}

# With μ = 1 and β = 3, u = a + (1 − a) y meets μ u' = β u at y = 0 if a = 1/4.
couette() {
  cat >couette.yaml <<'CASE'
mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 1}
fluid: {viscosity: 1}
boundaries:
  left: {type: inflow, velocity: [1/4 + 3/4*y, 0]}
  right: {type: inflow, velocity: [1/4 + 3/4*y, 0]}
  bottom: {type: friction, beta: 3}
  top: {type: wall, velocity: [1, 0]}
probes: {floor: [1, 0]}
CASE
}

@test "the new type gives Couette's flow with slip, its force and a closed budget" {
  couette
  for enforcement in weak strong dirichlet; do
    run -0 "$WEAKFLOW" solve couette.yaml --no-report --set method.enforcement=$enforcement
    # The elements contain the flow, so only Newton's tolerance of 1e-9 is left.
    holds '.runs[0].values | (.["probe.floor.vx"] | near(0.25; 1e-8)) and
      (.["force.bottom.x"] | near(1.5; 1e-8)) and (.["energy.imbalance"] | near(0; 1e-8))'
  done
}

@test "the new type takes a manufactured solution, with a parameter that varies" {
  cat >manufactured.yaml <<'CASE'
mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 1}
fluid: {viscosity: 1}
method: {degree: 2}
exact: {velocity: [1 + x + y^2, -y], pressure: x*y, manufacture: true}
boundaries: {left: inflow, right: outflow, top: inflow, bottom: {type: friction, beta: 1 + x}}
CASE
  run -0 "$WEAKFLOW" solve manufactured.yaml --no-report
  holds '.runs[0].values["error.velocity_l2"] | near(0; 1e-8)'
}

@test "the new parameter is a case key, which other types refuse" {
  couette
  grep -q 'Shear stress per speed of slip' "${WEAKFLOW%/*}/share/case.schema.json"
  run -2 "$WEAKFLOW" solve couette.yaml --set boundaries.top.beta=1
  [[ $output == *boundaries.top.beta* ]]
}
