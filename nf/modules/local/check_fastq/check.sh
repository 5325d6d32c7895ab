#!/usr/bin/env bash
# Usage: check.sh SAMPLE PREFIX MATES FILE...
# Joins a sample's lanes, of one or two FASTQ files each, into PREFIX_1.fastq.gz and PREFIX_2.fastq.gz.
# Fails on a file that is cut short and on mates that do not match, which aligners let pass.
set -euo pipefail
export LC_ALL=C
sample=$1 prefix=$2 mates=$3
shift 3

fail() {
  printf "error: sample '%s': %s\n" "$sample" "$1" >&2
  exit 1
}

# Usage: copy FILE MATE. Appends the reads to the mate's output, and lists their names in names.MATE.
copy() {
  rm -f "fault.$2" "names.$2"
  gzip -cdf <"$1" 2>/dev/null | awk -v names="names.$2" -v fault="fault.$2" '
    function refuse(problem) { print problem > fault; refused = 1; exit 1 }
    function damaged() { refuse("is truncated or damaged: read " reads " is not four lines with a quality for each base") }
    { sub(/\r$/, "") }
    line == 0 && $0 == "" { next }
    { line++ }
    line == 1 { reads++; if (!/^@/) refuse("is not FASTQ, plain or gzipped: read " reads " does not start with @"); print $1 > names }
    line == 2 { bases = length($0) }
    line == 3 && !/^\+/ || line == 4 && length($0) != bases { damaged() }
    { print; line %= 4 }
    END { if (refused) exit 1; if (line) damaged(); if (!reads) refuse("has no reads") }' |
    gzip -1 >>"${prefix}_$2.fastq.gz" && return
  local statuses=("${PIPESTATUS[@]}")
  ((statuses[2] == 0)) || fail "cannot write the joined reads"
  [[ -s fault.$2 ]] || fail "${1##*/} is truncated or damaged: gzip cannot unpack it"
  fail "${1##*/} $(<"fault.$2")"
}

# Prints the first difference between the names of two mates' files. Older instruments and
# fastq-dump end the names of mates in /1 and /2, or in .1 and .2.
mismatch() {
  ONE=${1##*/} TWO=${2##*/} awk '
    function differ(problem) { print problem; found = 1; exit }
    function shorter(file, reads) { differ(ENVIRON[file] " ends after " reads " reads, and the file of its mates has more") }
    (getline mate < "names.2") <= 0 { shorter("TWO", NR - 1) }
    $0 != mate && !(/[\/._:]1$/ && mate == substr($0, 1, length($0) - 1) "2") {
      differ("the mates do not match: read " NR " is " $0 " in " ENVIRON["ONE"] " and " mate " in " ENVIRON["TWO"])
    }
    END { if (!found && (getline mate < "names.2") > 0) shorter("ONE", NR) }' names.1
}

rm -f "$prefix"_[12].fastq.gz
while (($#)); do
  if ((mates == 1)); then
    copy "$1" 1
  else
    copy "$2" 2 &
    (copy "$1" 1) && status=0 || status=$?
    wait $!
    ((status == 0)) || exit "$status"
    fault=$(mismatch "$1" "$2")
    [[ -z $fault ]] || fail "$fault"
  fi
  shift "$mates"
done
rm names.?
