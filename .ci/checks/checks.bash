#!/usr/bin/env bash
# What all checks share. It leaves them in their scratch folder.

root=$PWD
# shellcheck disable=SC2034 # The checks use it.
data=$root/test-data
cd "$SCRATCH" || exit

fail() {
  [[ ! -f run.log ]] || cat run.log >&2
  echo "${0##*/}: $1" >&2
  exit 1
}
same() { [[ $2 == "$3" ]] || fail "$1: found '$2' and expected '$3'"; }
# For two findings that must agree, and not by both being empty or 0.
agree() {
  [[ ${3:-0} != 0 ]] || fail "$1: there is nothing to compare"
  same "$@"
}
holds() { grep -qF -- "$2" "$1" || fail "$1 lacks: $2"; }

# Usage: cells TABLE CONDITION VALUE. Prints an awk expression for each row that meets a condition.
# In both, c["name"] is the cell of a column, and gene is the row's gene.
cells() {
  gzip -dcf "$1" | awk -F '\t' "NR == 1 { split(\$0, names); next }
    { for (i in names) c[names[i]] = \$i }
    { gene = \"gene_id\" in c ? c[\"gene_id\"] : substr(c[\"event_id\"], 1, index(c[\"event_id\"], \";\") - 1) }
    $2 { print $3 }"
}

# The same, as one line of distinct values.
rows() { cells "$@" | sort -u | paste -sd ' '; }

# Usage: has_data FOLDER... Whether the public data has these folders. If not, it says what is skipped.
has_data() {
  local folder
  for folder; do
    [[ -d ${ISOPATH_DATA:-}/$folder ]] && continue
    echo "${0##*/}: what needs the public data $folder" | tee -a "${SKIPPED:-/dev/null}" | sed 's/^/skipped in /'
    return 1
  done
}
needs_data() { has_data "$@" || exit 0; }
