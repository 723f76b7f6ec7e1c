#!/usr/bin/env bats

load ../../cli/tests/helpers

@test "the citation has the program's version" {
  run -0 "$WEAKFLOW" --version
  read -r _ version _ <<<"$output"
  grep --fixed-strings --line-regexp "version: $version" "$SOURCE/CITATION.cff"
}

make_sources() {
  mkdir -p "$1"/{solver/tests,cli,build-aux}
  echo a >"$1/solver/a.c"
  echo b >"$1/cli/B.h"
  echo c >"$1/solver/tests/c.c"
}

# described NAME FOLDER: the value of BUILD_NAME.
described() {
  printf '%s\n' solver/a.c cli/B.h solver/tests/c.c | shuf |
    "$SOURCE/scripts/describe-build" info.h "$2" 1.0 -O2 bash
  grep "BUILD_$1" info.h | cut -d'"' -f2
}

@test "the digest of the sources follows the program's files, and nothing else" {
  make_sources one
  make_sources 'an other'
  echo changed >'an other/solver/tests/c.c'
  echo stray >'an other/solver/stray.c'
  digest=$(described SOURCES one)
  [[ $digest =~ ^[0-9a-f]{16}$ && $(described SOURCES 'an other') == "$digest" ]]
  echo changed >one/cli/B.h
  [[ $(described SOURCES one) != "$digest" ]]
}

@test "a tarball knows its commit and its edits, and not the repository around it" {
  needs git
  export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 # a user's settings may ask to sign the commit
  git init --quiet
  git -c user.name=test -c user.email= commit --quiet --allow-empty --message unrelated
  make_sources unpacked
  [ "$(described COMMIT unpacked)" = unknown ]
  sed s/unknown/0123456789ab/ info.h >unpacked/build-aux/origin.h
  [ "$(described COMMIT unpacked)" = 0123456789ab ]
  echo changed >unpacked/solver/a.c
  [ "$(described COMMIT unpacked)" = 0123456789ab-dirty ]
}
