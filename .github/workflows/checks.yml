name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The checks install Debian's packages, and need root for podman and Slurm.
    container:
      image: debian:12
      options: --privileged --volume /mnt:/scratch
    env:
      # podman cannot keep its images on the container's own file system.
      TMPDIR: /scratch
      LANG: C.UTF-8
      ISOPATH_CI_MINUTES: 55
    steps:
      - run: apt-get update -qq && apt-get install -y -qq ca-certificates git maven openjdk-17-jdk-headless procps
      - uses: actions/checkout@v4
        with:
          # The released classes are built from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
