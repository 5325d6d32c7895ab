#!/usr/bin/env bash
# The pipeline on junction files in place of BAMs, with and without an annotation.
set -euo pipefail
source .ci/checks/pipeline.bash

# The exon of the first gene has 31 bases, and the treated samples skip it more. The second gene
# does not change.
for gene in 1 2; do
  for part in "exon 101 200" "exon 301 331" "exon 501 700" "CDS 111 200" "CDS 301 331" "CDS 501 601"; do
    read -r type start end <<<"$part"
    printf 'c%s\t.\t%s\t%s\t%s\t.\t+\t.\tgene_id "G%s"; transcript_id "T%s";\n' \
      "$gene" "$type" "$start" "$end" "$gene" "$gene"
  done
done >genes.gtf
echo sample,junctions,condition >samples.csv
for number in 1 2 3 4 5 6; do
  name=s$number
  ((number > 1)) || name=$hostile
  mkdir "$number"
  treated=$((number > 3))
  printf 'c%s\t%s\t%s\t1\t1\t0\t%s\t0\t30\n' \
    1 201 300 $((200 + number)) 1 332 500 200 1 201 500 $((20 + number + 200 * treated)) \
    2 201 300 $((200 - number % 3)) 2 332 500 200 2 201 500 $((50 + number % 3)) >"$number/SJ.out.tab"
  echo "$name,$number/SJ.out.tab,group$treated" >>samples.csv
done

echo "with an annotation, the changed cluster has its gene and its effect"
run --input samples.csv --gtf genes.gtf --outdir results
joined=results/effects/splicing.joined/conditions.rmatsiso.tsv
same "changed genes" "$(rows "$joined" 'c["fdr"] < 0.05' 'gene, c["effects"], c["novel"]')" "G1 frameshift true"
same "the first sample" "$(zcat results/counts/splicing.counts.tsv.gz | head -n 1 | cut -f 3)" "$hostile"
report_is_whole results samples.csv

echo "no annotation is needed"
run --input samples.csv --outdir bare
same "changed clusters" "$(rows bare/differential/conditions.rmatsiso.tsv 'c["fdr"] < 0.05' 'c["module_id"]')" "cluster:c1:201-500:+"
[[ -s bare/report/splicing.html ]] || fail "there is no report"
