#!/usr/bin/env bash
# DICEseq's yeast demo runs from its BAMs to spliced fractions, and plan-depth reads the same files.
set -euo pipefail
data=$ISOPATH_DATA/yeast-timeseries
cd "$SCRATCH"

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
(($(grep -cw ok yeast.dice.tsv) == 40))
(($(grep -c 'ok$' yeast.depth.tsv) == 5))
(($(awk 'NR > 1 && 0 < $5 && $5 < $4 && $4 < $6 && $6 < 1' yeast.dice.spliced.tsv | wc -l) == 20))
