# The p-values of DRIMSeq's default workflow for each module: Rscript drimseq.R SAMPLES [COUNTS OUT]...
args <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(DRIMSeq))

samples <- read.csv(args[1])
samples$sample_id <- samples$sample
design <- model.matrix(~condition, samples)

for (i in seq(2, length(args), by = 2)) {
  set.seed(1)
  counts <- read.delim(args[i])
  names(counts)[1:2] <- c("gene_id", "feature_id")
  counts$feature_id <- paste(counts$gene_id, counts$feature_id)

  fit <- dmPrecision(dmDSdata(counts, samples), design)
  tests <- results(dmTest(dmFit(fit, design), coef = 2))
  p_values <- data.frame(DRIMSeq = tests$pvalue[match(unique(counts$gene_id), tests$gene_id)])
  write.table(p_values, args[i + 1], sep = "\t", quote = FALSE, row.names = FALSE)
}
