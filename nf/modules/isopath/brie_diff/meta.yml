name: brie_diff
description: Compares groups of cells by Bayes factors.
keywords: [single cell, differential splicing, Bayes factor]
tools:
  - brie-diff:
      description: Part of isopath; see docs/tools/brie-diff.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - psi:
        type: file
        description: The table of brie-fit.
  - sheet:
      type: file
      description: The condition of each cell.
  - contrasts:
      type: file
      description: The conditions to compare, or an empty list.
output:
  results:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.brie-diff.tsv":
          type: file
          description: The Bayes factors of each event.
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
      - brie-diff:
          type: string
          description: The tool.
      - brie-diff --version:
          type: eval
          description: Its version.
