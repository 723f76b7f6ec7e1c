#!/usr/bin/env bats
# Histories that are too long for results.json.
# shellcheck disable=SC2030,SC2031 # the helpers run in their test's own shell

load ../../cli/tests/helpers

# 1701 rows of 650 values are just over the million numbers that results.json lists.
setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  {
    echo 'mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 1}
fluid: {viscosity: 0.01}
boundaries: {left: {type: inflow, velocity: [6*y*(1 - y)*(1 + sin(t)/2), 0]}, right: outflow, bottom: wall, top: wall}
time: {step: 0.01, end: 17}
outputs: {spike: exp(-1e6*(t - 12.34)^2), gap: log(t)}
probes:'
    for k in $(seq 200); do echo "  p$k: [2*$k/201, 0.4]"; done
  } >long.yaml
  "$WEAKFLOW" solve long.yaml --out whole --quiet
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp "$BATS_FILE_TMPDIR/long.yaml" .
  whole=$BATS_FILE_TMPDIR/whole
}

@test "a long history is whole in its .npy and its CSV, and begins as a short one does" {
  needs_python numpy
  "$WEAKFLOW" solve long.yaml --set time.end=2 --out short --no-report --quiet
  [[ $(ls short) = results.json && $(ls -A short/.weakflow) = ends ]]
  "$PYTHON" - "$whole" <<'END'
import json, sys, numpy
run = json.load(open(sys.argv[1] + "/results.json"))["runs"][0]
names = run["history_file"]["columns"]
rows = numpy.load(sys.argv[1] + "/" + run["history_file"]["file"])
assert "history" not in run and rows.shape == (run["history_file"]["rows"], len(names))
assert list(rows[:, 0]) == [k / 100 for k in range(1701)]
assert list(rows[-1]) == [run["values"][name] for name in names]
lines = open(sys.argv[1] + "/histories/long.csv").read().splitlines()
assert lines[0] == ",".join(names) and len(lines) == 1702
assert lines[1::10] == [",".join("%.15g" % x for x in row) for row in rows[::10].tolist()]
short = json.load(open("short/results.json"))["runs"][0]["history"]
assert list(short) == names and short["gap"][0] is None
assert numpy.allclose(numpy.array(list(short.values()), float).T, rows[:201], equal_nan=True)
END
}

@test "plots and checks see every step of it" {
  holds '[.studies[].figures[] | select(.title == "spike").curves[0].points[] | select(.[1] > 0.5)]
    == [[12.34, 1]]' "$whole/results.json"
  "$WEAKFLOW" check long.yaml --baseline baseline.yaml --update --out checked --no-report --quiet
  worst=$(awk -F, 'NR == 1 { while ($++k != "energy.imbalance"); } NR > 2 && $k > m { m = $k } END { print m }' \
    <("$WEAKFLOW" report checked --quiet && cat checked/histories/*.csv))
  holds "any(.checks[] | select(.id | test(\"energy\")); .measured | near($worst; 1e-6 * $worst))" \
    checked/results.json
}

# As JSON it took 13 times its doubles, which are 26 MB here.
@test "it takes less memory than its doubles" {
  needs time
  (ulimit -v 4000000 && "$WEAKFLOW" --version) || skip "the sanitizers take memory of their own"
  for end in 1 50; do
    command time -f %M -o $end.kib "$WEAKFLOW" solve long.yaml --set time.end=$end --no-report --quiet
  done
  [ $(($(<50.kib) - $(<1.kib))) -lt 13000 ]
}

@test "it is reused, copied and redrawn with its results, unless it is damaged" {
  cp -r "$whole" out
  run -0 "$WEAKFLOW" solve long.yaml --out out --resume
  [[ $output == *"Resuming: 1 of 1"* ]]
  same_folders "$whole" out
  "$WEAKFLOW" report out --out copy --no-report --quiet
  cmp copy/histories/long.npy "$whole/histories/long.npy"
  printf xyz | dd of=out/histories/long.npy bs=1 seek=5000000 conv=notrunc
  run -2 "$WEAKFLOW" report out
  [[ $output == *"out/histories/long.npy: is damaged"* ]]
  run -0 "$WEAKFLOW" solve long.yaml --out out --resume
  [[ $output == *"long: not reused, because results.json, or a field or a history beside it, is damaged"* ]]
  same_folders "$whole" out
}

@test "shards and parallel jobs carry it, and a shard whose history is damaged is refused" {
  command=(compare long.yaml --vary 'time.end=1,17' --no-report --quiet)
  "$WEAKFLOW" "${command[@]}" --out single
  for index in 1 2; do "$WEAKFLOW" "${command[@]}" --shard $index/2 --out $index; done
  "$WEAKFLOW" report 1 2 --out merged --no-report --quiet
  same_folders single merged
  holds '[.runs[] | has("history")] == [true, false]' merged/results.json
  file=$(echo 1/histories/*.npy)
  for damage in 'truncate --size=-8' 'truncate --size=+8' 'sed -i 1s/f8/i8/' 'shred --zero --exact -n0' rm; do
    cp merged/histories/*.npy "$file"
    $damage "$file"
    run -2 "$WEAKFLOW" report 1 2 --no-report
    [[ $output == *"$file"* && ! -e weakflow-results ]]
  done
}

@test "one that cannot be written ends with status 3 and the cause" {
  # shellcheck disable=SC2016 # expanded by the inner shell
  run -3 bash -c 'ulimit -f 2000; exec "$WEAKFLOW" solve long.yaml --no-report --quiet'
  [[ ${lines[-1]} == *"cannot write "*".npy: File too large" ]]
}

@test "times are the decimals that the case means" {
  "$WEAKFLOW" solve "$SOURCE/cli/tests/data/decay.yaml" --set expect=null --set mesh.refine=1 \
    --set 'time={step: 0.1, end: 0.3, snapshots: [0.1, 0.2]}' --quiet
  [ "$(grep -o 'timestep="[^"]*' weakflow-results/fields/decay.pvd | cut -d'"' -f2 | xargs)" = "0.1 0.2 0.3" ]
  [ "$(cut -d, -f1 weakflow-results/histories/decay.csv | xargs)" = "t 0 0.1 0.2 0.3" ]
  for text in '"t": [0.0,0.1,0.2,0.3]' '"times": [0.1,0.2,0.3]' '"time_step": 0.1,'; do
    grep -qF "$text" weakflow-results/results.json
  done
}
