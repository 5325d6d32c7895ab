name: predict_effects
description: Predicts what transcripts and splicing changes do to the protein.
keywords: [NMD, ORF, protein]
tools:
  - predict-effects:
      description: Part of isopath; see docs/tools/predict-effects.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - graph:
        type: file
        description: The graph.
    - tables:
        type: file
        description: Tables of tests and outliers to join the effects to, or an empty list.
    - isoforms:
        type: file
        description: The tables of quantify, or an empty list.
    - introns:
        type: file
        description: The junctions of cluster-junctions, or an empty list.
  - fasta:
      type: file
      description: The genome, or an empty list.
  - domains:
      type: file
      description: Protein domains as BED, or an empty list.
output:
  transcripts:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.transcript-effects.tsv":
          type: file
          description: The ORF of each transcript.
  effects:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.effects.tsv":
          type: file
          description: The effect of each form of an event and each isoform of a module.
  joined:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.joined":
          type: file
          description: A folder of the given tables with their effects.
  unproductive:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.unproductive.tsv":
          type: file
          description: The share of NMD targets of each gene in each sample.
  proteins:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.proteins.fa":
          type: file
          description: The proteins.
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
      - predict-effects:
          type: string
          description: The tool.
      - predict-effects --version:
          type: eval
          description: Its version.
