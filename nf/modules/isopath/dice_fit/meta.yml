name: dice_fit
description: Estimates each isoform's share of its gene over a time course.
keywords: [time series, isoforms, Gaussian process]
tools:
  - dice-fit:
      description: Part of isopath; see docs/tools/dice-fit.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - paths:
        type: file
        description: The path counts of each sample.
    - fraglens:
        type: file
        description: The fragment model of each sample.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - sheet:
      type: file
      description: The sample sheet, with `time`.
output:
  isoforms:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.dice.tsv":
          type: file
          description: The share of each transcript at each time.
  genes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.dice.genes.tsv":
          type: file
          description: Each gene's evidence for change, and its splicing speed.
  spliced:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.dice.spliced.tsv":
          type: file
          description: The spliced fractions, if the graph has pre-mRNA.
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
      - dice-fit:
          type: string
          description: The tool.
      - dice-fit --version:
          type: eval
          description: Its version.
