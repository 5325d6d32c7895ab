#!/usr/bin/env bash
# A fresh clone of the last commit builds and runs itself: in a path with spaces, from another such
# folder, and through a symlink. Its graph has no event.
# So does one that Nextflow makes from a git URL.
set -euo pipefail
source .ci/checks/pipeline.bash
unset NXF_HOME
PATH=${PATH//"$root/target/dist/bin:"/}

git -c advice.detachedHead=false clone --quiet --depth 1 "file://$root" "my tools/isopath"
mkdir bin "my study"
ln -s "../my tools/isopath/nf/run" bin/isopath
launcher=$SCRATCH/bin/isopath

cd "my study"
grep -F '.1";' "$data/genes.gtf" >"one isoform.gtf"
printf 'sample,bam\na,../my tools/isopath/test-data/group1_1.bam\n' >"my samples.csv"
run --input "my samples.csv" --gtf "one isoform.gtf" --outdir "my results"
holds run.log "The graph has no splicing event"
same "isoform shares" "$(rows "my results/isoforms/a.isoforms.tsv" 1 'c["psi"]')" 1
[[ ! -e "my results/psi" ]] || fail "there is PSI of no event"
[[ -s "my results/report/splicing.html" ]] || fail "there is no report"
same "changes to the clone" "$(git -C "../my tools/isopath" status --short)" ""

echo "nextflow run takes the URL of a repository, and builds the tools"
cd "$SCRATCH"
make_remote
printf 'sample,bam\na,%s\n' "$data/group1_1.bam" >one.csv
from_remote -profile test --input one.csv
holds run.log "building the tools"
isoforms_follow_truth results/isoforms/a.isoforms.tsv "$data/truth.tsv" group1_1
