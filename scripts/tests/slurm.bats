#!/usr/bin/env bats
# weakflow-slurm on a real Slurm of one node, which these tests start and stop.
# shellcheck disable=SC2016 # text that must not be expanded

load ../../cli/tests/helpers

submit=$SOURCE/scripts/weakflow-slurm

free_port() {
  python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'
}

# eventually COMMAND...: it succeeds within a minute.
eventually() {
  local deadline=$((SECONDS + 60))
  while [ $SECONDS -lt $deadline ]; do
    if "$@"; then return; fi
    sleep 0.1
  done
  return 1
}

is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
is_empty() { [ -z "$(squeue --noheader)" ]; }

PATH=$PATH:/usr/sbin
programs=(sbatch slurmctld slurmd munged python3)

# Slurm's daemons listen at the address of the machine's name. Debian makes that 127.0.1.1.
own_address() { getent ahostsv4 "$HOSTNAME" | awk 'NR == 1 { print $1 }'; }

setup() {
  has "${programs[@]}" || skip "needs ${programs[*]}: run scripts/install-packages cluster"
  [ -n "$(own_address)" ] || skip "Slurm needs an address for the name $HOSTNAME, as from /etc/hosts"
  cd "$BATS_TEST_TMPDIR" || return
}

setup_file() {
  has "${programs[@]}" && [ -n "$(own_address)" ] || return 0
  local home=$BATS_FILE_TMPDIR host=${HOSTNAME%%.*} address
  address=$(own_address)
  export SLURM_CONF=$home/slurm.conf
  cat >"$SLURM_CONF" <<END
ClusterName=weakflow
SlurmctldHost=$host($address)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$home/munge.socket,cred_expire=5
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MaxArraySize=9
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$address CPUs=3
PartitionName=all Nodes=ALL Default=YES
END
  # No job is confined here. Left to choose, slurmd fails where no cgroups are mounted.
  echo CgroupPlugin=cgroup/v1 >"$home/cgroup.conf"
  mkdir "$home/state" "$home/spool"
  (umask 077 && head -c 128 /dev/urandom >"$home/munge.key")
  start munged --foreground --force --socket="$home/munge.socket" --key-file="$home/munge.key" \
    --pid-file="$home/munge.pid" --seed-file="$home/munge.seed"
  eventually test -S "$home/munge.socket"
  start slurmctld -D
  start slurmd -D
  eventually is_idle || cat "$home"/*.log
  is_idle
}

start() {
  "$@" >"$BATS_FILE_TMPDIR/$1.log" 2>&1 3>&- &
  echo $! >>"$BATS_FILE_TMPDIR/daemons"
}

teardown_file() {
  [ -f "$BATS_FILE_TMPDIR/daemons" ] || return 0
  if timeout 10 scancel --me; then eventually is_empty; fi
  xargs kill -KILL <"$BATS_FILE_TMPDIR/daemons" || true
}

@test "an array and its merge give the results of a single run, whatever the paths hold" {
  local out='a %j \ "b" $(touch marker) é'
  cp "$SOURCE/cli/tests/data/couette.yaml" 'it'\''s `id`.yaml'
  "$WEAKFLOW" compare ./*.yaml --levels 2 --out single --quiet
  run -0 "$submit" 3 --time=5 -- compare ./*.yaml --levels 2 --out "$out"
  eventually is_empty
  same_folders single "$out"
  links_resolve "$out"
  [ "$(tail -n 1 "$out/shards/merge.log")" = "$PWD/$out/index.html" ]
  grep -q '^Shard 2/3 has' "$out/shards/2-of-3.log"
  [ -z "$(find . -name marker)" ]
}

@test "a shard that is cancelled fails the merge by name, and a second submission does only the rest" {
  local command=(converge "$SOURCE/cli/tests/data/decay.yaml" --set expect.rate.value=1 --set mesh.refine=2 --no-report)
  mkdir 100%j && cd 100%j
  run -0 "$submit" 2 --hold -- "${command[@]}"
  read -r _ array _ <<<"${lines[0]}"
  read -r _ merge _ <<<"${lines[1]}"
  scancel "${array}_2"
  scontrol release "${array}_1" "$merge"
  eventually is_empty
  grep -q 'shards/2-of-2' weakflow-results/shards/merge.log
  [[ $(scontrol show job "$merge") == *ExitCode=2:0* && ! -e weakflow-results/results.json ]]

  run -1 "$submit" 2 --wait -- "${command[@]}"
  grep -q 'Resuming: 1 of 1 solves' weakflow-results/shards/1-of-2.log
  holds '(.runs | length == 3) and (.checks | any(.verdict == "fail"))'

  run -0 "$submit" 2 --hold --quiet -- "${command[@]}" --set constants.mu=0.4
  read -r _ array _ <<<"${lines[0]}"
  read -r _ merge _ <<<"${lines[1]}"
  scancel "$array"
  scontrol release "$merge"
  eventually is_empty
  [[ $(tail -n 1 weakflow-results/shards/merge.log) == *"1-of-2: its run has not finished"* ]]
}

@test "a mistake shows before anything is submitted" {
  run -2 "$submit" 2 -- run cylindre
  [[ $output == *"did you mean 'cylinder'"* ]]
  run -2 "$submit" 0 -- run
  run -2 "$submit" 2 -- solve case.yaml
  run -2 "$submit" 2 --array=1-3 -- run
  run -2 "$submit" 2 -- run --shard 1/2
  run -2 "$submit" 2 -- run --out
  run -2 "$submit" 2 -- run --ou there
  mkdir site && echo mine >site/index.html
  run -2 "$submit" 2 -- run --out site
  run -0 "$submit" 2 -- run --help
  run -2 "$submit" 9 -- run
  [[ $output == *"this cluster's MaxArraySize is 9, which allows 8 shards, not 9" ]]
  run -0 "$submit" 8 --test-only -- run
  run -3 "$submit" 2 --partition=none -- run
  is_empty
  [ ! -e weakflow-results ]
}

# stand_in PROGRAM: a script with this text comes first on PATH.
stand_in() {
  mkdir -p bin
  { echo '#!/usr/bin/env bash' && cat; } >"bin/$1"
  chmod +x "bin/$1"
  PATH=$PWD/bin:$PATH
}

@test "a cluster that does not tell its limit is taken to have the default" {
  stand_in scontrol <<<'exit 1'
  run -2 "$submit" 1001 -- run
  [[ $output == *"MaxArraySize is 1001, which allows 1000 shards, not 1001" ]]
}

@test "shards that end before sbatch returns are merged, and a refusal then changes nothing" {
  local command=(compare "$SOURCE/cli/tests/data/couette.yaml" --no-report --out out) usual=$PATH
  stand_in sbatch <<'END'
while [[ $1 == -* ]]; do shift; done
for index in 1 2; do SLURM_ARRAY_TASK_ID=$index "$@" || exit; done
echo 1
END
  run -0 "$submit" 2 -- "${command[@]}"
  holds '.runs | length > 0' out/results.json
  cp -a out before
  PATH=$usual
  run -3 "$submit" 2 --partition=none -- "${command[@]}"
  run -0 "$submit" 2 --test-only -- "${command[@]}"
  diff -r before out

  run -0 "$submit" 2 --hold -- "${command[@]}"
  scancel --me
  run -2 "$WEAKFLOW" report out/shards/{1,2}-of-2 --out again
  [[ $output == *"1-of-2: its run has not finished"* ]]
}
