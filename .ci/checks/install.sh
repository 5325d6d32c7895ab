#!/usr/bin/env bash
# The archive runs wherever it is unpacked, with and without archived classes, and completes options.
# With only Java, it runs the test study; with Nextflow, the pipeline.
set -euo pipefail
source .ci/checks/pipeline.bash

mkdir "my programs" links
tar -xzf "$root"/target/isopath-*.tar.gz -C "my programs"
mv "my programs"/isopath-* "my programs/isopath"
home="$SCRATCH/my programs/isopath"
ln -s "../my programs/isopath/bin/build-splice-graph" links/relative
ln -s "$SCRATCH/links/relative" links/graph

# Builds a graph with the launcher $1, and prints where picocli came from.
origin() {
  ISOPATH_JAVA_OPTS=-Xlog:class+load "$1" --gtf "$root/test-data/genes.gtf" --quiet --prefix got >loaded
  cmp got.graph.json.gz wanted.graph.json.gz && rm got.* &&
    sed -n 's/.* picocli\.CommandLine source: \([a-z]*\).*/\1/p' loaded
}
build-splice-graph --gtf "$root/test-data/genes.gtf" --quiet --prefix wanted

diff <(ls "$home/bin") <(cd "$root/tools" && dirname -- */pom.xml isopath/. | sort)
version=$(quantify --version)
for tool in "$home"/bin/*; do
  agree "the version of $tool" "$("$tool" --version)" "$version"
done
same "the version in a task, without Java" "$(NXF_TASK_WORKDIR=. JAVA_HOME=absent "$home/bin/quantify" --version)" "$version"
[[ $(origin links/graph) == file ]]
mv "$home" plain
plain/share/isopath/archive-classes
[[ $(origin plain/bin/build-splice-graph) == shared ]]
mv plain "$home"
[[ $(origin links/graph) == file ]]

# Prints what bash offers for the last of the words.
offers() {
  bash -c 'source "$0/share/isopath/completion.bash"
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
    read -r _ _ _ _ function _ < <(complete -p "$1")
    "$function" 2>/dev/null
    echo "${COMPREPLY[@]}"' "$home" "$@"
}
[[ $(offers count-exon-paths --min-o) == --min-overhang ]]
[[ $(offers quantify --model ca) == casper ]]
[[ $(offers quantify --graph wanted.g) == wanted.graph.json.gz ]]

echo "isopath lists every tool, and runs one"
ln -s "../my programs/isopath/bin/isopath" links/isopath
diff <(links/isopath | sed -n 's/^  \([a-z-]*\) .*/\1/p' | sort) \
  <(cd "$root/tools" && dirname -- */pom.xml run/. test-study/. | sort)
links/isopath build-splice-graph --gtf "$home/test-data/genes.gtf" --quiet --prefix "a name"
cmp "a name.graph.json.gz" wanted.graph.json.gz
! links/isopath quantity 2>run.log || fail "an unknown tool succeeds"
holds run.log "'quantity' is no tool"
ls "$home"/{docs/tutorial.md,galaxy-wrappers/{tool_conf.xml,.shed.yml}} >/dev/null

echo "with only Java, the test study runs and the pipeline says how to get Nextflow"
mkdir bare
for program in java bash dirname readlink; do
  ln -s "$(command -v $program)" bare
done
PATH=$SCRATCH/bare links/isopath test-study study >run.log 2>&1 || fail "the test study fails"
changed_genes_lead study/study.rmatsiso.tsv p_value "$data/changes.tsv"
holds study/study.html SKIP2
! PATH=$SCRATCH/bare links/isopath run -profile test >run.log 2>&1 || fail "the pipeline runs without Nextflow"
holds run.log "needs Nextflow"

echo "with Nextflow, the pipeline runs on the archive's own tools"
mkdir installed
ln -s "$root/nf/runtime/nextflow" installed
printf 'sample,bam\ngroup1_1,%s\n' "$home/test-data/group1_1.bam" >one.csv
PATH=$SCRATCH/installed:${PATH//"$root/target/dist/bin:"/} links/isopath run "${quick[@]}" -profile test --input one.csv \
  >run.log 2>&1 || fail "the pipeline fails"
cmp results/isoforms/group1_1.isoforms.tsv study/group1_1.isoforms.tsv
