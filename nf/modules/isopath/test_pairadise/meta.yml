name: test_pairadise
description: Tests each event for a difference between paired samples, or between alleles.
keywords: [differential splicing, paired samples, allele-specific splicing]
tools:
  - test-pairadise:
      description: Part of isopath; see docs/tools/test-pairadise.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - counts:
        type: file
        description: Each sample's table from estimate-psi or, without a sheet, its allele counts.
    - paths:
        type: file
        description: The path counts of each sample, to allow for technical differences between groups. May be `[]`.
    - fraglens:
        type: file
        description: The fragment model of each sample, with path counts or allele counts. May be `[]`.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - sheet:
      type: file
      description: The sample sheet, which only the test of alleles does without. May be `[]`.
  - contrasts:
      type: file
      description: A table of contrasts. May be `[]`.
output:
  results:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.pairadise.tsv":
          type: file
          description: The test of each event.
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
      - test-pairadise:
          type: string
          description: The tool.
      - test-pairadise --version:
          type: eval
          description: Its version.
