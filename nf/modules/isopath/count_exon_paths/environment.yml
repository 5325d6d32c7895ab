channels:
  - conda-forge
  - bioconda
dependencies:
  - isopath=0.2.0
