# DRIMSeq's default workflow on a table of counts: Rscript drimseq.R SAMPLES COUNTS OUT
args <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(DRIMSeq))
set.seed(1)

samples <- read.csv(args[1])
samples$sample_id <- samples$sample
counts <- read.delim(args[2])
names(counts)[1:2] <- c("gene_id", "feature_id")
counts$feature_id <- paste(counts$gene_id, counts$feature_id)

design <- model.matrix(~condition, samples)
fit <- dmPrecision(dmDSdata(counts, samples), design)
fit <- dmTest(dmFit(fit, design), coef = 2)
write.table(results(fit), args[3], sep = "\t", quote = FALSE, row.names = FALSE)
