name: star_align
description: Aligns the short reads of a sample with STAR.
keywords: [alignment, splicing, RNA-seq]
tools:
  - STAR:
      licence: [MIT]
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
        description: The index.
    - introns:
        type: file
        description: Annotated introns to add to those of the index. May be `[]`.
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
      - "${prefix}.Log.final.out":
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
      - star:
          type: string
          description: The tool.
      - 'STAR --version':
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
