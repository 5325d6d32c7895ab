#!/usr/bin/env bash
# The pipeline's check of FASTQ files: what it lets pass, and what it refuses with the sample's name.
set -euo pipefail
source .ci/checks/checks.bash

check() {
  bash "$root/nf/modules/local/check_fastq/check.sh" "it's mine" out "$@" 2>run.log
}
refused() {
  ! check "${@:2}" || fail "accepted ${*:2}"
  holds run.log "error: sample 'it's mine': $1"
}
reads() { printf '@%s\nACGT\n+\n@III\n' "$@"; }

reads a/1 "b 1:N" c.1 >1.fq
reads a/2 "b 2:N" c.2 >2.fq
gzip <1.fq >"it's gzip"
sed 's/$/\r/' 2.fq >windows.fq
head -c -1 2.fq >open.fq
check 2 "it's gzip" windows.fq 1.fq open.fq || fail "sound files are refused"
for mate in 1 2; do
  cmp <(zcat out_$mate.fastq.gz) <(cat $mate.fq $mate.fq) || fail "the lanes of mate $mate are not joined"
done

for bytes in $(seq 1 3 $(($(wc -c <1.fq) - 2))); do
  head -c "$bytes" 1.fq >cut.fq
  refused cut.fq 2 cut.fq 2.fq
done
for lines in 1 2 3; do
  head -n $((4 + lines)) 1.fq >cut.fq
  refused "cut.fq is truncated" 1 cut.fq
done
head -c -4 "it's gzip" >cut.gz
refused "cut.gz is truncated" 1 cut.gz

reads a/2 c.2 "b 2:N" >shuffled.fq
refused "the mates do not match: read 2 is @b in 1.fq and @c.2 in shuffled.fq" 2 1.fq shuffled.fq
reads a/2 "b 2:N" >short.fq
refused "short.fq ends after 2 reads" 2 1.fq 2.fq 1.fq short.fq
gzip </dev/null >empty.gz
refused "empty.gz has no reads" 1 empty.gz
refused "genome.fa is not FASTQ" 1 "$data/genome.fa"
