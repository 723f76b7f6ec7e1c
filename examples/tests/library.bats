#!/usr/bin/env bats
# The library as it is installed, and a user's programs on it.
load ../../cli/tests/helpers

# configured NAME: a variable of the build's Makefile.
configured() { sed -n "s/^$1 = //p" "$(dirname "$WEAKFLOW")/Makefile"; }

# Every folder is named, since configure may have been given one that is not under the prefix.
setup_file() {
  export PREFIX="$BATS_FILE_TMPDIR/a prefix"
  export PKG_CONFIG_PATH=$PREFIX/lib/pkgconfig ARCHIVE=$PREFIX/lib/libweakflow.a
  MAKEFLAGS='' make --silent -C "$(dirname "$WEAKFLOW")" install-library DESTDIR= \
    prefix="$PREFIX" libdir="$PREFIX/lib" includedir="$PREFIX/include" docdir="$PREFIX/doc"
}

# compile ARGUMENT...: with the build's own compiler and flags, which may hold a sanitizer's.
# shellcheck disable=SC2162 # pkg-config escapes the spaces of a folder
compile() {
  local compiler library
  read -a compiler <<<"$(configured CC) $(configured CFLAGS) $(configured LDFLAGS)"
  read -a library <<<"$(pkg-config --cflags --libs weakflow)"
  "${compiler[@]}" -Wall -Wextra -Wpedantic -Werror "$@" "${library[@]}"
}

symbols() { nm --portability "$@" "$ARCHIVE" | awk '!/:$/ { print $1 }'; }

@test "the library, one header, the pkg-config file and the example are installed" {
  [ "$(cd "$PREFIX" && find . -type f | sort | xargs)" = \
    "./doc/examples/channel.c ./include/weakflow.h ./lib/libweakflow.a ./lib/pkgconfig/weakflow.pc" ]
  run -0 pkg-config --libs weakflow
  [[ $output != *yaml* && $output != *jansson* && $output != *utf8proc* && $output != *xxhash* ]]
  [[ $output != *openblas-serial* ]] # which is unsafe for a program with threads
}

@test "the example finds Poiseuille's flow, and prints what the manual shows" {
  compile -std=c99 "$PREFIX/doc/examples/channel.c" -o channel
  run -0 ./channel
  [ "$output" = "converged
pressure drop  0.320000  exact 0.320000
flux           0.666667  exact 0.666667
wall's drag    0.160000  exact 0.160000" ]
  [[ $(<"$SOURCE/docs/library.md") == *"$output"* ]]
}

@test "the example fails if its answer is wrong" {
  sed 's/degree = 2/degree = 1/' "$PREFIX/doc/examples/channel.c" >linear.c
  compile linear.c -o linear
  run -1 ./linear
  [ "${lines[0]}" = converged ]
}

@test "a shared object can hold the library" {
  compile -shared -fPIC -Dmain=channel "$PREFIX/doc/examples/channel.c" -o libchannel.so
  echo 'int channel(void); int main(void) { return channel(); }' >main.c
  compile main.c ./libchannel.so -o main
  ./main
}

@test "the header serves C++" {
  needs c++
  printf '%s\n' '#include <weakflow.h>' 'int main() { return *wf_version() == 0; }' >user.cpp
  c++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -I"$PREFIX/include" -c user.cpp
  nm --undefined-only user.o | grep -w wf_version
}

@test "the version and the defaults are the program's" {
  cat >defaults.c <<'END'
#include <stdio.h>
#include <weakflow.h>
int main(void) {
  const wf_method m = wf_default_method();
  const wf_options o = wf_default_options();
  printf("[\"%s\", %.17g, %.17g, %.17g, %.17g, %.17g, %.17g, %d]\n", wf_version(), m.gamma,
         m.gamma1, m.gamma2, m.c_dt, m.c_st, o.tolerance, o.max_iterations);
  return m.enforcement || m.balance || m.normals || m.cell_size || m.equations || o.linear;
}
END
  compile defaults.c -o defaults
  run -0 ./defaults
  printf '%s\n' 'mesh: {grid: {x: [0, 1], y: [0, 1]}}' 'fluid: {viscosity: 1}' \
    'boundaries: {left: wall, right: wall, bottom: wall, top: wall}' >case.yaml
  "$WEAKFLOW" solve case.yaml --quiet --no-report
  holds "[.provenance.version, (.runs[0].settings | .[\"method.\" + (\"gamma\", \"gamma1\",
    \"gamma2\", \"c_dt\", \"c_st\")], .[\"solver.tolerance\", \"solver.max_iterations\"])] == $output"
  holds ".provenance.version == \"$(pkg-config --modversion weakflow)\""
}

# Names that begin with two underscores, or hold a dot, are the compiler's.
@test "every external name begins with wf_" {
  symbols --extern-only --defined-only >names
  grep -x wf_solve_steady names
  run -1 grep -vE '^(wf_|__)|\.' names
}

@test "the library never exits, prints, opens a file or reads the environment" {
  symbols --undefined-only | grep -vE '^(wf_|__(a|ub)san_)' >needs
  grep -x calloc needs
  run -1 grep -E 'exit|abort|assert|raise|print|put[sc]|perror|write|open|getenv|std(out|err)' needs
}

@test "the library has no global variable" {
  if nm "$ARCHIVE" | grep -qE '__(a|ub)san_'; then skip "a sanitizer adds its own"; fi
  objdump --syms "$ARCHIVE" | grep -E '^[0-9a-f]+ .{6}O ' >objects
  grep -w wf_shapes objects
  # Tables of pointers are written once, by the loader. Clang's OpenMP has a lock for reductions.
  run -1 grep -vE ' O \.(rodata|data\.rel\.ro)| \.gomp_critical_' objects
}
