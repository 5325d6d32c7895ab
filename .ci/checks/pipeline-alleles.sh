#!/usr/bin/env bash
# The pipeline on genotyped samples, with CRAM, masked sites, sequence bias and unannotated junctions.
set -euo pipefail
source .ci/checks/pipeline.bash

simulate --alleles --replicates 2 --replicate-sd 0.05 --snp-spacing 40 --fragments 60000 \
  --write-genome --prefix phased
samtools view -C -T phased.genome.fa -o first.cram phased.bams/group1_1.bam
rm phased.genome.fa.fai
sed -i 's|phased.bams/group1_1.bam|first.cram|' phased.samples.csv
grep -vF '"skip1.1"' "$data/genes.gtf" >partial.gtf
awk '$1 == "chrB" && $2 > 13000 { print $1 "\t" $2 }' phased.vcf >mask.tsv
[[ -s mask.tsv ]] || fail "no SNP is masked"

run --input phased.samples.csv --gtf partial.gtf --fasta phased.genome.fa --novel --mask mask.tsv \
  --report_args='--gene SKIP1' --sequence_bias
same "new events" "$(rows results/graph/splicing.events.tsv 'c["novel"] == "true"' 'c["event_id"]')" \
  "skip1;SE:chrA:1400-1901:2020-2501:+"
same "contigs with SNPs past the mask's start" \
  "$(rows results/counts/group1_1.snps.tsv 'c["position"] > 13000' 'c["contig"]')" chrA
# With --novel, each sample is read twice.
same "passes that learn the sequence bias" \
  "$(grep -c '^count-exon-paths: sequence bias from' results/pipeline_info/messages.log)" \
  $((2 * $(tail -n +2 phased.samples.csv | wc -l)))
quantify --quiet --graph results/graph/splicing.graph.json.gz --paths results/counts/group1_1.paths.tsv.gz \
  --fraglen results/counts/group1_1.fraglen.json --fasta phased.genome.fa --prefix corrected
cmp corrected.isoforms.tsv results/isoforms/group1_1.isoforms.tsv || fail "the pipeline's isoforms differ from the tool's"
changed_genes_lead results/alleles/alleles.pairadise.tsv p_value phased.changes.tsv
report_is_whole results phased.samples.csv --gene SKIP1
ls results/report/splicing.SKIP1.svg >/dev/null
