#!/usr/bin/env bash
# The Galaxy wrappers and their workflow: the checker's own tests, and then the checker.
set -euo pipefail
source .ci/checks/checks.bash
cd "$root/galaxy-wrappers"

export TMPDIR=$SCRATCH
# Without Galaxy's schema, only the validation against it is left out.
if has_data galaxy; then
  export GALAXY_XSD=$ISOPATH_DATA/galaxy/galaxy.xsd
fi
# Each job is over before Java's optimising compiler would pay.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1

/usr/bin/python3 -m unittest discover --start-directory checker --top-level-directory .
/usr/bin/python3 -m checker ${GALAXY_XSD:+--schema "$GALAXY_XSD"}
