#!/usr/bin/env bash
# Runs each tool in a German locale, and then kills it mid-write and fills its disk. The commands and
# their expected results are those of the study that the tests of dist leave behind.
set -euo pipefail
root=$PWD
study=$root/dist/target/study
disk=$(realpath "$SCRATCH")/disk
log=$SCRATCH/log

fail() {
  echo "$*" >&2
  cat "$log" >&2
  exit 1
}

[[ -d $study ]] || { echo "run mvn verify first" >&2 && exit 1; }
gcc -Wall -Werror -shared -fPIC -o "$SCRATCH/stop.so" .ci/checks/stop-at-write.c
localedef -i de_DE -f UTF-8 "$SCRATCH/de_DE.UTF-8"
german=(env LOCPATH="$SCRATCH" LC_ALL=de_DE.UTF-8)
[[ $("${german[@]}" printf %.1f 1) == 1,0 ]]

# Runs a command that finds no room in $disk. Without the right to mount, no file may grow.
mkdir "$disk"
if mount -t tmpfs -o size=2m tmpfs "$disk" 2>/dev/null; then
  trap 'umount "$disk"' EXIT
  on_full_disk() {
    cat /dev/zero >"$disk/filler" 2>/dev/null || true
    "$@" 2>"$log" && status=0 || status=$?
    rm "$disk/filler"
  }
else
  on_full_disk() { (ulimit -f 0 && "$@" 2>&1) | cat >"$log" && status=0 || status=$?; }
fi

# The names and bytes of all in $disk. The time shows a file that was written again.
state() {
  find "$disk" -mindepth 1 -type f -printf '%T@ ' -exec cksum {} \; -o -print | sort
}

one_error() {
  [[ $status == 1 && $(grep -vc ': warning: ' "$log") == 1 ]] && grep -qE "error: .*($1)" "$log"
}

# Short runs are over before the optimising compiler pays.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1
cd "$study"
for pom in "$root"/tools/*/pom.xml; do
  tool=$(basename "${pom%/*}")
  grep -q "^[^ ]* $tool " commands.txt 2>"$log" || fail "the study has no command of $tool"
done
while read -r prefix tool options; do
  # shellcheck disable=SC2206 # The options are words and patterns.
  command=("$tool" $options --quiet --prefix "$disk/$prefix")

  "${german[@]}" "${command[@]}" 2>"$log" || fail "$tool fails in German"
  for result in "$disk"/*; do
    diff -rq "$result" "${result##*/}" || fail "$tool writes other bytes in German"
  done
  before=$(state)

  for signal in 15 9; do
    { STOP_BELOW=$disk STOP_SIGNAL=$signal LD_PRELOAD=$SCRATCH/stop.so "${command[@]}"; } 2>"$log" && status=0 || status=$?
    [[ $status == $((128 + signal)) ]] || fail "$tool ends with $status on signal $signal"
    # Only a process that is killed outright may leave its hidden folder.
    [[ $signal == 15 ]] || rm -r "$disk"/.isopath-partial-*
    [[ $(state) == "$before" ]] || fail "$tool changes its results on signal $signal"
  done

  on_full_disk "${command[@]}"
  one_error "the disk is full|File too large|temporary" || fail "$tool does not report a full disk"
  [[ $(state) == "$before" ]] || fail "$tool changes its results on a full disk"
  rm -r "${disk:?}"/*
done < <(awk '!seen[$2]++' commands.txt)

# Reads whose mates never come meet their limit before the end of the heap.
lone_reads() {
  printf '@SQ\tSN:chrA\tLN:20800\n'
  awk 'BEGIN { for (i = 0; i < 2e6; i++) printf "r%d\t65\tchrA\t%d\t60\t40M\t=\t2600\t0\t*\t*\n", i, 1200 - i % 2 }'
}
ISOPATH_JAVA_OPTS=-Xmx200m count-exon-paths --graph genes.graph.json.gz --bam <(lone_reads) --quiet --prefix "$disk/lone" 2>"$log" && status=0 || status=$?
one_error "samtools collate" || fail "waiting mates are not refused"

# A full temporary folder: one tool does without it, and two name it.
if mountpoint -q "$disk"; then
  ISOPATH_JAVA_OPTS+=" -Djava.io.tmpdir=$disk"
  counts=(--graph genes.graph.json.gz --quiet --prefix "$SCRATCH/bam")
  on_full_disk count-exon-paths "${counts[@]}" --bam reads.bam
  cmp "$SCRATCH/bam.paths.tsv.gz" bam.paths.tsv.gz || fail "counting needs the temporary folder"
  on_full_disk test-rmatsiso "${counts[@]}" --samples samples.csv --paths s?.paths.tsv.gz --fraglen s?.fraglen.json
  one_error java.io.tmpdir || fail "test-rmatsiso does not name its temporary folder"
  on_full_disk simulate-reads "${counts[@]}" --fragments 100
  one_error java.io.tmpdir || fail "simulate-reads does not name its temporary folder"
fi
