name: minimap2_index
description: Builds minimap2's index of a genome, for spliced reads.
keywords: [alignment, splicing, RNA-seq]
tools:
  - minimap2:
      licence: [MIT]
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
      - "${prefix}.mmi":
          type: file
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
      - minimap2:
          type: string
          description: The tool.
      - 'minimap2 --version':
          type: eval
          description: Its version.
