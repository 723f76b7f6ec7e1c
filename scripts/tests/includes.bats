#!/usr/bin/env bats

load ../../cli/tests/helpers

# check FILE LINE: with that line second in the file.
check() {
  mkdir -p solver verify reports plugins "${1%/*}"
  printf '#include <stdio.h>\n%s\n' "$2" >"$1"
  "$SOURCE/scripts/check-includes" "$1"
}

refused() {
  run -1 check "$2" "$3"
  [[ $output == "$2"*"$1"* ]]
}

@test "a folder may include itself, those below it, and the system's headers" {
  check solver/kernels/a.c '#include "solver/mesh.h"'
  check verify/a.c '#include "solver/weakflow.h"'
  check verify/a.c '#include <gsl/gsl_fit.h>'
  check verify/tests/a.c '#include "solver/tests/testing.h"'
  check cli/a.c '#include "store/a.h"'
  check cli/a.c '#include "build_info.h"'
  check examples/a.c '#include <weakflow.h>'
}

@test "an include upwards, sideways or into the solver is named with its line" {
  refused ":2: solver/ may not include verify/case.h" solver/a.c '#include "verify/case.h"'
  refused "may not" solver/tests/a.c '#include "verify/case.h"'
  refused "may not" store/a.h '#include "reports/page.h"'
  refused "may not" cli/a.c '#include "solver/mesh.h"'
  refused "may not" solver/a.c '#include "solver/tests/testing.h"'
  refused "may not" examples/a.c '#include "solver/weakflow.h"'
}

@test "no other way to write it passes" {
  refused "may not" solver/a.c '#include <verify/case.h>'
  refused "may not" solver/a.c '  #  include"verify/case.h"'
  refused "from the root" solver/a.c '#include "../verify/case.h"'
  refused "from the root" solver/a.c '#include <solver/../verify/case.h>'
  refused "from the root" solver/a.c '#include <./verify/case.h>'
  refused "written out" solver/a.c '#include HEADER'
}

@test "a folder that the table lacks fails, as a user and as one used" {
  refused "not in the table" plugins/a.c ''
  refused "may not" cli/a.c '#include "plugins/a.h"'
  refused "may not" cli/a.c '#include <plugins/a.h>'
}
