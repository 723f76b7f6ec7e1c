#!/usr/bin/env bats
# What the system may do to a run, and what a run may find in its folder.
# shellcheck disable=SC2030,SC2031 # the helpers run in their test's own shell

load ../../cli/tests/helpers

decay=$SOURCE/cli/tests/data/decay.yaml

setup_file() {
  "$WEAKFLOW" solve "$decay" --set constants.mu=0.3 --out "$BATS_FILE_TMPDIR/earlier" --quiet
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp -r "$BATS_FILE_TMPDIR/earlier" out
}

are_whole() { diff -r -x .weakflow -x unfinished "$BATS_FILE_TMPDIR/earlier" out; }

# limited OPTION KIB COMMAND...
limited() (
  ulimit "$1" "$2"
  exec "${@:3}"
)

@test "when files cannot grow, the earlier results stay, and --resume finishes later" {
  for kibibytes in 0 8 32; do
    run -3 limited -f $kibibytes "$WEAKFLOW" solve "$decay" --out out --quiet
    [[ ${lines[-1]} == *"cannot write out/"*"File too large. The earlier results in out are as they were" ]]
    are_whole
  done
  run -3 limited -f 60 "$WEAKFLOW" solve "$decay" --out out --quiet
  are_whole
  run -0 "$WEAKFLOW" solve "$decay" --out out --resume
  [[ $output == *"Resuming: 1 of 1"* ]]
  links_resolve out
}

@test "so they do on a disk that fills at any point" {
  needs unshare mount
  mkdir disk
  unshare --map-root-user --mount mount -t tmpfs tmpfs disk || skip "no small disk can be mounted here"
  cat >fill <<'END'
mount -t tmpfs -o "size=$(($(du -sk out | cut -f1) + $2))k" tmpfs disk
cp -r out disk && cd disk
status=0
"$WEAKFLOW" solve "$1" --out out --quiet || status=$?
rm -r ../out && cp -r out ..
exit $status
END
  for spare in 4 100 200 400 600; do
    run -3 unshare --map-root-user --mount bash -e fill "$decay" $spare
    [[ ${lines[-1]} == *"No space left on device. The earlier results in out are as they were" ]]
    are_whole
    rm -rf out/.weakflow/solves
  done
}

@test "with no earlier results, the numbers are kept although their report does not fit" {
  run -3 limited -f 60 "$WEAKFLOW" solve "$decay" --out new --quiet
  holds '.runs[0].status == "converged"' new/results.json
  "$WEAKFLOW" report new
  links_resolve new
}

# Root may write anywhere, unless it gives that up.
unprivileged() {
  if [ "$(id -u)" = 0 ]; then setpriv --bounding-set=-dac_override "$@"; else "$@"; fi
}

needs_permissions() {
  needs setpriv
  mkdir -m a-w locked
  unprivileged test ! -w locked || skip "this user cannot be kept from writing to a folder"
}

@test "a folder that cannot be written is refused before any solve" {
  needs_permissions
  chmod a-w out
  run -3 unprivileged "$WEAKFLOW" solve "$decay" --out out
  chmod u+w out
  [ "$output" = "weakflow: cannot write to the folder out: Permission denied" ]
  run -3 "$WEAKFLOW" solve "$decay" --out out/results.json/below
  [[ $output == *"Not a directory" ]]
  are_whole
}

@test "nor are the results mixed if only a subfolder cannot be written" {
  needs_permissions
  chmod a-w out/tables
  run -3 unprivileged "$WEAKFLOW" solve "$decay" --out out
  chmod u+w out/tables
  [[ ${lines[-1]} == *"cannot write to the folder out/tables"*"Permission denied"* ]]
  are_whole
  run -0 "$WEAKFLOW" solve "$decay" --out out --resume
  [[ $output == *"Resuming: 1 of 1"* ]]
}

# From too little for the BLAS, through too little for the solve, to enough.
raise_limit_until_solved() {
  limited -v 4000000 "$WEAKFLOW" --version || skip "the sanitizers cannot run in limited memory"
  for mebibytes in $(seq 40 16 400); do
    run limited -d $((mebibytes * 1024)) timeout 60 "$WEAKFLOW" converge \
      "$SOURCE/cli/tests/data/couette.yaml" --set mesh.refine=4 --out out --no-report
    [ "$status" -ne 0 ] || break
    [[ $status = 3 && ${lines[-1]} == *"out of memory"* ]]
    are_whole
  done
  [[ $status = 0 && $mebibytes -gt 40 ]]
}

@test "a solve that runs out of memory does not cost the earlier results" {
  raise_limit_until_solved
}

# openblas_folder VARIANT: Debian's.
openblas_folder() { compgen -G "/usr/lib/*/openblas-$1" | head -n 1 | grep .; }

@test "nor does it hang with an OpenBLAS that has threads" {
  threaded=$(openblas_folder pthread) || skip "Debian's threaded OpenBLAS is not installed"
  [[ $(LD_LIBRARY_PATH=$threaded ldd "$WEAKFLOW") == *"$threaded/libopenblas"* ]] ||
    skip "this build has another BLAS"
  LD_LIBRARY_PATH=$threaded OPENBLAS_NUM_THREADS=2 raise_limit_until_solved
}

@test "a program that was linked to the serial OpenBLAS loads no other, not even for UMFPACK" {
  needs readelf
  serial=$(openblas_folder serial) && [[ $(readelf -d "$WEAKFLOW") == *"$serial"* ]] ||
    skip "this build has another BLAS"
  [ "$(ldd "$WEAKFLOW" | grep -cE "lib(openblas|blas|lapack)\.so.* => $serial/")" = 3 ]
}

