#!/usr/bin/env bash
# Real single cells from BAM to Bayes factors, held against samtools, AnnData and pyBigWig.
set -euo pipefail
source .ci/checks/checks.bash
needs_data smartseq2 tenx fly
plates=$ISOPATH_DATA/smartseq2
droplets=$ISOPATH_DATA/tenx

fit() {
  estimate-fraglen --quiet --library "$1.library.json" --prefix "$1"
  brie-fit --graph mouse.graph.json.gz --paths "$1.paths.tsv.gz" --fraglen "$1.fraglen.json" --prefix "$@"
}

build-splice-graph --quiet --gtf "$plates/mouse_SE.lenient_50events.gff3" --prefix mouse
count-exon-paths --graph mouse.graph.json.gz --samples "$plates/samples.csv" --prefix plates
fit plates --samples "$plates/samples.csv" --event-means
brie-diff --brie plates.brie.tsv.gz --samples "$plates/samples.csv" --prefix plates

bam=$droplets/neuron_1k_v3_possorted_genome_bam.50events.bam
count-exon-paths --graph mouse.graph.json.gz --bam "$bam" --cell-tag CB --umi-tag UB \
  --barcodes "$droplets/barcodes.tsv.gz" --prefix droplets
fit droplets
samtools view -F 0x904 -e '[NH] == 1' --keep-tag CB,UB "$bam" >droplets.sam

build-splice-graph --quiet --gtf "$ISOPATH_DATA/fly/dm6.small.gtf" --prefix fly
/usr/bin/python3 "$root/.ci/checks/cells.py"
