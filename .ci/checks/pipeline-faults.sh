#!/usr/bin/env bash
# The pipeline's help, and how it ends on bad parameters, a bad sheet and a failed step.
set -euo pipefail
source .ci/checks/pipeline.bash

echo "the help has every parameter"
run --help
while read -r parameter; do
  holds run.log "  --$parameter "
done < <(sed -n '/^params {/,/^}/s/^ *\([a-z_]*\) = .*/\1/p' "$root/nf/nextflow.config")

echo "all faults of the parameters come at once"
refuse --imput x --gtf absent.gtf
holds run.log "--imput is not a parameter; --input is required; --gtf 'absent.gtf' is not a file"

echo "so do those of the sheet, its files and its design, before the graph is built"
printf 'sample,bam,strandedness,condition\na,gone.bam,auto,on\nb,%s,sideways,off\n' "$data/group1_1.bam" >bad.csv
refuse --input bad.csv --gtf "$data/genes.gtf" --covariates age
for fault in gone.bam "'sideways'" "no column 'age'"; do
  holds run.log "$fault"
done
same "graphs built" "$(submitted BUILD_SPLICE_GRAPH)" ""

echo "a failed step fails the run, and is not tried again"
head -c 100000 "$data/group1_1.bam" >cut.bam
printf 'sample,bam\na,cut.bam\n' >cut.csv
refuse --input cut.csv --gtf "$data/genes.gtf"
holds run.log truncated
same "retries" "$(grep -c Re-submitted run.log)" 0
[[ ! -e results/report ]] || fail "a failed run has a report"
