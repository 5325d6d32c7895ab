name: multiqc
description: Joins the quality figures of all samples in one page.
keywords: [alignment, splicing, RNA-seq]
tools:
  - MultiQC:
      licence: [GPL-3.0-or-later]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - files:
        type: file
        description: The `_mqc.json` files of the tools, and the aligners' summaries.
output:
  html:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}_report.html":
          type: file
          description: The page.
  data:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}_report_data":
          type: directory
          description: Its figures as tables.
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
      - multiqc:
          type: string
          description: The tool.
      - 'multiqc --version | sed "s/.* //"':
          type: eval
          description: Its version.
