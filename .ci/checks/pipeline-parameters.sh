#!/usr/bin/env bash
# Every parameter of the pipeline reaches the tools that parameters.txt names, and no other.
# The tools are stand-ins that note their command lines. Arguments choose sections of that file.
set -euo pipefail
source .ci/checks/pipeline.bash

make_stand_ins
for file in given.{gtf,tab,bed,tsv,bw,vcf,mmi} s{1..6}.bam; do
  echo content >"$file"
done
cat >bulk.csv <<'SHEET'
sample,bam,condition,subject,time,batch,genotype,vcf
s1,s1.bam,off,p,0,early,wild,given.vcf
s2,s2.bam,on,p,1,late,wild,given.vcf
s3,s3.bam,off,q,0,late,mutant,given.vcf
s4,s4.bam,on,q,1,late,mutant,given.vcf
s5,s5.bam,off,r,0,late,wild,given.vcf
s6,s6.bam,on,r,1,early,wild,given.vcf
SHEET
printf '%s\n' sample,junctions,condition,batch s1,given.tab,off,early s2,given.tab,on,late >junctions.csv
printf 'sample,bam\ns1,s1.bam\n' >one.csv
printf '>chr\nACGT\n' >given.fa
printf '@short\nA\n+\nI\n' >short.fq
printf '@long\n%0600d\n+\n%0600d\n' 0 0 >long.fq
printf 'sample,fastq_1\ns1,short.fq\n' >short.csv
printf 'sample,fastq_1\ns1,short.fq\ns2,long.fq\n' >reads.csv
mkdir my.{star,hisat2}
touch my.hisat2/mine.1.ht2
printf 'test,reference\noff,on\n' >contrasts.csv

# A site's config has parameters of its own, which must not stop the run.
cat >site.config <<CONFIG
params.max_cpus = 2
params.config_profile_description = 'A cluster'
process.beforeScript = { "echo \${task.process} image=\${task.container} >.calls" }
includeConfig '$SCRATCH/quick.config'
includeConfig '$SCRATCH/stand-ins.config'
CONFIG

/usr/bin/python3 "$root/.ci/checks/parameters.py" "$launcher" "$@"
(($#)) || NXF_SYNTAX_PARSER=v2 /usr/bin/python3 "$root/.ci/checks/parameters.py" "$launcher" bulk
