channels:
  - conda-forge
  - bioconda
dependencies:
  - bioconda::hisat2=2.2.1
  - bioconda::samtools=1.16.1
