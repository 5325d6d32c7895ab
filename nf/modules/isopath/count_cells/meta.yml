name: count_cells
description: Counts the exon paths of many cells in one task.
keywords: [single cell, exon path, UMI]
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
        description: The alignments.
    - cells:
        type: list
        description: The cell of each file, or an empty list if the arguments name a cell tag.
    - sample_name:
        type: string
        description: What tables call it. If empty, its `id`.
    - strandedness:
        type: string
        description: auto, unstranded, forward or reverse. If empty, auto.
  - - meta2:
        type: map
        description: The map of the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - fasta:
      type: file
      description: The genome, for CRAM, or an empty list.
  - barcodes:
      type: file
      description: The barcodes to keep, or an empty list.
output:
  paths:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.paths.tsv.gz":
          type: file
          description: The path counts of each cell.
  junctions:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.junctions.tsv.gz":
          type: file
          description: The junctions of all cells together.
  library:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.library.json":
          type: file
          description: The summary of all cells together.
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
