#!/usr/bin/env bats
# What becomes of a folder's results when new ones arrive.
# shellcheck disable=SC2030,SC2031 # the helpers run in their test's own shell

load ../../cli/tests/helpers

decay=$SOURCE/cli/tests/data/decay.yaml
good=(solve "$decay" --set mesh.refine=2 --set expect=null --quiet)
failing=("${good[@]}" --set solver.max_iterations=1 --set profiles=null)

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  "$WEAKFLOW" "${good[@]}" --set 'time.snapshots=[0.3, 0.6]' --out good
  "$WEAKFLOW" "${failing[@]}" --out failed || [ $? = 1 ]
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp -r "$BATS_FILE_TMPDIR"/{good,failed} .
  cp -r good out
}

files_in() { (cd "$1" && find . -name .weakflow -prune -o -name last-good -prune -o -type f -print | sort); }

@test "a failed solve is in results.json with only its own files, and the last good results are kept" {
  for _ in 1 2; do
    run -1 "$WEAKFLOW" "${failing[@]}" --out out
    [[ $output == *"the last good results are kept in out/last-good"* ]]
    holds '.runs[0].status == "iteration-limit"' out/results.json
    diff <(files_in failed) <(files_in out)
    diff -r -x .weakflow good out/last-good
  done
  "$WEAKFLOW" report out/last-good --out out --quiet
  diff -r good out
}

@test "so they are after a later blow-up, and in a sweep with one failure, but not for a failed check" {
  run -1 "$WEAKFLOW" "${good[@]}" --set method.gamma=0 --set boundaries.top=wall --set mesh.refine=4 \
    --set time.step=0.002 --out out --no-report
  holds '.runs[0] | .steps > 1 and .status == "blow-up"' out/results.json
  [ "$(files_in out)" = ./results.json ]
  for _ in 1 2; do
    run -1 "$WEAKFLOW" compare "${good[@]:1}" --vary solver.max_iterations=1,50 --out out --no-report
  done
  diff -r -x .weakflow good out/last-good
  run -1 "$WEAKFLOW" "${good[@]}" --set expect.energy.below=0 --out out --no-report
  [[ $(ls out) = results.json && $(ls -A out/.weakflow) = ends ]]
}

@test "the user's files stay, even under weakflow's names and in last-good" {
  mkdir out/last-good
  mine=(out/fields/decay.7.vtu out/last-good/notes out/fields/decay.2.vtu out/plots/decay-speed.gp)
  for file in "${mine[@]}"; do echo mine >"$file"; done
  run -1 "$WEAKFLOW" "${failing[@]}" --out out
  "$WEAKFLOW" "${good[@]}" --out out --no-report
  [ "$(cat "${mine[@]::2}" "${mine[2]}.~1~" "${mine[3]}.~1~" | grep -cx mine)" = 4 ]
  [[ $(files_in out | wc -l) = 4 && $(ls -A out/last-good) = notes ]]
}

@test "results that the user has put in last-good are not taken for weakflow's" {
  cp -r failed out/last-good
  "$WEAKFLOW" "${good[@]}" --out out --no-report
  run -1 "$WEAKFLOW" "${failing[@]}" --out out --no-report
  diff -r failed out/last-good.~1~
}

@test "a file that was edited in a folder of the first release is kept" {
  sed -i -e 's/\t.*//' out/.weakflow/files
  local scripts=(out/plots/*.gp)
  echo '# mine' >>"${scripts[0]}"
  touch --date='+1 minute' "${scripts[0]}"
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/couette.yaml" --out out --no-report
  [ "$(files_in out | xargs)" = "./${scripts[0]#out/}.~1~ ./results.json" ]
}

@test "earlier files go too where the list of them is the first release's, or is lost" {
  for damage in 'sed -i -e s/\t.*// -e /bin$/d' rm; do
    rm -r out && cp -r good out
    echo mine >out/plots/mine.svg
    $damage out/.weakflow/files
    run -1 "$WEAKFLOW" "${failing[@]}" --out out --no-report
    [ "$(files_in out | xargs)" = "./plots/mine.svg ./results.json" ]
    diff -r -x .weakflow good out/last-good
  done
}
