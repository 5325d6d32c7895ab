#!/usr/bin/env bash
# QTLtools reads the files of export-qtl as they are, and finds a planted QTL.
set -euo pipefail
source .ci/checks/checks.bash

# Sixty people and three clusters on each of two contigs. Each cluster has a variant beside it, and
# only that of the fifth moves its shares, by 0.15 for each allele.
awk 'BEGIN {
  srand(1); OFS = "\t"
  print "sample,sex" >"samples.csv"
  for (p = 1; p <= 60; p++) { names = names OFS "p" p; print "p" p "," (p % 2 ? "f" : "m") >"samples.csv" }
  print "junction" names >"junctions.tsv"
  print "##fileformat=VCFv4.2\n##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">"
  print "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT" names
  for (c = 1; c <= 6; c++) {
    contig = c <= 3 ? "chr1" : "chr2"; at = c * 5000000; short = long = calls = ""
    for (p = 1; p <= 60; p++) {
      alleles = int(3 * rand()); reads = int(30 + 10 * rand() + (c == 5 ? 15 * alleles : 0))
      short = short OFS reads; long = long OFS 100 - reads
      calls = calls OFS (alleles == 0 ? "0/0" : alleles == 1 ? "0/1" : "1/1")
    }
    print contig ":" at "-" at + 100 ":+" short "\n" contig ":" at "-" at + 200 ":+" long >"junctions.tsv"
    print contig, at - 50, "snp" c, "A", "G", ".", "PASS", ".", "GT" calls
  }
}' | bgzip >genotypes.vcf.gz
tabix -p vcf genotypes.vcf.gz

cluster-junctions --quiet --junctions junctions.tsv --prefix study
export-qtl --quiet --counts study.counts.tsv.gz --samples samples.csv --covariates sex --pcs 1 --prefix study
same "phenotypes that tabix finds on chr2" "$(tabix study.tensorqtl.bed.gz chr2 | wc -l)" 3

QTLtools cis --vcf genotypes.vcf.gz --bed study.qtltools.bed.gz --cov study.covariates.tsv \
  --permute 100 --grp-best --out hits.txt >qtltools.log
holds qtltools.log "2 covariates"
same "groups that QTLtools tested" "$(wc -l <hits.txt)" 6
same "the best variant" "$(awk '{ print $(NF - 4), $10 }' hits.txt | sort -g | awk 'NR == 1 { print $2 }')" snp5
# Some variant is the best by chance too, so the planted one must beat all 100 permutations.
same "variants that beat them" "$(awk '$10 == "snp5" && $(NF - 1) < 0.01 { print $10 }' hits.txt)" snp5
