channels:
  - conda-forge
  - bioconda
dependencies:
  - bioconda::minimap2=2.28
  - bioconda::samtools=1.20
