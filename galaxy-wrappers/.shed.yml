name: isopath
description: Alternative-splicing analysis from aligned RNA-seq reads
long_description: |
  Isoform abundances, event PSI, differential and allele-specific splicing, time series and single
  cells. Each BAM is read once; everything else works on the counts.
categories:
  - RNA
  - Transcriptomics
type: unrestricted
exclude:
  - checker
  - tool_conf.xml
  - workflows
auto_tool_repositories:
  name_template: "{{ tool_id }}"
  description_template: "{{ tool_name }}, of the isopath suite for alternative splicing"
suite:
  name: suite_isopath
  description: Alternative-splicing analysis from aligned RNA-seq reads
  type: repository_suite_definition
