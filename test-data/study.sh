#!/usr/bin/env bash
# Analyses the test data without Nextflow, with the tools on the PATH. It is `isopath test-study`.
set -euo pipefail

if (($# > 1)) || [[ ${1:-} == -* ]]; then
  echo "Usage: isopath test-study [FOLDER]. Analyses the test data into FOLDER, by default test-study."
  [[ $1 == --help ]] && exit || exit 2
fi
data=$(dirname "$0")
out=${1:-test-study}
sheet=(--samples "$data/samples.csv")
graph=(--graph "$out/genes.graph.json.gz")

check-samples "${sheet[@]}" --prefix "$out/study"
build-splice-graph --gtf "$data/genes.gtf" --prefix "$out/genes"
for sample in group{1,2}_{1,2,3}; do
  own=$out/$sample
  counts=("${graph[@]}" --paths "$own.paths.tsv.gz" --fraglen "$own.fraglen.json")
  count-exon-paths "${graph[@]}" --bam "$data/$sample.bam" --prefix "$own"
  estimate-fraglen --library "$own.library.json" --prefix "$own"
  quantify "${counts[@]}" --prefix "$own"
  estimate-psi "${counts[@]}" --junctions "$own.junctions.tsv.gz" --prefix "$own"
done
merge-samples "${sheet[@]}" --psi "$out"/group*.psi.tsv --prefix "$out/study"
test-rmatsiso "${sheet[@]}" "${graph[@]}" --paths "$out"/*.paths.tsv.gz --fraglen "$out"/*.fraglen.json --prefix "$out/study"
test-pairadise "${sheet[@]}" --psi "$out"/group*.psi.tsv --prefix "$out/study"
splice-report "${sheet[@]}" --results "$out" --prefix "$out/study"
echo "The report is $out/study.html"
