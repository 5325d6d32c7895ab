name: check_fastq
description: Checks that FASTQ files are whole and that their mates match, and joins the lanes of a sample.
keywords: [alignment, splicing, RNA-seq]
tools:
  - awk:
      licence: [GPL-3.0-or-later]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - reads:
        type: file
        description: The FASTQ files, plain or gzipped, lane after lane. Unless `meta.single_end`, each lane has two.
    - sample_name:
        type: string
        description: What an error calls the sample.
  - program:
      type: file
      description: The file check.sh of this module.
output:
  reads:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}_[12].fastq.gz":
          type: file
          description: The reads of all lanes.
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
