channels:
  - conda-forge
  - bioconda
dependencies:
  - bioconda::star=2.7.10a
  - bioconda::samtools=1.16.1