@test "a thread that cannot start is the system's failure" {
  [ "$(nproc)" -gt 1 ] || skip "one core starts no thread"
  [[ $(ldd "$WEAKFLOW") == *libgomp* ]] || skip "this is about GCC's threads"
  OMP_STACKSIZE=1000000G run -3 "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" \
    --set mesh.refine=6 --threads 2 --out out
  are_whole
}

@test "results are saved although nobody reads the output" {
  "$WEAKFLOW" solve "$decay" --no-report --json --out new 2>&1 | true
  holds '.runs[0].status == "converged"' new/results.json
}

# kill_first_solve OPTION_OF_ENV
kill_first_solve() {
  needs pkill
  sweep=(compare "$decay" --vary 'method.gamma=50,60,70' --set time.step=0.005 --no-report --out out)
  env "$1" "$WEAKFLOW" "${sweep[@]}" --jobs 1 >log 2>&1 3>&- &
  until pkill --signal KILL --parent $!; do kill -0 $!; done
  status=0
  wait $! || status=$?
  [ $status = 3 ]
  grep -q 'ended by signal 9.*if memory ran out' log
  are_whole
  holds '[.runs[].status] | sort == ["converged", "converged", "system-failure"]' out/unfinished/results.json
}

@test "a solve that the system kills costs no earlier results, and --resume solves it alone" {
  kill_first_solve --default-signal=CHLD
  run -0 "$WEAKFLOW" "${sweep[@]}" --resume
  [[ $output == *"Resuming: 2 of 3"* ]]
}

@test "its death is seen although weakflow was started with SIGCHLD ignored" {
  kill_first_solve --ignore-signal=CHLD
}

# The first cannot end until its output, which is more than a pipe holds, has been read.
@test "a second run is refused the folder of the first, which does not notice" {
  mkfifo pipe
  "$WEAKFLOW" solve "$decay" --set time.step=0.005 --out out --no-report --json >pipe 2>log 3>&- &
  first=$!
  {
    read -r _
    run "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out ./out/
    cat >/dev/null
  } <pipe
  wait $first
  [[ $status = 2 && $output == *"the folder ./out/ is in use by another weakflow"* ]]
  holds '.runs[0].steps == 200' out/results.json
}

@test "of runs that start together, each has the folder or is refused" {
  for k in 1 2 3 4 5 6; do
    "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --set title=$k --out race --no-report \
      --quiet 2>$k.log 3>&- && echo "title: $k" >>winners &
  done
  wait
  grep -qx "title: $(jq -r '.studies[0].title' race/results.json)" winners
  [ $(($(wc -l <winners) + $(cat ./*.log | grep -c 'is in use'))) = 6 ]
  [ "$(ls -A race)" = results.json ]
}

@test "--out deletes no file that weakflow did not write" {
  mine=(out/notes.txt out/plots/mine.svg out/fields/decay.pvsm out/tables/x.tmp out/.hidden)
  for file in "${mine[@]}"; do echo mine >"$file"; done
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out out
  "$WEAKFLOW" solve "$decay" --out out --no-report
  [ ! -e out/index.html ]
  echo mine >out/index.html
  "$WEAKFLOW" solve "$decay" --out out --no-report
  [ "$(cat "${mine[@]}" out/index.html | grep -cx mine)" = 6 ]
}

@test "nor does it replace one: it refuses another's page or results, and sets the rest aside" {
  for name in index.html results.json; do
    mkdir "site-$name" && echo '{"mine": 1}' >"site-$name/$name"
    run -2 "$WEAKFLOW" solve "$decay" --out "site-$name"
    [[ $output == *"site-$name/$name is not weakflow's"* ]]
    [[ $(ls -A "site-$name") = "$name" && $(<"site-$name/$name") = '{"mine": 1}' ]]
  done
  mkdir -p work/plots && echo mine >work/plots/decay-speed.png
  run -0 "$WEAKFLOW" solve "$decay" --out work --quiet
  [[ $output == *"kept as work/plots/decay-speed.png.~1~" && $(<work/plots/decay-speed.png.~1~) = mine ]]
  links_resolve work
}

@test "among earlier results too, it replaces only the files that it wrote" {
  echo mine >out/tables/couette-values.csv
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out out --no-report
  "$WEAKFLOW" report out
  "$WEAKFLOW" solve "$decay" --out out
  [ "$(find out -name '*~')" = out/tables/couette-values.csv.~1~ ]
  [ "$(<out/tables/couette-values.csv.~1~)" = mine ]
}

@test "a merge that is refused, or a report with nothing to write, leaves the folder as it was" {
  "$WEAKFLOW" report out --no-report
  are_whole
  cp "$SOURCE/cli/tests/data/couette.yaml" a_b.yaml && cp a_b.yaml a-b.yaml
  "$WEAKFLOW" solve a_b.yaml --out one && "$WEAKFLOW" solve a-b.yaml --out other
  run -2 "$WEAKFLOW" report one other --out out
  [[ ${lines[-1]} == *"share out/fields/a-b.bin"*"are as they were" ]]
  are_whole
}

@test "a case that is read for each solve cannot come from a pipe" {
  run -2 "$WEAKFLOW" converge <(cat "$decay")
  [[ $output == *"must be a file and not a pipe" ]]
}
