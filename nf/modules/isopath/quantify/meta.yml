name: quantify
description: Estimates the abundance of each isoform in one sample.
keywords: [isoforms, quantification, RNA-seq]
tools:
  - quantify:
      description: Part of isopath; see docs/tools/quantify.md.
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
  - - meta2:
        type: map
        description: A map that describes the graph.
    - graph:
        type: file
        description: The graph from build-splice-graph.
  - fasta:
      type: file
      description: The genome, to correct for sequence bias. May be `[]`.
output:
  isoforms:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.isoforms.tsv":
          type: file
          description: The estimates of each transcript.
  genes:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.genes.tsv":
          type: file
          description: The estimates of each gene.
  salmon:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.salmon":
          type: directory
          description: The same as tximport reads them.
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
      - quantify:
          type: string
          description: The tool.
      - quantify --version:
          type: eval
          description: Its version.
