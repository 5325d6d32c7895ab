#!/usr/bin/env bash
# What the checks of the pipeline share. It leaves them in their scratch folder.

source .ci/checks/checks.bash
launcher=$root/nf/run
hostile="a b'; \$(touch x)"
export NXF_OFFLINE=true NXF_HOME=$SCRATCH/nextflow
# The tasks are over before Java's optimising compiler would pay.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1

# Only one check needs the trace and MultiQC.
printf '%s\n' 'trace.enabled = false' 'timeline.enabled = false' 'params.multiqc = false' >quick.config
quick=(-c "$SCRATCH/quick.config")

attempt() { "$launcher" "${quick[@]}" "$@" >run.log 2>&1; }
run() { attempt "$@" || fail "a run failed"; }
refuse() { ! attempt "$@" || fail "a run should have failed"; }
# The tags of the tasks of a process that the last run did not take from the cache.
submitted() { sed -n "s/.*Submitted process > .*:$1 (\(.*\))/\1/p" run.log | sort | xargs; }
# How many tasks of a process have run as small ones, in any run so far.
small_tasks() { { grep -rlZ --include .command.run "^### name: '.*:$1 (" work | xargs -0 grep -l 'ISOPATH_TASK_OPTS=-XX:Tiered' || true; } | wc -l; }

# Usage: with_own_options COMMAND... The user's Java options, of which the last prints all of them,
# must arrive in check-samples, which runs in a stub run too.
with_own_options() {
  ISOPATH_JAVA_OPTS="$ISOPATH_JAVA_OPTS -XX:MaxNewSize=77m -XX:+PrintCommandLineFlags" "$@"
  grep -rq --include .command.out "ExitOnOutOfMemoryError .*MaxNewSize=$((77 << 20))" work || fail "ISOPATH_JAVA_OPTS are lost"
}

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

# Usage: report_is_whole RESULTS SHEET [OPTION...]. The pipeline gave its report all it can show,
# except for the genes by events, which would repeat the genes by modules.
report_is_whole() {
  local stated
  rm -rf shown && cp -r "$1" shown && rm -f shown/differential/events.rmatsiso.genes.tsv
  stated=$(sed -n 's|.*from their defaults were: \(.*\)\.</p>.*|\1|p' "$1/report/splicing.html")
  splice-report --quiet --results shown --samples "$2" --run-options="$stated" --prefix whole "${@:3}"
  cmp whole.html "$1/report/splicing.html" || fail "the report differs from one of all the results"
}

# Usage: changed_genes_lead TABLE COLUMN CHANGES [-r]. Fails unless each gene that truly changes
# has a lower value (or with -r a higher one) than all that do not. That takes no threshold.
changed_genes_lead() {
  {
    cells "$3" 'c["gene_changed"] == "true"' '"changed", gene'
    cells "$1" "c[\"status\"] == \"ok\" && c[\"$2\"] != \"NA\"" "\"value\", gene, c[\"$2\"]"
  } | awk -v sign="$([[ ${4:-} == -r ]] && echo -1 || echo 1)" '
    $1 == "changed" { changed[$2] }
    $1 == "value" && (!($2 in best) || sign * $3 < best[$2]) { best[$2] = sign * $3 }
    END {
      for (gene in changed) {
        if (!(gene in best)) exit 1
        for (other in best) if (!(other in changed)) { pairs++; if (best[gene] >= best[other]) exit 1 }
      }
      exit !pairs
    }' || fail "the genes that change do not lead in $1"
}

# Usage: isoforms_follow_truth ISOFORMS TRUTH [SAMPLE]. Each gene has its simulated fragments within a
# tenth. Each true share lies within the width of its 95% interval, or 4 standard errors, and
# the mean error is under half that of taking all isoforms of a gene as equally common.
isoforms_follow_truth() {
  {
    cells "$2" "${3:+c[\"sample\"] == \"$3\" && }1" '"truth", c["transcript_id"], gene, c["fragments"], c["psi"]'
    cells "$1" 1 '"found", c["transcript_id"], gene, c["fragments"], c["psi"], c["psi_high"] - c["psi_low"]'
  } | awk '
    function abs(x) { return x < 0 ? -x : x }
    { fragments[$1, $3] += $4; psi[$1, $2] = $5; width[$2] = $6 }
    $1 == "truth" { gene[$2] = $3; isoforms[$3]++ }
    END {
      for (id in gene) {
        miss = abs(psi["found", id] - psi["truth", id])
        if (abs(fragments["found", gene[id]] / fragments["truth", gene[id]] - 1) > 0.1 || miss > width[id] + 1e-6) exit 1
        error += miss
        guess += abs(1 / isoforms[gene[id]] - psi["truth", id])
      }
      exit !(error < guess / 2)
    }' || fail "the isoforms of $1 are off"
}

# Writes stand-ins.config, with which tasks call the script stand-in in place of each tool.
make_stand_ins() {
  local program real
  real=$(command -v check-samples)
  mkdir stand-ins
  for program in "$root"/tools/*/ STAR hisat2{,-build} minimap2 samtools multiqc; do
    ln -s "$root/.ci/checks/stand-in" "stand-ins/$(basename "$program")"
  done
  cat >stand-ins.config <<CONFIG
env.PATH = '$SCRATCH/stand-ins:\$PATH'
env.REAL_TOOLS = '${real%/*}'
CONFIG
}

# A bare repository with the last commit, and a run from its URL.
make_remote() {
  git init --quiet --bare --initial-branch main isopath.git
  git -C isopath.git fetch --quiet --update-shallow "file://$root" HEAD:main
}
from_remote() {
  NXF_HOME=$SCRATCH/nextflow NXF_OFFLINE=false NXF_ANSI_LOG=false "$root/nf/runtime/nextflow" run "file:$SCRATCH/isopath.git" "${quick[@]}" "$@" \
    >run.log 2>&1 || fail "the run from a git URL failed"
}

# Puts the script engine-stand-in on the PATH, as Apptainer, Singularity and Conda.
make_engines() {
  local engine
  mkdir -p engines/bin
  for engine in apptainer singularity conda; do
    ln -s "$root/.ci/checks/engine-stand-in" engines/$engine
  done
  echo "echo activate \"\$1\" >>'$SCRATCH/engines/calls'" >engines/bin/activate
  PATH=$SCRATCH/engines:$PATH
}
