# The p-values of edgeR and limma for each module: Rscript diffsplice.R SAMPLES [COUNTS OUT]...
args <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(edgeR))

samples <- read.csv(args[1])
design <- model.matrix(if (is.null(samples$subject)) ~condition else ~ subject + condition, samples)
tested <- ncol(design)

for (i in seq(2, length(args), by = 2)) {
  table <- read.delim(args[i])
  modules <- unique(table$module_id)
  counts <- calcNormFactors(DGEList(as.matrix(table[, samples$sample]), genes = table[, 1:2]))

  fit <- glmQLFit(estimateDisp(counts, design, tagwise = FALSE), design)
  edger <- diffSpliceDGE(fit, coef = tested, geneid = "module_id", verbose = FALSE)
  by_edger <- match(modules, edger$gene.genes$module_id)

  limma <- diffSplice(lmFit(voom(counts, design), design), geneid = "module_id", verbose = FALSE)
  by_limma <- match(modules, limma$gene.genes$module_id)

  p_values <- data.frame(
    edgeR = edger$gene.p.value[by_edger],
    edgeR_Simes = edger$gene.Simes.p.value[by_edger],
    limma = limma$gene.F.p.value[by_limma, tested],
    limma_Simes = limma$gene.simes.p.value[by_limma, tested]
  )
  write.table(p_values, args[i + 1], sep = "\t", quote = FALSE, row.names = FALSE)
}
