# Usage: Rscript isoformswitch.R GTF FASTA OUT. Writes IsoformSwitchAnalyzeR's NMD status of each
# transcript: from its CDS, or else from an annotated start codon where it has one.
suppressPackageStartupMessages(library(IsoformSwitchAnalyzeR))
args <- commandArgs(trailingOnly = TRUE)

switches <- importGTF(args[1], addAnnotatedORFs = TRUE, removeNonConvensionalChr = FALSE, quiet = TRUE)
genome <- Biostrings::readDNAStringSet(args[2])
exons <- sort(switches$exons)
pieces <- Biostrings::subseq(genome[as.character(seqnames(exons))], start(exons), end(exons))
spliced <- vapply(split(as.character(pieces), exons$isoform_id), paste, "", collapse = "")
sequences <- Biostrings::DNAStringSet(spliced)
minus <- names(sequences) %in% exons$isoform_id[as.character(strand(exons)) == "-"]
sequences[minus] <- Biostrings::reverseComplement(sequences[minus])
switches$ntSequence <- sequences

switches <- analyzeNovelIsoformORF(switches, analysisAllIsoformsWithoutORF = TRUE, showProgress = FALSE, quiet = TRUE)
orfs <- switches$orfAnalysis
write.table(data.frame(transcript_id = orfs$isoform_id, nmd = orfs$PTC), args[3], sep = "\t", quote = FALSE, row.names = FALSE)
