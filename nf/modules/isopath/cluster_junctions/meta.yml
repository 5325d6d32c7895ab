name: cluster_junctions
description: Clusters the junctions of a cohort into a table of counts.
keywords: [junctions, clusters, cohort]
tools:
  - cluster-junctions:
      description: Part of isopath; see docs/tools/cluster-junctions.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - junctions:
        type: file
        description: Junction files of any dialect.
    - names:
        type: list
        description: The sample of each file that holds one, or an empty list.
  - - meta2:
        type: map
        description: The map of the graph.
    - graph:
        type: file
        description: The graph, or an empty list.
  - sheet:
      type: file
      description: The sample sheet, or an empty list.
output:
  counts:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.counts.tsv.gz":
          type: file
          description: The counts of each junction in each sample.
  clusters:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.clusters.tsv":
          type: file
          description: The genes and types of the clusters.
  introns:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.cluster-introns.tsv":
          type: file
          description: The positions of the junctions, and what is new about them.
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
      - cluster-junctions:
          type: string
          description: The tool.
      - cluster-junctions --version:
          type: eval
          description: Its version.
