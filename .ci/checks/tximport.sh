#!/usr/bin/env bash
# The real tximport reads quantify's salmon folders, posterior draws included.
set -euo pipefail

data=$PWD/test-data
cd "$SCRATCH"
build-splice-graph --quiet --gtf "$data/genes.gtf" --prefix genes
for sample in group1_1 group2_1; do
  count-exon-paths --quiet --graph genes.graph.json.gz --bam "$data/$sample.bam" --prefix "$sample"
  estimate-fraglen --quiet --library "$sample.library.json" --prefix "$sample"
  quantify --quiet --graph genes.graph.json.gz --paths "$sample.paths.tsv.gz" \
    --fraglen "$sample.fraglen.json" --draws 50 --prefix "$sample"
done

Rscript - <<'R'
samples <- c("group1_1", "group2_1")
files <- setNames(file.path(paste0(samples, ".salmon"), "quant.sf"), samples)
isoforms <- read.delim("group2_1.isoforms.tsv")
genes <- read.delim("group2_1.genes.tsv")

by_isoform <- tximport::tximport(files, type = "salmon", txOut = TRUE)
draws <- by_isoform$infReps[[2]]
spread <- apply(draws, 1, sd)
stopifnot(
  identical(rownames(by_isoform$counts), isoforms$transcript_id),
  all.equal(unname(by_isoform$counts[, 2]), isoforms$fragments),
  identical(dim(draws), c(nrow(isoforms), 50L)),
  any(spread > 1),
  all(abs(rowMeans(draws) - isoforms$fragments) <= spread + 0.01)
)

by_gene <- tximport::tximport(files, type = "salmon", tx2gene = isoforms[c("transcript_id", "gene_id")])
stopifnot(all.equal(unname(by_gene$counts[genes$gene_id, 2]), genes$fragments, tolerance = 1e-5))
cat("tximport read", nrow(isoforms), "isoforms with their draws\n")
R
