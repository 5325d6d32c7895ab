name: find_outliers
description: Finds aberrant splicing in single samples, against a cohort or a stored reference.
keywords: [aberrant splicing, outliers, rare disease]
tools:
  - find-outliers:
      description: Part of isopath; see docs/tools/find-outliers.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - counts:
        type: file
        description: The path counts of each sample, or one table of junction counts.
    - fraglens:
        type: file
        description: The fragment model of each sample; `[]` with a table.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph. May be `[]` with a table.
  - genes:
      type: file
      description: A table of candidate genes. May be `[]`.
  - reference:
      type: file
      description: A stored reference to test against. May be `[]`.
output:
  modules:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.outliers.tsv":
          type: file
          description: Each sample's outliers.
  genes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.outliers.genes.tsv":
          type: file
          description: The same by gene.
  reference:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.reference.tsv.gz":
          type: file
          description: The fitted cohort, unless a reference was given.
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
      - find-outliers:
          type: string
          description: The tool.
      - find-outliers --version:
          type: eval
          description: Its version.
