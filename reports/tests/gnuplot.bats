#!/usr/bin/env bats
# A gnuplot that fails loses nothing but its pictures.
# shellcheck disable=SC2016 # the stand-ins expand their own words

load ../../cli/tests/helpers

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --set 'profiles.cut={from: [1, 0], to: [1, 1]}' \
    --set mesh.grid.x='[0, 1, 30]' --set expect=null --out whole --quiet
  jq '.studies[].figures |= map(select(.id | test("speed|velocity")))' whole/results.json >two.json
  mv two.json whole/results.json
  REAL=$(command -v gnuplot)
  export REAL WHOLE=$PWD/whole
}

# stand_in COMMANDS: they are the gnuplot in bin. The results in out have one PNG and one SVG to draw.
stand_in() {
  rm -rf bin out
  mkdir -p bin out/fields
  cp "$WHOLE/results.json" out
  cp "$WHOLE"/fields/*.bin out/fields
  printf '#!/bin/sh\n%s\n' "$1" >bin/gnuplot
  chmod +x bin/gnuplot
}

# fails_with WORDS [PATH]: one message has them, and all else is there.
fails_with() {
  run -3 env PATH="${2:-$PWD/bin:$PATH}" "$WEAKFLOW" report out --quiet
  [[ ${#lines[@]} = 1 && ${#output} -lt 1000 && $output == "weakflow: cannot draw couette-"*": gnuplot "*"$1"* ]]
  links_resolve out
  grep -q 'could not be drawn' out/index.html
  [ "$(grep -c '<img' out/index.html)" = "$(find out -name '*.png' -o -name '*.svg' | wc -l)" ]
  diff -r "$WHOLE/tables" out/tables
  cmp "$WHOLE/fields/couette.vtu" out/fields/couette.vtu
}

@test "a solve keeps its numbers when gnuplot exits with an error" {
  stand_in 'printf "no font\n\t found\n" >&2; exit 7'
  fails_with 'ended with status 7, and said: no font found'
  run -3 env PATH="$PWD/bin:$PATH" "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --quiet
  [[ ${#lines[@]} = 1 && $output == *"said: no font found"* ]]
  holds '.runs[0].values.friction | near(0.2; 1e-9)'
  links_resolve weakflow-results
}

@test "it is killed, or cannot be started" {
  stand_in 'echo dying >&2; kill -KILL $$'
  fails_with 'was ended by signal 9 (Killed), and said: dying'
  stand_in 'echo "libcairo.so.2: cannot open shared object file" >&2; exit 127'
  fails_with 'status 127, and said: libcairo.so.2'
  chmod -x bin/gnuplot
  fails_with 'cannot be started: Permission denied' "$PWD/bin"
}

@test "it exits well with no picture, or a broken one" {
  stand_in 'echo "all done" >&2'
  fails_with 'gave no picture, and said: all done'
  for damage in '"$REAL" "$@" | head -c -4' 'echo Welcome; "$REAL" "$@"'; do
    stand_in "$damage"
    fails_with 'gave a broken picture'
    run -1 grep '<img' out/index.html
  done
}

@test "output without end is cut off" {
  stand_in 'exec yes'
  fails_with 'was ended by signal 13'
}

@test "without its cairo terminals it still draws the curves" {
  stand_in 'sed s/pngcairo/pngnone/ "$4" | "$REAL" "$1" "$2" "$3" /dev/stdin'
  fails_with 'terminal'
  cmp "$WHOLE/plots/couette-velocity-1.svg" out/plots/couette-velocity-1.svg
}

@test "noise is cut to its end, and is no failure by itself" {
  stand_in 'yes "a warning" | head -n 100000 >&2; printf "\033[31m\377 at last" >&2; exit 1'
  fails_with 'a warning [31m? at last'
  stand_in 'yes "a warning" | head -n 100000 >&2; exec "$REAL" "$@"'
  run -0 env PATH="$PWD/bin:$PATH" "$WEAKFLOW" report out --quiet
  [ -z "$output" ]
  cmp "$WHOLE/plots/couette-speed.png" out/plots/couette-speed.png
}

@test "a picture that cannot be written whole is a failed write" {
  printf 'h,drag\n4,17\n2,5\n1,2\n' >table.csv
  run -3 bash -c 'trap "" XFSZ; ulimit -f 9; exec "$WEAKFLOW" order table.csv --out out --quiet'
  [[ $output == *"cannot write "*"table-value-1.svg: File too large"* ]]
  [ -z "$(find . -name '*.svg*')" ]
}

# is_gone FILE: so are the processes whose numbers it has, or they soon will be.
is_gone() {
  timeout 30 bash -c 'while ps -o state= -p "$(paste -sd, "$1")" | grep -qv Z; do :; done' - "$1"
}

@test "the results are in place before a gnuplot that hangs, which costs one time limit" {
  needs ps
  stand_in 'cp ../results.json "$BATS_TEST_TMPDIR/seen.json"
    sleep 60 & echo $! >>"$BATS_TEST_TMPDIR/started"; wait'
  run -3 env PATH="$PWD/bin:$PATH" WEAKFLOW_GNUPLOT_SECONDS=1 "$WEAKFLOW" converge \
    "$SOURCE/cli/tests/data/couette.yaml" --jobs 1 --out new --quiet
  [[ ${lines[0]} == "weakflow: waiting for gnuplot to draw couette-"*", for 1 s at most"* ]]
  [[ ${lines[1]} == *"gnuplot was stopped at its time limit of 1 s"*"weakflow report new" ]]
  cmp seen.json new/results.json
  [[ $(wc -l <started) = 1 && $(grep -c 'could not be drawn' new/index.html) -gt 1 ]]
  is_gone started
  links_resolve new
}

@test "the limit holds although gnuplot closes its output, and a child that it leaves is no hang" {
  stand_in 'exec sleep 60 >&- 2>&-'
  run -3 env PATH="$PWD/bin:$PATH" WEAKFLOW_GNUPLOT_SECONDS=0.1 "$WEAKFLOW" report out --quiet
  [[ $output == *"time limit of 0.1 s"* ]]
  stand_in 'sleep 60 & exec "$REAL" "$@"'
  PATH=$PWD/bin:$PATH "$WEAKFLOW" report out --quiet
  run -2 env WEAKFLOW_GNUPLOT_SECONDS=soon "$WEAKFLOW" report out
  [ "$output" = "weakflow: WEAKFLOW_GNUPLOT_SECONDS needs a positive number, not 'soon'" ]
}

@test "neither gnuplot nor its children outlive a killed weakflow" {
  needs ps
  stand_in 'sleep 60 & echo $$,$! >"$BATS_TEST_TMPDIR/started"; wait'
  printf 'h,drag\n4,17\n2,5\n1,2\n' >table.csv
  PATH=$PWD/bin:$PATH "$WEAKFLOW" order table.csv --quiet 3>&- &
  until [ -s started ]; do kill -0 $!; done
  kill -KILL $!
  is_gone started
}
