#!/usr/bin/env bash
# A time course with an aligner's junctions, on a Slurm of one node that listens only on loopback.
# One step first gets too little memory, which it can only notice if the heap's limit reaches it
# inside its container. A script stands in for Apptainer. Needs root.
set -euo pipefail
# Slurm listens at the address of the host's name, so this script gets a name of its own.
[[ $(hostname) == localhost ]] || exec unshare --uts bash -c "hostname localhost && exec bash \"\$0\"" "$0"
source .ci/checks/pipeline.bash

make_engines
state=$SCRATCH/slurm
export SLURM_CONF=$state/slurm.conf
daemons=()
start() {
  "$@" &>"$state/$1.log" &
  daemons=("$!" "${daemons[@]}")
}
stop() {
  scancel --quiet --partition main || true
  for daemon in "${daemons[@]}"; do
    kill "$daemon" || continue
    wait "$daemon" || true
  done
}
await() {
  for _ in {1..100}; do
    "$@" && return
    sleep 0.3
  done
  tail "$state"/*.log >&2
  fail "Slurm did not start"
}
is_idle() { [[ $(sinfo --noheader --format %T) == idle ]]; }

mkdir "$state"
cat >"$SLURM_CONF" <<CONF
ClusterName=isopath
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
JobCompType=jobcomp/filetxt
JobCompLoc=$state/jobs.txt
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=3 RealMemory=4000
PartitionName=main Nodes=localhost Default=YES
CONF
trap stop EXIT
mungekey --create --keyfile "$state/munge.key"
# It wants its socket to be open to all users, unless forced.
start munged --foreground --force --origin 127.0.0.1 --key-file "$state/munge.key" \
  --socket "$state/munge.socket" --pid-file "$state/munged.pid" --seed-file "$state/munged.seed"
await test -S "$state/munge.socket"
start slurmctld -D
start slurmd -D
await is_idle

cat >cluster.config <<'CONFIG'
executor.pollInterval = '500 ms'
process {
    scratch = true
    withName: DICE_FIT {
        memory = { task.attempt == 1 ? 6.MB : 1.GB }
    }
}
CONFIG
simulate --times 0,1,4 --replicate-sd 0 --fragments 30000 --prefix course
grep -vF '"skip1.2"' "$data/genes.gtf" >partial.gtf
mkdir star
printf 'chrA\t1401\t2500\t1\t1\t0\t3\t0\t30\n' | tee star/{a,b}.SJ.out.tab >/dev/null
run -profile test,slurm,apptainer -c cluster.config --input course.samples.csv --gtf partial.gtf --junctions 'star/*SJ.out.tab'

agree "jobs that Slurm ran" "$(wc -l <"$state/jobs.txt")" "$(grep -ci 'submitted process' run.log)"
agree "jobs in a container" "$(grep -c '^apptainer exec' engines/calls)" "$(wc -l <"$state/jobs.txt")"
holds run.log "terminated with an error exit status (3) -- Execution is retried (1)"
same "new events" "$(rows results/graph/splicing.events.tsv 'c["novel"] == "true"' 'c["event_id"]')" \
  "skip1;SE:chrA:1400-1901:2020-2501:+"
skip2_at() { rows results/time/course.dice.tsv "c[\"transcript_id\"] == \"skip2.1\" && c[\"time\"] == $1" 'c["psi"]'; }
truth=$(rows course.changes.tsv 'c["transcript_id"] == "skip2.1"' 'c["delta_psi"]')
echo "$(skip2_at 4) $(skip2_at 0) $truth" | awk '{ exit !(NF == 3 && !/NA/ && ($1 - $2 - $3) ^ 2 < ($3 / 4) ^ 2) }' ||
  fail "skip2.1 should change by $truth over the course"
report_is_whole results course.samples.csv
