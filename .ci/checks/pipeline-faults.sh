#!/usr/bin/env bash
# How the pipeline ends on bad parameters, a bad sheet and a failed step.
set -euo pipefail
source .ci/checks/pipeline.bash

echo "all faults of the parameters come at once: from the command line, a config file and a file of parameters"
echo 'params { covariate = "batch"; outDir = "there"; max_cpus = 2 }' >slip.config
echo 'adjust: batch' >slip.yml
refuse -c slip.config -params-file slip.yml --imput x --colour red --gtf absent.gtf
for name in colour covariate outDir adjust; do
  holds run.log "--$name is not a parameter"
done
holds run.log "--imput is not a parameter (did you mean --input?)"
holds run.log "--input is required; --gtf 'absent.gtf' is not a file"
! grep -q 'max_cpus is not' run.log || fail "the site's own parameter is refused"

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
