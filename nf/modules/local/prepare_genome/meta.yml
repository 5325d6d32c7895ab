name: prepare_genome
description: Unpacks a genome, and lists the annotated introns for an aligner.
keywords: [alignment, splicing, RNA-seq]
tools:
  - awk:
      licence: [GPL-3.0-or-later]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - gtf:
        type: file
        description: The transcripts, from build-splice-graph --export-gtf.
  - fasta:
      type: file
      description: The genome, plain or gzipped.
  - program:
      type: file
      description: The file introns.awk of this module.
output:
  fasta:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.fa":
          type: file
          description: The genome, not compressed.
  introns:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.introns.tsv":
          type: file
          description: The contig, first base, last base and strand of each intron.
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
