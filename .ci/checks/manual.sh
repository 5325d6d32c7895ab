#!/usr/bin/env bash
# The commands of the README and the tutorial work as they are written.
set -euo pipefail
root=$PWD
cd "$SCRATCH"
# The runs are over before Java's optimising compiler would pay.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1
ln -s "$root"/{nf,target,test-data} .

for page in README.md docs/tutorial.md; do
  /usr/bin/python3 "$root/.ci/checks/manual.py" "$root/$page"
done
for file in results/{isoforms/group1_1.isoforms.tsv,psi/all.psi.matrix.tsv,report/*.html} tutorial/study.html; do
  test -s "$file"
done
# The tutorial says that it does what the pipeline does.
cmp results/isoforms/group2_3.isoforms.tsv tutorial/group2_3.isoforms.tsv
cmp results/differential/conditions.pairadise.tsv tutorial/study.pairadise.tsv
