name: test_rmatsiso
description: Tests each splicing module for a difference between conditions.
keywords: [differential splicing, splicing modules, covariates]
tools:
  - test-rmatsiso:
      description: Part of isopath; see docs/tools/test-rmatsiso.md.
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
      description: The sample sheet.
  - contrasts:
      type: file
      description: A table of contrasts. May be `[]`.
output:
  modules:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.rmatsiso.tsv":
          type: file
          description: The test of each module.
  isoforms:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.rmatsiso.isoforms.tsv":
          type: file
          description: The test and the shares of each of its isoforms.
  genes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.rmatsiso.genes.tsv":
          type: file
          description: The test of each gene.
  rmats:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.rmats":
          type: directory
          description: The results as the tables of rMATS, if they are asked for.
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
      - test-rmatsiso:
          type: string
          description: The tool.
      - test-rmatsiso --version:
          type: eval
          description: Its version.
