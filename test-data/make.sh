#!/usr/bin/env bash
# Makes the files of this folder. Needs simulate-reads on the PATH.
set -euo pipefail
cd "$(dirname "$0")"

# Each line is a transcript: gene, contig, the gene's offset on it, strand, and exons.
awk -v OFS='\t' '
  {
    transcript = $1 "." ++count[$1]
    for (i = 5; i <= NF; i++) {
      split($i, exon, "-")
      print $2, "isopath", "exon", $3 + exon[1], $3 + exon[2], ".", $4, ".",
        "gene_id \"" $1 "\"; transcript_id \"" transcript "\"; gene_name \"" toupper($1) "\";"
    }
  }' >genes.gtf <<'TRANSCRIPTS'
skip1    chrA  1000 + 1-400 901-1020 1501-2000
skip1    chrA  1000 + 1-400 1501-2000
skip2    chrA  4000 - 1-500 1001-1045 1601-1750 2201-2600
skip2    chrA  4000 - 1-500 1601-1750 2201-2600
donor    chrA  8000 + 1-420 901-1050 1501-2000
donor    chrA  8000 + 1-330 901-1050 1501-2000
acceptor chrA 11000 - 1-560 1001-1150 1601-2000
acceptor chrA 11000 - 1-470 1001-1150 1601-2000
either   chrA 14000 + 1-400 801-920 1801-2300
either   chrA 14000 + 1-400 1301-1440 1801-2300
retained chrA 18000 - 1-450 651-900 1401-1800
retained chrA 18000 - 1-900 1401-1800
first    chrB  1000 + 1-300 1301-1450 1901-2400
first    chrB  1000 + 601-880 1301-1450 1901-2400
last     chrB  5000 + 1-400 801-950 1401-1850
last     chrB  5000 + 1-400 801-950 2201-2700
complex  chrB  9000 - 1-500 901-1000 1401-1520 1901-2300
complex  chrB  9000 - 1-500 901-1000 1901-2300
complex  chrB  9000 - 1-500 1401-1520 1901-2300
complex  chrB  9000 - 1-500 1901-2300
plain    chrB 13000 + 1-500 901-1100 1501-2400
single   chrB 17000 - 1-1800
TRANSCRIPTS

simulate-reads --gtf genes.gtf --prefix sim --seed 1 --write-genome \
  --groups 2 --replicates 3 --subjects --changed 0.5 --delta-psi 0.35 \
  --concentration 5 --expression-sd 0.3 --replicate-sd 0.1 --subject-sd 0.3 \
  --fragments 6000 --read-length 75 --fragment-mean 200 --fragment-sd 35 --error-rate 0.001 \
  --strandedness reverse --strand-leak 0.01 --trimmed 0.05 --soft-clipped 0.02 --intronic 0.005

mv sim.bams/*.bam .
sed 's|sim.bams/||' sim.samples.csv >samples.csv
rm -r sim.bams sim.samples.csv
for kind in genome.fa truth.tsv changes.tsv; do
  mv "sim.$kind" "$kind"
done
