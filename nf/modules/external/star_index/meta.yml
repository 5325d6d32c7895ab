name: star_index
description: Builds STAR's index of a genome and its annotated introns.
keywords: [alignment, splicing, RNA-seq]
tools:
  - STAR:
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - fasta:
        type: file
        description: The genome, not compressed.
    - introns:
        type: file
        description: The annotated introns, from prepare_genome.
output:
  index:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.star":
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
      - star:
          type: string
          description: The tool.
      - 'STAR --version':
          type: eval
          description: Its version.
