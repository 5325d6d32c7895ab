name: brie_features
description: Describes each skipped exon by sequence features.
keywords: [skipped exon, k-mer, conservation]
tools:
  - brie-features:
      description: Part of isopath; see docs/tools/brie-features.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - fasta:
      type: file
      description: The genome.
  - conservation:
      type: file
      description: A bigWig or bedGraph track, or an empty list.
output:
  features:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.features.tsv.gz":
          type: file
          description: The features of each skipped exon.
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
      - brie-features:
          type: string
          description: The tool.
      - brie-features --version:
          type: eval
          description: Its version.
