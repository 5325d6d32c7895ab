#!/usr/bin/env bash
# Reports of real and simulated results, used in headless Chromium as a reader would use them.
set -euo pipefail
source .ci/checks/checks.bash
data=${ISOPATH_DATA:-}

# The page's program is formatted with Prettier, which Debian lacks. NODE_PATH lets any Node.js
# find the modules of Debian's ESLint.
(cd "$root" && NODE_PATH=/usr/share/nodejs /usr/bin/eslint --format unix tools/splice-report/src/main/resources)
# Each of the many runs is too short to gain from the optimising compiler.
export ISOPATH_JAVA_OPTS=-XX:TieredStopAtLevel=1

# Each line of standard input is a sample and its BAM. Further arguments go to count-exon-paths.
count() {
  local sample bam
  while IFS=, read -r sample bam _; do
    count-exon-paths --quiet --graph genes.graph.json.gz --bam "$bam" --prefix "$sample" "$@"
    estimate-fraglen --quiet --library "$sample.library.json" --prefix "$sample"
  done
}

# Counts the samples of the sheet $1, with their events, and tests their modules.
compare() {
  local file
  tail -n +2 "$1" | sed "s|,|,${1%/*}/|" | count
  for file in *.paths.tsv.gz; do
    estimate-psi --quiet --graph genes.graph.json.gz --paths "$file" --prefix "${file%%.*}" \
      --junctions "${file%%.*}.junctions.tsv.gz" --fraglen "${file%%.*}.fraglen.json"
  done
  test-rmatsiso --quiet --samples "$1" --graph genes.graph.json.gz --paths ./*.paths.tsv.gz \
    --fraglen ./*.fraglen.json --prefix groups
  cp "$1" samples.csv
}

sirv() {
  build-splice-graph --quiet --gtf "$data/sirv/SIRV.true69.gtf" --prefix genes
  compare "$data/sirv/samples.csv"
}

airway() {
  build-splice-graph --quiet --gtf "$data"/airway/*.gtf --prefix genes
  compare "$data/airway/samples.csv"
  test-pairadise --quiet --samples samples.csv --psi SRR*.psi.tsv --prefix pairs
}

smartseq2() {
  build-splice-graph --quiet --gtf "$data"/smartseq2/*.gff3 --prefix genes
  count-exon-paths --quiet --graph genes.graph.json.gz --samples "$data/smartseq2/samples.csv" --prefix cells
  estimate-fraglen --quiet --library cells.library.json --prefix cells
  cp "$data/smartseq2/samples.csv" .
  # No genome is at hand, so the prior learns from the lengths of the exons.
  awk -F '\t' 'NR == 1 { print "event_id\tflank_length\texon_length"; next }
    { split($9, at, "[-,]"); print $1 "\t" log(at[2] - at[1] + 1) "\t" log(at[4] - at[3] + 1) }' \
    genes.events.tsv >features.tsv
  brie-fit --quiet --graph genes.graph.json.gz --paths cells.paths.tsv.gz --fraglen cells.fraglen.json \
    --features features.tsv --samples samples.csv --prefix cells
  brie-diff --quiet --brie cells.brie.tsv.gz --samples samples.csv --prefix cells
}

# Its genes and samples have names that would run as markup or as a formula.
alleles() {
  local i
  sed -E 's|gene_name "([^"]*)"|gene_name "=\1</script><img src=x onerror=alert(1)>"|' \
    "$root/test-data/genes.gtf" >genes.gtf
  build-splice-graph --quiet --gtf genes.gtf --prefix genes
  simulate-reads --quiet --gtf genes.gtf --alleles --replicates 3 --changed 0.6 --delta-psi 0.4 \
    --concentration 5 --snp-spacing 100 --fragments 30000 --prefix sim
  for i in 1 2 3; do
    count --vcf sim.vcf --vcf-sample subject$i --sample "<b>$i & \"co\"</b>" <<<"s$i,sim.bams/group1_$i.bam"
  done
  test-pairadise --quiet --graph genes.graph.json.gz --alleles ./*.alleles.tsv.gz \
    --fraglen ./*.fraglen.json --prefix alleles
  rm sim.samples.csv
}

course() {
  build-splice-graph --quiet --gtf "$root/test-data/genes.gtf" --pre-mrna --prefix genes
  simulate-reads --quiet --gtf "$root/test-data/genes.gtf" --times 0,1,2,4 --changed 0.6 \
    --concentration 5 --intronic 0.05 --fragments 6000 --prefix sim
  tail -n +2 sim.samples.csv | count
  dice-fit --quiet --samples sim.samples.csv --graph genes.graph.json.gz --paths ./*.paths.tsv.gz \
    --fraglen ./*.fraglen.json --predict 0.5 1.5 3 --prefix course
}

report() {
  local study
  for study; do
    mkdir "$study"
    (cd "$study" && "$study")
    splice-report --quiet --results "$study" --prefix "$study"
  done
}

first=(course) second=(alleles)
! has_data airway || first+=(airway)
! has_data sirv || second+=(sirv)
! has_data smartseq2 || second+=(smartseq2)
report "${first[@]}" &
report "${second[@]}"
wait $!
PYTHONPATH=$root/benchmarks /usr/bin/python3 -B "$root/.ci/checks/report.py" "${first[@]}" "${second[@]}"
