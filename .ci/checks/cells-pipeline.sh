#!/usr/bin/env bash
# The pipeline's single-cell mode, with a BAM per cell and with barcoded reads.
set -euo pipefail
root=$PWD
data=$root/test-data
export NXF_SYNTAX_PARSER=v2
cd "$SCRATCH"

echo "a BAM per cell, with features, and a name that is a shell command"
hostile="a b'; \$(touch x)"
sed -e "2,\$s|,|,$data/|" -e "2s|^[^,]*|$hostile|" "$data/samples.csv" >cells.csv
"$root/nf/run" --input cells.csv --gtf "$data/genes.gtf" --fasta "$data/genome.fa" --single_cell --outdir plates
[[ $(sed -n 2p plates/cells/cells.matrix/cells.tsv | cut -f 1) == "$hostile" ]]
[[ $(wc -l <plates/cells/cells.brie-weights.tsv) == 730 ]]
grep -q '^group2_vs_group1.*ok$' plates/cells/cells.brie-diff.tsv

echo "barcoded reads, with a sheet of the cells"
simulate-reads --quiet --gtf "$data/genes.gtf" --groups 2 --cells 8 --cell-tags --fragments 1000 --prefix drops
printf 'sample,bam\nlibrary,drops.bam\n' >library.csv
"$root/nf/run" --input library.csv --gtf "$data/genes.gtf" --single_cell --cell_tag CB --umi_tag UB \
  --barcodes drops.barcodes.tsv --cell_sheet drops.samples.csv --outdir drops
diff drops.barcodes.tsv <(tail -n +2 drops/cells/cells.matrix/cells.tsv | cut -f 1)
grep -q 'condition.*ok$' drops/cells/cells.brie-test.tsv
grep -q '^group2_vs_group1.*ok$' drops/cells/cells.brie-diff.tsv
