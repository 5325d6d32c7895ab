name: brie_fit
description: Estimates PSI in single cells under a learned prior, and tests their covariates.
keywords: [single cell, PSI, imputation]
tools:
  - brie-fit:
      description: Part of isopath; see docs/tools/brie-fit.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - paths:
        type: file
        description: The path counts of the cells.
    - fraglens:
        type: file
        description: The fragment models.
  - - meta2:
        type: map
        description: The map of the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - features:
      type: file
      description: A table of features, or an empty list.
  - sheet:
      type: file
      description: The covariates of the cells, or an empty list.
output:
  psi:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.brie.tsv.gz":
          type: file
          description: PSI by cell and event.
  model:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.brie-model.json":
          type: file
          description: The learned prior.
  weights:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.brie-weights.tsv":
          type: file
          description: The weights of its features.
  matrix:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.matrix":
          type: directory
          description: Sparse matrices for AnnData and Seurat.
  tests:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.brie-test.tsv":
          type: file
          description: The tests of the covariates.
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
      - brie-fit:
          type: string
          description: The tool.
      - brie-fit --version:
          type: eval
          description: Its version.
