name: export_qtl
description: Writes splicing phenotypes for tensorQTL and QTLtools.
keywords: [QTL, phenotypes, cohort]
tools:
  - export-qtl:
      description: Part of isopath; see docs/tools/export-qtl.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - counts:
        type: file
        description: The path counts of each sample, or without a graph one table of counts.
    - fraglens:
        type: file
        description: The fragment model of each sample, or an empty list.
  - - meta2:
        type: map
        description: The map of the graph.
    - graph:
        type: file
        description: The graph, or an empty list.
  - sheet:
      type: file
      description: The sample sheet.
output:
  tensorqtl:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.tensorqtl.bed.gz*":
          type: file
          description: The phenotypes for tensorQTL, and their index.
  qtltools:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.qtltools.bed.gz*":
          type: file
          description: The phenotypes for QTLtools, and their index.
  groups:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.groups.tsv":
          type: file
          description: The group of each phenotype.
  covariates:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.covariates.tsv":
          type: file
          description: The covariates.
  phenotypes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.phenotypes.tsv":
          type: file
          description: The gene and the locus of each phenotype.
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
      - export-qtl:
          type: string
          description: The tool.
      - export-qtl --version:
          type: eval
          description: Its version.
