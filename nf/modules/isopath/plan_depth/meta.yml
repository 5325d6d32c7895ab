name: plan_depth
description: Tells how many fragments each gene needs for a wanted precision of its isoform shares.
keywords: [sequencing depth, planning, isoforms]
tools:
  - plan-depth:
      description: Part of isopath; see docs/tools/plan-depth.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - fraglen:
        type: file
        description: The fragment model of a pilot sample. May be `[]`.
    - isoforms:
        type: file
        description: Its table from quantify. May be `[]`.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
output:
  genes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.depth.tsv":
          type: file
          description: The fragments that each gene needs.
  isoforms:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.depth.isoforms.tsv":
          type: file
          description: The bound of each transcript.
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
      - plan-depth:
          type: string
          description: The tool.
      - plan-depth --version:
          type: eval
          description: Its version.
