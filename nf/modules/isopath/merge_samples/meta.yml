name: merge_samples
description: Joins the PSI tables of several samples into matrices.
keywords: [PSI, matrix, cohort]
tools:
  - merge-samples:
      description: Part of isopath; see docs/tools/merge-samples.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - psi:
        type: file
        description: The table of each sample from estimate-psi.
  - sheet:
      type: file
      description: The sample sheet.
output:
  matrices:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.*.matrix.tsv":
          type: file
          description: A matrix of events by samples for each merged column.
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
      - merge-samples:
          type: string
          description: The tool.
      - merge-samples --version:
          type: eval
          description: Its version.
