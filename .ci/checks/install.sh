#!/usr/bin/env bash
# The archive runs wherever it is unpacked, with and without archived classes, and completes options.
set -euo pipefail
root=$PWD
cd "$SCRATCH"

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

diff <(ls "$home/bin") <(cd "$root/tools" && dirname -- */pom.xml | sort)
for tool in "$home"/bin/*; do
  [[ $("$tool" --version) == "$(quantify --version)" ]]
done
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
