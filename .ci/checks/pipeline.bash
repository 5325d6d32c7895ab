#!/usr/bin/env bash
# What the checks of the pipeline share. It leaves them in their scratch folder.

source .ci/checks/checks.bash
launcher=$root/nf/run
hostile="a b'; \$(touch x)"
export NXF_OFFLINE=true NXF_HOME=$SCRATCH/nextflow
# The tasks are over before Java's optimising compiler would pay.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1

# Measuring a task takes longer than most of these tasks, so only one check keeps the trace.
printf '%s\n' 'trace.enabled = false' 'timeline.enabled = false' >quick.config
quick=(-c "$SCRATCH/quick.config")

attempt() { "$launcher" "${quick[@]}" "$@" >run.log 2>&1; }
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

# Usage: changed_genes_lead TABLE COLUMN CHANGES [-r]. Fails unless each gene that truly changes
# has a lower value (or with -r a higher one) than all that do not. That takes no threshold.
changed_genes_lead() {
  local changed leading
  changed=$(rows "$3" 'c["gene_changed"] == "true"' gene)
  leading=$(cells "$1" 'c["status"] == "ok"' "c[\"$2\"], gene" | sort -g "${@:4}" |
    awk -v n="$(wc -w <<<"$changed")" '!seen[$2]++ && n-- > 0 { print $2 }' | sort | paste -sd ' ')
  same "the leading genes of $1" "$leading" "${changed:?no gene changes}"
}

# Writes stand-ins.config, with which tasks call the script stand-in in place of each tool.
make_stand_ins() {
  local pom real
  real=$(command -v check-samples)
  mkdir stand-ins
  for pom in "$root"/tools/*/pom.xml; do
    ln -s "$root/.ci/checks/stand-in" "stand-ins/$(basename "${pom%/*}")"
  done
  cat >stand-ins.config <<CONFIG
env.PATH = '$SCRATCH/stand-ins:\$PATH'
env.REAL_TOOLS = '${real%/*}'
CONFIG
}
