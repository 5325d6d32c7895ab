name: hisat2_index
description: Builds HISAT2's index of a genome.
keywords: [alignment, splicing, RNA-seq]
tools:
  - HISAT2:
      licence: [GPL-3.0-or-later]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - fasta:
        type: file
        description: The genome, not compressed.
output:
  index:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.hisat2":
          type: directory
          description: The index.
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
      - hisat2:
          type: string
          description: The tool.
      - 'hisat2 --version | sed -n "1s/.* //p"':
          type: eval
          description: Its version.
