name: splice_report
description: Shows the results of the other tools in one HTML page.
keywords: [report, quality control, splicing]
tools:
  - splice-report:
      description: Part of isopath; see docs/tools/splice-report.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - results:
        type: file
        description: Files of the other tools, each with a name of its own.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph. May be `[]`.
  - sheet:
      type: file
      description: The sample sheet. May be `[]`.
  - domains:
      type: file
      description: Protein domains as BED, which are drawn if there is a graph. May be `[]`.
  - run_options:
      type: string
      description: The options of the run that are not at their defaults, for the methods paragraph.
output:
  html:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.html":
          type: file
          description: The report, which needs no other file.
  plots:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.*.svg":
          type: file
          description: The sashimi plot of each gene named with --gene.
  igv:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.igv":
          type: directory
          description: Tracks for IGV, with the changes and the junctions and coverage of each group.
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
      - splice-report:
          type: string
          description: The tool.
      - splice-report --version:
          type: eval
          description: Its version.
