#!/usr/bin/env bats

load ../../cli/tests/helpers

# check FILE TEXT: with that text from the file's second line on.
check() {
  mkdir -p "${1%/*}"
  printf '#include <stdio.h>\n%s\n' "$2" >"$1"
  "$SOURCE/scripts/check-keys" "$1"
}

keyed=(
  '#include "verify/base/json_keys.h"'
  'json_t *runs = json_object_get(results, "runs");'
  'json_t *cells = json_object_get(json_array_get(list_of(a, b), 0), "cells");'
  $'json_object_set_new(run,\n    "seconds", json_real(1));'
  'append_to(results, "runs", run);'
  $'json_pack(\n    "{si}", "cells", 4);'
  'json_unpack(run, "{si}", "cells", &cells);'
)

@test "a key is refused outside the owners of the formats, with its place" {
  for text in "${keyed[@]}"; do
    for file in reports/page.c verify/study/new.c verify/results/new.h; do
      run -1 check $file "$text"
      [[ $output == "$file:2: only the owner"* ]]
    done
  done
}

@test "the owners and the tests may spell keys" {
  for text in "${keyed[@]}"; do
    check verify/results/new.c "$text"
    check reports/tests/test_new.c "$text"
  done
}

@test "anyone may look up a name that the user chose, and pack an array" {
  check reports/page.c 'json_object_get(values, name); puts("a");'
  check reports/page.c 'json_object_get(values, TEXT(record, "leak.%s", boundary));'
  check reports/page.c 'json_pack("[ff]", x, y); puts("{");'
}

@test "a file that cannot be read is no pass" {
  run -1 "$SOURCE/scripts/check-keys" reports/missing.c
}
