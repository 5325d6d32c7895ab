name: estimate_fraglen
description: Estimates the distributions of fragment length and start in one sample.
keywords: [fragment length, positional bias, RNA-seq]
tools:
  - estimate-fraglen:
      description: Part of isopath; see docs/tools/estimate-fraglen.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - library:
        type: file
        description: The library summary from count-exon-paths.
output:
  fraglen:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.fraglen.json":
          type: file
          description: The fragment model.
  multiqc:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.*_mqc.json":
          type: file
          description: Sections for MultiQC.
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
      - estimate-fraglen:
          type: string
          description: The tool.
      - estimate-fraglen --version:
          type: eval
          description: Its version.
