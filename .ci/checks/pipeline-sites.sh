#!/usr/bin/env bash
# The pipeline as sites run it: with Singularity or Conda, for which a script stands in, and on files named by URL.
set -euo pipefail
source .ci/checks/pipeline.bash

make_engines
printf 'sample,bam\na,%s\n' "$data/group1_1.bam" >one.csv

echo "singularity runs each task in its image, whose local name escapes the site's registry"
echo "singularity.registry = 'registry.invalid'" >site.config
with_own_options run -stub -profile test,singularity -c site.config --input one.csv
agree "tasks in an image" "$(grep -c '^singularity exec' engines/calls)" "$(grep -c Submitted run.log)"
holds engines/calls "docker://localhost.localdomain/isopath/quantify:"

echo "conda activates an environment of its module in each task"
run -stub -profile test,conda --input one.csv
holds engines/calls /environment.yml
agree "tasks in an environment" "$(grep -c '^activate ' engines/calls)" "$(grep -c Submitted run.log)"

echo "a sheet and its files may be URLs"
mkdir served
cp "$data"/{group1_1.bam,genes.gtf} served
# Without compression, this one is too large for a small task.
samtools view -u -o served/group2_1.bam "$data/group2_1.bam"
/usr/bin/python3 -u -m http.server --bind 127.0.0.1 --directory served 0 >server.log 2>&1 &
trap 'kill $!' EXIT
for _ in {1..100}; do
  url=$(grep -o 'http://127.0.0.1:[0-9]*' server.log) && break
  sleep 0.1
done
printf '%s\n' sample,bam "whole,$url/group1_1.bam" relative,group2_1.bam >served/samples.csv
before=$(small_tasks COUNT_EXON_PATHS)
run --input "$url/samples.csv" --gtf "$url/genes.gtf" --outdir remote
isoforms_follow_truth remote/isoforms/whole.isoforms.tsv "$data/truth.tsv" group1_1
isoforms_follow_truth remote/isoforms/relative.isoforms.tsv "$data/truth.tsv" group2_1

same "small tasks of counting" $(($(small_tasks COUNT_EXON_PATHS) - before)) 1

printf '%s\n' sample,bam "gone,$url/gone.bam" >gone.csv
refuse --input gone.csv --gtf "$data/genes.gtf"
holds run.log "sample 'gone' names $url/gone.bam, which does not exist"
