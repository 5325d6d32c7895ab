name: simulate_reads
description: Simulates aligned reads from an annotation, and writes the truth beside them.
keywords: [simulation, RNA-seq, alignments]
tools:
  - simulate-reads:
      description: Part of isopath; see docs/tools/simulate-reads.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - gtf:
        type: file
        description: The annotation, as GTF or GFF3.
    - abundances:
        type: file
        description: The abundance of each transcript. May be `[]`.
  - fasta:
      type: file
      description: The genome. May be `[]`.
output:
  truth:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.truth.tsv":
          type: file
          description: The true abundance of each transcript in each sample.
  bam:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.bam":
          type: file
          description: The alignments of one sample, or of barcoded cells.
  bams:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.bams":
          type: directory
          description: The alignments of each sample of a design.
  sheet:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.samples.csv":
          type: file
          description: The sample sheet of a design.
  changes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.changes.tsv":
          type: file
          description: The true changes of a design.
  vcf:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.vcf":
          type: file
          description: The genotypes, with --alleles.
  barcodes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.barcodes.tsv":
          type: file
          description: The barcodes, with --cell-tags.
  fastq:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.{R?.fastq.gz,fastq}":
          type: file
          description: The reads, with --write-fastq; those of a design are in a folder.
  genome:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.genome.fa":
          type: file
          description: The genome, with --write-genome.
  transcripts:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.transcripts.fa":
          type: file
          description: The transcripts, with --write-transcripts.
  annotation:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.annotation.gtf":
          type: file
          description: The incomplete annotation, with --unannotated.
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
      - simulate-reads:
          type: string
          description: The tool.
      - simulate-reads --version:
          type: eval
          description: Its version.
