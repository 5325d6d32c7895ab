name: build_splice_graph
description: Builds the splice graph of an annotation, with its events and modules.
keywords: [annotation, splice graph, splicing events]
tools:
  - build-splice-graph:
      description: Part of isopath; see docs/tools/build-splice-graph.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - gtf:
        type: file
        description: The annotation, as GTF or GFF3.
    - junctions:
        type: file
        description: Junction tables that add what the annotation lacks. May be `[]`.
output:
  graph:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.graph.json.gz":
          type: file
          description: The graph.
  events:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.events.tsv":
          type: file
          description: Its splicing events.
  modules:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.modules.tsv":
          type: file
          description: Its splicing modules.
  gtf:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.graph.gtf":
          type: file
          description: Its transcripts, with junctions or --export-gtf.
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
      - build-splice-graph:
          type: string
          description: The tool.
      - build-splice-graph --version:
          type: eval
          description: Its version.
