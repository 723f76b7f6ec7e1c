#!/usr/bin/env bats

load ../../tests/helpers

# offers EXPECTED WORD...: the words are as bash cuts them, and the last is under the cursor.
offers() {
  # shellcheck disable=SC2016 # expanded by the inner shell, which is free of bats' slow traps
  run -0 bash -u -c 'source "$0"; COMP_WORDS=(weakflow "$@") COMP_CWORD=$#; _weakflow
    IFS=";"; echo "${COMPREPLY[*]}"' "${WEAKFLOW%/*}/share/weakflow" "${@:2}"
  [ "$output" = "$1" ]
}

@test "commands, and each command's own options" {
  offers 'check;converge;compare' c
  offers --version --v
  offers '--quick;--quiet' run --qui
  offers --quiet solve --qui
  offers '--flows;--json;--help;--version' list -
  offers '' nonsense ''
}

@test "studies and choices" {
  offers 'cylinder;cavity;coverage' run --jobs 2 step c
  offers all run a
  offers method check met
  offers outlines check out
  offers '' example me
  offers 'unsteady-2d;unsteady-3d' example un
  offers 'fortran;freefem' source --language f
  offers 'space;time' converge --in ''
  offers time converge --in = t
  offers 'space;time' converge --in =
}

@test "case keys, and their values" {
  offers 'fluid.density=;fluid.viscosity=' solve --set flu
  offers fluid.density= solve --set = fluid.d
  offers 'weak;strong;dirichlet' solve --set method.enforcement =
  offers method.enforcement=strong solve --set "'method.enforcement=s"
  offers weak,strong compare --vary method.enforcement = weak,s
  offers '' solve --set method.enforcement = weak,s
  offers boundaries.inlet.velocity= solve --set boundaries.inlet.v
  offers expect.flux.outlet.below= solve --set expect.flux.outlet.b
  offers outflow solve --set boundaries.outlet = o
  offers outflow solve --set boundaries.outlet.type = o
  offers '' solve --set boundaries.outlet.velocity = o
  offers constants. solve --set cons
}

@test "files and folders, as fit" {
  mkdir 'my results' 'x=1'
  touch 'my case.yaml' 'my mesh.msh' "it's.yaml"
  offers 'my case.yaml;my results' solve --set a = b my
  offers 'my case.yaml' solve 'my\ c'
  offers 'my case.yaml' solve '"my c'
  offers "it's.yaml" solve "it\\'"
  offers '' solve case.yaml my
  offers 'my results' run --out = my
  offers 'my results' example step my
  offers 1 report x =
  offers 'my mesh.msh' solve --set mesh.file = 'my\ m'
  offers 'my case.yaml;my mesh.msh;my results' diff old my
  offers '' run --jobs my
  offers 'my mesh.msh;my results' converge --meshes my
  offers 'a.msh,my mesh.msh' compare --meshes = 'a.msh,my\ m'
  offers '' converge --size-factors my
  offers '' order --errors my
  offers '' order --size my
  # shellcheck disable=SC2088 # as it is typed
  HOME=$PWD offers '~/my results' report '~/my'
}

@test "nothing that is typed is run" {
  # shellcheck disable=SC2016 # as it is typed
  typed='$(touch ran)'
  offers '' "$typed" "--$typed" "--$typed" = "$typed"
  offers '' solve --set "boundaries.$typed" = "$typed"
  offers '' solve "$typed"
  [ ! -e ran ]
}
