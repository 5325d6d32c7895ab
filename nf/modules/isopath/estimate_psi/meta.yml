name: estimate_psi
description: Estimates the inclusion level of each splicing event in one sample.
keywords: [splicing events, PSI, RNA-seq]
tools:
  - estimate-psi:
      description: Part of isopath; see docs/tools/estimate-psi.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - paths:
        type: file
        description: The path counts from count-exon-paths.
    - fraglen:
        type: file
        description: The fragment model from estimate-fraglen.
    - junctions:
        type: file
        description: The junction counts from count-exon-paths.
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
output:
  psi:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.psi.tsv":
          type: file
          description: The estimates of each event.
  introns:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.introns.tsv":
          type: file
          description: The retention of every intron.
  posterior:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.psi-posterior.tsv.gz":
          type: file
          description: The whole posteriors, with --posterior.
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
      - estimate-psi:
          type: string
          description: The tool.
      - estimate-psi --version:
          type: eval
          description: Its version.
