name: hisat2_align
description: Aligns the short reads of a sample with HISAT2.
keywords: [alignment, splicing, RNA-seq]
tools:
  - HISAT2:
      licence: [GPL-3.0-or-later]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - reads:
        type: file
        description: One gzipped FASTQ file, or the two of the mates.
  - - meta2:
        type: map
        description: A map that describes the genome.
    - index:
        type: directory
        description: A folder with one index.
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
  log:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.hisat2.log":
          type: file
          description: The summary, which MultiQC reads.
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
