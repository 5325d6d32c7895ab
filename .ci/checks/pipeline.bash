#!/usr/bin/env bash
# What the checks of the pipeline share. It leaves them in their scratch folder.

root=$PWD
data=$root/test-data
launcher=$root/nf/run
hostile="a b'; \$(touch x)"
export NXF_SYNTAX_PARSER=v2 NXF_OFFLINE=true NXF_HOME=$SCRATCH/nextflow
cd "$SCRATCH" || exit

fail() {
  [[ ! -f run.log ]] || cat run.log >&2
  echo "${0##*/}: $1" >&2
  exit 1
}
same() { [[ $2 == "$3" ]] || fail "$1: found '$2' and expected '$3'"; }
holds() { grep -qF -- "$2" "$1" || fail "$1 lacks: $2"; }

attempt() { "$launcher" "$@" >run.log 2>&1; }
run() { attempt "$@" || fail "a run failed"; }
refuse() { ! attempt "$@" || fail "a run should have failed"; }
# The tags of the tasks of a process that the last run did not take from the cache.
submitted() { sed -n "s/.*Submitted process > .*:$1 (\(.*\))/\1/p" run.log | sort | xargs; }

simulate() {
  simulate-reads --quiet --gtf "$data/genes.gtf" --concentration 5 --expression-sd 0 \
    --changed 0.5 --delta-psi 0.45 "$@"
}

# Prints the sheet of test-data, with a first sample whose name is a shell command and whose two
# lanes are files of that name.
awkward_sheet() {
  mkdir -p "two lanes"/{1,2}
  samtools view -b -s 1.5 -o "two lanes/1/$hostile.bam" -U "two lanes/2/$hostile.bam" "$data/group1_1.bam"
  head -n 1 "$data/samples.csv"
  printf '%s,group1,subject1\n' "$hostile,$SCRATCH/two lanes/"{1,2}"/$hostile.bam"
  tail -n +3 "$data/samples.csv" | sed "s|,|,$data/|"
}

# Usage: report_is_whole RESULTS SHEET [OPTION...]. The pipeline gave its report all it can show.
report_is_whole() {
  splice-report --quiet --results "$1" --samples "$2" --prefix whole "${@:3}"
  cmp whole.html "$1/report/splicing.html" || fail "the report differs from one of all the results"
}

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

# Usage: changed_genes_lead TABLE COLUMN CHANGES [-r]. Fails unless each gene that truly changes
# has a lower value (or with -r a higher one) than all that do not. That takes no threshold.
changed_genes_lead() {
  local changed leading
  changed=$(rows "$3" 'c["gene_changed"] == "true"' gene)
  leading=$(cells "$1" 'c["status"] == "ok"' "c[\"$2\"], gene" | sort -g "${@:4}" |
    awk -v n="$(wc -w <<<"$changed")" '!seen[$2]++ && n-- > 0 { print $2 }' | sort | paste -sd ' ')
  same "the leading genes of $1" "$leading" "${changed:?no gene changes}"
}
