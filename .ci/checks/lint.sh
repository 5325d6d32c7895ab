#!/usr/bin/env bash
# The linters of the shell scripts and of the Python.
set -euo pipefail

git grep -lE '^#!(/usr/bin/env bash|/bin/sh)$' -- ':!*.md' ':!*.java' ':!mvnw' | xargs shellcheck
git ls-files '*.py' | xargs /usr/bin/black --quiet --check --diff --line-length 100
git ls-files '*.py' | xargs /usr/bin/flake8
/usr/bin/mypy .ci/checks/{manual,parameters}.py
/usr/bin/mypy benchmarks
/usr/bin/mypy galaxy-wrappers/checker
