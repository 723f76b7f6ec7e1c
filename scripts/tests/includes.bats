#!/usr/bin/env bats

load ../../cli/tests/helpers

# write FILE LINE: with that line second in the file.
write() {
  mkdir -p solver verify reports plugins "${1%/*}"
  printf '#include <stdio.h>\n%s\n' "$2" >"$1"
}

check() {
  write "$@"
  "$SOURCE/scripts/check-includes" "$1"
}

refused() {
  run -1 check "$2" "$3"
  [[ $output == "$2"*"$1"* ]]
}

@test "a folder may include itself, those that the table gives it, and the system's headers" {
  check solver/assembly/kernels/a.c '#include "solver/mesh/mesh.h"'
  check solver/assembly/a.c '#include "solver/assembly/kernels/table.h"'
  check verify/base/a.c '#include "solver/weakflow.h"'
  check verify/results/a.c '#include <gsl/gsl_fit.h>'
  check verify/tests/a.c '#include "solver/tests/testing.h"'
  check reports/tests/a.c '#include "verify/results/a.h"'
  check benchmarks/new/a.c '#include "verify/study/a.h"'
  check cli/a.c '#include "store/a.h"'
  check cli/a.c '#include "verify/case/a.h"'
  check cli/a.c '#include "build_info.h"'
  check examples/a.c '#include <weakflow.h>'
}

@test "an include upwards, sideways or into the solver is named with its line" {
  refused ":2: solver/mesh/ may not include solver/physics/terms.h" \
    solver/mesh/a.c '#include "solver/physics/terms.h"'
  refused "may not" solver/solve/a.c '#include "verify/case/case.h"'
  refused "may not" solver/tests/a.c '#include "verify/case/case.h"'
  refused "may not" verify/case/a.c '#include "verify/run/run.h"'
  refused "may not" reports/a.c '#include "verify/case/case.h"'
  refused "may not" reports/plots/a.c '#include "reports/page.h"'
  refused "may not" store/a.h '#include "reports/page.h"'
  refused "may not" cli/a.c '#include "solver/mesh/mesh.h"'
  refused "may not" cli/a.c '#include "verify/tests/sample_case.h"'
  refused "may not" examples/a.c '#include "solver/weakflow.h"'
}

@test "no other way to write it passes" {
  refused "may not" solver/base/a.c '#include <verify/case/case.h>'
  refused "may not" solver/base/a.c '  #  include"verify/case/case.h"'
  refused "from the root" solver/base/a.c '#include "../mesh/mesh.h"'
  refused "from the root" solver/base/a.c '#include <solver/../verify/case/case.h>'
  refused "from the root" solver/base/a.c '#include <./verify/case/case.h>'
  refused "written out" solver/base/a.c '#include HEADER'
  write store/b.h ''
  refused "from the root" store/a.c '#include "b.h"'
}

@test "a folder that the table lacks fails, as a user and as one used" {
  refused "not in the table" plugins/a.c ''
  refused "not in the table" solver/new/a.c ''
  refused "not in the table" verify/a.c ''
  refused "may not" cli/a.c '#include "plugins/a.h"'
  refused "may not" cli/a.c '#include <plugins/a.h>'
}

@test "modules of one folder that include each other are named, through sources as through headers" {
  write store/a.c '#include "store/b.h"'
  write store/b.h '#include "store/c.h"'
  write store/c.c '#include "store/c.h"'
  "$SOURCE/scripts/check-includes" store/*
  write store/c.c '#include "store/a.h"'
  run -1 "$SOURCE/scripts/check-includes" store/*
  [[ $output == *"in a cycle: store/a store/b store/c" ]]
}

@test "a table with a cycle fails" {
  printf 'a: b/*\nb/c: a\n' >table
  LAYERS=table run -1 check a/a.c ''
  [[ $output == "table: "*"in a cycle: a b/c" ]]
}

@test "a folder may have 30 source files, and no more" {
  mkdir store
  touch store/{1..15}.{c,h}
  "$SOURCE/scripts/check-includes" store/*
  touch store/16.c
  run -1 "$SOURCE/scripts/check-includes" store/*
  [[ $output == "store/ has 31 source files"* ]]
}
