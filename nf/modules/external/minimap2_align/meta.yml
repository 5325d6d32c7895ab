name: minimap2_align
description: Aligns the long reads of a sample with minimap2.
keywords: [alignment, splicing, RNA-seq]
tools:
  - minimap2:
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - reads:
        type: file
        description: One gzipped FASTQ file.
  - - meta2:
        type: map
        description: A map that describes the genome.
    - index:
        type: file
        description: The index.
    - introns:
        type: file
        description: The annotated introns, from prepare_genome.
output:
  bam:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.bam":
          type: file
          description: The alignments, sorted by position.
  csi:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.bam.csi":
          type: file
          description: Their index.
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
  versions_samtools:
    - - "${task.process}":
          type: string
          description: The process.
      - samtools:
          type: string
          description: The tool.
      - 'samtools --version | sed -n "1s/.* //p"':
          type: eval
          description: Its version.
