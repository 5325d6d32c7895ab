name: count_exon_paths
description: Counts the exon paths and junctions of one sample in one pass.
keywords: [alignments, exon paths, junctions]
tools:
  - count-exon-paths:
      description: Part of isopath; see docs/tools/count-exon-paths.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - bams:
        type: file
        description: Its lanes, as BAM, SAM or CRAM.
    - vcf:
        type: file
        description: Its genotypes, to count by allele. May be `[]`.
    - sample_name:
        type: string
        description: What tables call it. If empty, its `id`.
    - strandedness:
        type: string
        description: auto, unstranded, forward or reverse. If empty, auto.
    - vcf_sample:
        type: string
        description: Its column in the VCF. May be empty.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - fasta:
      type: file
      description: The genome, for CRAM. May be `[]`.
  - mask:
      type: file
      description: Sites whose SNPs are not used. May be `[]`.
output:
  paths:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.paths.tsv.gz":
          type: file
          description: The path counts.
  junctions:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.junctions.tsv.gz":
          type: file
          description: The junction counts.
  library:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.library.json":
          type: file
          description: The summary of the library.
  set_aside:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.set-aside.tsv":
          type: file
          description: What filters took from each gene, with --set-aside.
  alleles:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.alleles.tsv.gz":
          type: file
          description: The path counts by allele, with a VCF.
  snps:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.snps.tsv":
          type: file
          description: The reads of each allele of each SNP, with a VCF.
  allele_summary:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.alleles.json":
          type: file
          description: The summary of the allele counts, with a VCF.
  multiqc:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.*_mqc.json":
          type: file
          description: Sections for MultiQC.
  messages:
    - - "${task.process}":
          type: string
          description: The process.
      - prefix:
          type: string
          description: The prefix of its files.
      - .command.err:
          type: file
          description: The tool's notes and warnings.
  versions:
    - - "${task.process}":
          type: string
          description: The process.
      - count-exon-paths:
          type: string
          description: The tool.
      - count-exon-paths --version:
          type: eval
          description: Its version.
