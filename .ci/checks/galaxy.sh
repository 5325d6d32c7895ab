#!/usr/bin/env bash
# The Galaxy wrappers and their workflow: the checker's own tests, and then the checker.
set -euo pipefail
cd galaxy-wrappers

export GALAXY_XSD=$ISOPATH_DATA/galaxy/galaxy.xsd TMPDIR=$SCRATCH
# Each job is over before Java's optimising compiler would pay.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1

/usr/bin/python3 -m unittest discover --start-directory checker --top-level-directory .
/usr/bin/python3 -m checker --schema "$GALAXY_XSD"
