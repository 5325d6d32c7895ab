#!/usr/bin/env bash
# The pipeline's single-cell mode, with a BAM per cell and with barcoded reads.
set -euo pipefail
source .ci/checks/pipeline.bash

echo "a BAM per cell, with features, and a name that is a shell command"
simulate --groups 2 --cells 12 --fragments 3000 --single-end --dropout 0.1 --prefix plate
# Each condition has a donor of its own, which a test of bulk samples would refuse.
sed -i "s/^group1_1,/$hostile,/; s/condition$/&,subject/; s/group[12]$/&,&/" plate.samples.csv
run --single_cell --input plate.samples.csv --gtf "$data/genes.gtf" --fasta "$data/genome.fa" --outdir plate
same "counting tasks" "$(submitted COUNT_CELLS)" cells
same "files named x" "$(find . -name x)" ""
same "first cell" "$(rows plate/cells/cells.brie.tsv.gz 'c["cell"] !~ /^group/' 'c["cell"]')" "$hostile"
same "lines of weights" "$(wc -l <plate/cells/cells.brie-weights.tsv)" 730
# With features, only skipped exons are fitted.
grep -E '^(transcript_id|skip|complex)' plate.changes.tsv >skipped.changes.tsv
changed_genes_lead plate/cells/cells.brie-diff.tsv bayes_factor skipped.changes.tsv -r
report_is_whole plate plate.samples.csv

echo "barcoded reads, with a sheet of the cells"
simulate --groups 2 --cells 8 --cell-tags --fragments 2000 --prefix drops
printf 'sample,bam\nlibrary,drops.bam\n' >library.csv
run --input library.csv --gtf "$data/genes.gtf" --single_cell --cell_tag CB --umi_tag UB \
  --barcodes drops.barcodes.tsv --cell_sheet drops.samples.csv --outdir drops
diff drops.barcodes.tsv <(cells drops/cells/cells.matrix/cells.tsv 1 'c["cell"]')
changed_genes_lead drops/cells/cells.brie-test.tsv p_value drops.changes.tsv
changed_genes_lead drops/cells/cells.brie-diff.tsv bayes_factor drops.changes.tsv -r
report_is_whole drops drops.samples.csv
