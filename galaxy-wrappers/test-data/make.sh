#!/usr/bin/env bash
# Makes the files of this folder from those of the project's test-data. Needs the tools on the PATH.
set -euo pipefail
cd "$(dirname "$0")"
here=$PWD
samples=(group{1,2}_{1,2,3})

for file in genes.gtf genome.fa samples.csv "${samples[@]/%/.bam}"; do
  ln -sf "../../test-data/$file" .
done

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"
build-splice-graph --gtf "$here/genes.gtf" --prefix genes
graph=(--graph genes.graph.json.gz)

# The six samples in two groups, which also stand in for a time course and for deep cells.
for sample in "${samples[@]}"; do
  count-exon-paths "${graph[@]}" --bam "$here/$sample.bam" --prefix "$sample"
  estimate-fraglen --library "$sample.library.json" --prefix "$sample"
  estimate-psi "${graph[@]}" --paths "$sample.paths.tsv.gz" --fraglen "$sample.fraglen.json" \
    --junctions "$sample.junctions.tsv.gz" --prefix "$sample"
done
quantify "${graph[@]}" --paths group1_1.paths.tsv.gz --fraglen group1_1.fraglen.json --prefix group1_1
test-rmatsiso "${graph[@]}" --samples "$here/samples.csv" --paths group*.paths.tsv.gz \
  --fraglen group*.fraglen.json --prefix groups
brie-features "${graph[@]}" --fasta "$here/genome.fa" --prefix genes
brie-fit "${graph[@]}" --paths group*.paths.tsv.gz --fraglen group*.fraglen.json --prefix groups
sed 's/,condition,/,time,/; s/,group\([12]\),/,\1,/' "$here/samples.csv" >times.csv
sed "s/^group2_3,/a b'; \$(touch x),/" "$here/samples.csv" >odd-name.csv
grep -v 'transcript_id "skip1.2"' "$here/genes.gtf" >no-skipping.gtf
grep 'gene_id "skip2"' "$here/genes.gtf" >skip2.gtf

# Two times of one gene, on a graph with its unspliced RNA.
build-splice-graph --gtf skip2.gtf --pre-mrna --prefix pre-mrna
printf '%s\n' sample,time early,1 late,2 >pre-mrna.csv
for pair in early:group1_1 late:group2_1; do
  time=${pair%:*}
  count-exon-paths --graph pre-mrna.graph.json.gz --bam "$here/${pair#*:}.bam" --prefix "$time"
  estimate-fraglen --library "$time.library.json" --prefix "$time"
done

grep -v subject3 "$here/samples.csv" | cut -d , -f 1,3 >two-each.csv

# Tables whose answers can be seen by eye.
printf 'chrA\t0\t20000\t0.75\n' >conservation.bedgraph
tr , '\t' >module-counts.tsv <<'TABLE'
module_id,isoform_id,group1_1,group1_2,group1_3,group2_1,group2_2,a b'; $(touch x)
m1,long,73,75,77,23,25,27
m1,short,27,25,23,77,75,73
TABLE
tr ' ' '\t' >paired-counts.tsv <<'TABLE'
ExonID I1 S1 I2 S2 I_len S_len
exon1 38,40,42 62,60,58 78,80,82 22,20,18 1 1
TABLE

# skip1 with a coding region of 49 codons, which is an open reading frame of its first exon.
grep -F '"skip1.' "$here/genes.gtf" >coding.gtf
printf 'chrA\t.\tCDS\t1035\t1184\t.\t+\t0\tgene_id "skip1"; transcript_id "skip1.1";\n' >>coding.gtf
build-splice-graph --gtf coding.gtf --prefix coding
cp coding.graph.json.gz "$here"

# Two subjects whose haplotypes differ in the splicing of one gene, and four barcoded cells.
simulate=(simulate-reads --gtf skip2.gtf --fasta "$here/genome.fa" --read-length 75 --concentration 50)
"${simulate[@]}" --alleles --replicates 2 --changed 1 --delta-psi 0.4 --replicate-sd 0.05 \
  --subject-sd 0.05 --snp-spacing 50 --heterozygosity 1 --fragments 1500 --prefix alleles
for subject in 1 2; do
  count-exon-paths "${graph[@]}" --bam alleles.bams/*_"$subject.bam" --vcf alleles.vcf \
    --prefix "subject$subject"
  estimate-fraglen --library "subject$subject.library.json" --prefix "subject$subject"
done
mv alleles.bams/*_1.bam subject1.bam
"${simulate[@]}" --cell-tags --cells 4 --single-end --fragments 50 --stacks 0.3 --stack-height 3 \
  --prefix cells
head -n 3 cells.barcodes.tsv >barcodes.tsv

cp "$here"/../../dist/src/test/resources/study/{modules.IsoExon,{early,late}.IsoMatrix} .
printf '%s\n' sample,condition early,early late,late >early-late.csv

# Twelve people, as a QTL scan needs ten. The share of the first junction rises with their number.
seq 12 | awk 'BEGIN { print "sample,age" } { print "p" $1 "," 30 + $1 % 5 }' >people.csv
{
  echo module_id isoform_id p{1..12}
  echo c1 chrA:1401-1900:+ {11..22}
  echo c1 chrA:1401-2500:+ {32..21}
} | tr ' ' '\t' >people-counts.tsv
# Their junctions: p1 alone skips the exon of skip1, and that of skip2 is skipped more with each number.
{
  echo junction p{1..12}
  echo chrA:1401-1900:+ 40 {191..201}
  echo chrA:2021-2500:+ 42 {203..193}
  echo chrA:1401-2500:+ 160 4 6 5 3 6 4 5 7 4 5 3
  echo chrA:4501-5000:- {111..100}
  echo chrA:5046-5600:- {113..102}
  echo chrA:4501-5600:- {30..52..2}
} | tr ' ' '\t' >people-junctions.tsv

cp people.csv people-{counts,junctions}.tsv "$here"
cp modules.IsoExon ./*.IsoMatrix early-late.csv genes.{graph.json.gz,features.tsv.gz} group?_?.{paths.tsv.gz,junctions.tsv.gz,fraglen.json,psi.tsv} \
  group1_1.{library.json,isoforms.tsv} \
  groups.{rmatsiso.tsv,rmatsiso.isoforms.tsv,brie.tsv.gz,brie-model.json} \
  times.csv odd-name.csv two-each.csv no-skipping.gtf conservation.bedgraph {module,paired}-counts.tsv \
  pre-mrna.{csv,graph.json.gz} {early,late}.{paths.tsv.gz,fraglen.json} \
  subject?.{alleles.tsv.gz,fraglen.json} subject1.bam alleles.vcf \
  cells.bam barcodes.tsv "$here"
