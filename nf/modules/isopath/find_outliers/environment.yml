channels:
  - conda-forge
  - bioconda
dependencies:
  - isopath=0.1.0
