#!/usr/bin/env bash
# What a release publishes besides the archive: the Conda recipe, the citation and the libraries' jars.
set -euo pipefail
source .ci/checks/checks.bash
version=$(quantify --version)

# Usage: value FILE EXPRESSION. Prints a Python expression of y, the content of a YAML file.
value() { /usr/bin/python3 -c "import sys, yaml; y = yaml.safe_load(open(sys.argv[1])); print($2)" "$1"; }

echo "the recipe's build and test commands work, in a prefix that is then moved as Conda moves it"
"$root/containers/conda/recipe" recipe
archive=$(value recipe/meta.yaml 'y["source"]["url"].removeprefix("file://")')
same "the digest" "$(value recipe/meta.yaml 'y["source"]["sha256"]')  -" "$(sha256sum <"$archive")"
mkdir source tests
tar -xzf "$archive" -C source --strip-components 1
(cd source && PREFIX=$SCRATCH/built bash ../recipe/build.sh)
licence=source/$(value recipe/meta.yaml 'y["about"]["license_file"]')
[[ -f $licence && -s $licence ]] || fail "there is no licence"
rm -r source
mv built prefix
value recipe/meta.yaml '"\n".join(y["test"]["commands"])' >commands
holds commands "isopath test-study"
(cd tests && PATH=$SCRATCH/prefix/bin:${PATH//"$root/target/dist/bin:"/} ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1 \
  bash -e ../commands) >run.log 2>&1 || fail "the recipe's tests fail"

ISOPATH_REPOSITORY=https://example.invalid/isopath "$root/containers/conda/recipe" public
same "the public source" "$(value public/meta.yaml 'y["source"]["url"]')" \
  "https://example.invalid/isopath/releases/download/v$version/isopath-$version.tar.gz"
same "the cited version" "$(value "$root/CITATION.cff" 'y["version"]')" "$version"
same "the command of GitHub's checks" \
  "$(value "$root/.github/workflows/checks.yml" 'y["jobs"]["checks"]["steps"][-1]["run"].split()[-1]')" .ci/run

echo "each library has jars of its sources and its Javadoc, and the manual's example runs"
for library in "$root"/modules/*; do
  jars=$library/target/isopath-${library##*/}-$version
  jar --list --file "$jars-sources.jar" >listed
  holds listed .java
  jar --list --file "$jars-javadoc.jar" >listed
  holds listed index.html
done
fence='```'
sed -n "/^${fence}java/,/^$fence\$/{/^$fence/d;p}" "$root/docs/libraries.md" >CountIsoforms.java
build-splice-graph --quiet --gtf "$data/genes.gtf" --prefix genes
same "the example's output" "$(java -cp "$root/target/dist/lib/*" CountIsoforms.java genes.graph.json.gz | sort)" \
  "$(awk -F '"' '/\texon\t/ && !seen[$4]++ { n[$2]++ } END { for (gene in n) print gene, n[gene] }' "$data/genes.gtf" | sort)"
