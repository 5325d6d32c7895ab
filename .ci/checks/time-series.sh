#!/usr/bin/env bash
# DICEseq's yeast demo runs from its BAMs to spliced fractions, and plan-depth reads the same files.
set -euo pipefail
source .ci/checks/checks.bash
needs_data yeast-timeseries
data=$ISOPATH_DATA/yeast-timeseries

build-splice-graph --quiet --gtf "$data/yeast_RNA_splicing.gtf" --pre-mrna --prefix genes
echo sample,time >samples.csv
for time in 1 2 3 4; do
  count-exon-paths --quiet --graph genes.graph.json.gz --bam "$data/reads_t$time.sorted.bam" \
    --sample t$time --prefix t$time
  estimate-fraglen --quiet --library t$time.library.json --prefix t$time
  echo t$time,$time >>samples.csv
done
dice-fit --samples samples.csv --graph genes.graph.json.gz --paths t?.paths.tsv.gz \
  --fraglen t?.fraglen.json --prefix yeast
plan-depth --graph genes.graph.json.gz --fraglen t1.fraglen.json --prefix yeast

# Five genes, each with its mRNA and its pre-mRNA, at four times.
same "fitted shares" "$(cells yeast.dice.tsv 'c["status"] == "ok"' 1 | wc -l)" 40
same "planned genes" "$(cells yeast.depth.tsv 'c["status"] == "ok"' 1 | wc -l)" 5
ordered='0 < c["spliced_low"] && c["spliced_low"] < c["spliced_fraction"]'
ordered+=' && c["spliced_fraction"] < c["spliced_high"] && c["spliced_high"] < 1'
same "spliced fractions inside their intervals" "$(cells yeast.dice.spliced.tsv "$ordered" 1 | wc -l)" 20
