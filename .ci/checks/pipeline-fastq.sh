#!/usr/bin/env bash
# The pipeline from FASTQ files, with Debian's STAR, HISAT2, minimap2 and MultiQC.
set -euo pipefail
source .ci/checks/pipeline.bash

# Usage: introns BAM. Prints each intron that a read crosses, as contig:first-last.
introns() {
  samtools view -F 0x904 "$1" | awk '{
    for (at = $4; match($6, /[0-9]+[A-Z=]/); $6 = substr($6, RLENGTH + 1)) {
      size = substr($6, 1, RLENGTH - 1); kind = substr($6, RLENGTH, 1)
      if (kind == "N") print $3 ":" at "-" at + size - 1
      if (kind ~ /[MDN=X]/) at += size
    } }' | sort -u
}

simulate-reads --quiet --gtf "$data/genes.gtf" --fasta "$data/genome.fa" --concentration 5 --expression-sd 0 \
  --fragments 30000 --read-length 75 --write-fastq --write-transcripts --prefix sim
for mate in 1 2; do
  zcat sim.R$mate.fastq.gz | sed -n 1,40000p | gzip >lane1_$mate.dat
  zcat sim.R$mate.fastq.gz | tail -n +40001 >"lane 2_$mate.fastq.gz"
done
# Each transcript, whole, as 20 long reads.
awk -v RS='>' 'NR > 1 { bases = $0; sub(/[^\n]*\n/, "", bases); gsub(/\n/, "", bases); q = bases; gsub(/./, "I", q)
  for (i = 0; i < 20; i++) print "@" $1 "." i "\n" bases "\n+\n" q }' sim.transcripts.fa >long.fq
# The annotation names its contigs otherwise than the genome.
sed 's/^chr//' "$data/genes.gtf" >genes.gtf
gzip <"$data/genome.fa" >genome.fa.gz
genome=(--gtf genes.gtf --fasta genome.fa.gz)
printf '%s\n' sample,fastq_1,fastq_2,strandedness 'short,lane1_1.dat,lane1_2.dat,auto' \
  'short,lane 2_1.fastq.gz,lane 2_2.fastq.gz,auto' >short.csv
sed '$a long,long.fq,,auto' short.csv >both.csv

echo "STAR aligns two lanes of short reads and minimap2 the long ones; MultiQC and the trace need no option"
"$launcher" --input both.csv "${genome[@]}" --multiqc_args=--flat >run.log 2>&1 || fail "a run failed"
isoforms_follow_truth results/isoforms/short.isoforms.tsv sim.truth.tsv
same "introns of the long reads" "$(introns results/alignments/long.bam)" "$(introns sim.bam)"
holds results/multiqc/multiqc_report_data/multiqc_star.txt short
holds results/multiqc/multiqc_report.html isopath_fates
holds results/pipeline_info/trace.txt "STAR_ALIGN (short)"
holds results/pipeline_info/timeline.html STAR_ALIGN
holds results/pipeline_info/versions.yml "star: \"$(STAR --version)\""

echo "HISAT2 gets the annotated introns"
run --input short.csv "${genome[@]}" --aligner hisat2 --outdir hisat2
isoforms_follow_truth hisat2/isoforms/short.isoforms.tsv sim.truth.tsv
same "introns" "$(comm -13 <(introns hisat2/alignments/short.bam) <(introns sim.bam))" ""
# It takes 7 bases or more on each side for an intron that it was not given.
samtools view hisat2/alignments/short.bam | awk '$6 ~ /^[1-4]M[0-9]+N/ { found = 1 } END { exit !found }' ||
  fail "no read crosses an intron by a few bases"

echo "a missing aligner is named before any work"
mkdir others
IFS=: read -ra folders <<<"$PATH"
for folder in "${folders[@]}"; do
  [[ ! -d $folder ]] || cp -sn "$folder"/* others 2>/dev/null || true
done
rm others/STAR
PATH=$SCRATCH/others refuse --input both.csv "${genome[@]}" --outdir refused
holds run.log "Cannot find STAR on the PATH"
same "tasks" "$(grep -c Submitted run.log)" 1

echo "a truncated file fails the run, with the sample's name"
head -c 100000 sim.R1.fastq.gz >cut.fastq.gz
printf '%s\n' sample,fastq_1 'liver 1,cut.fastq.gz' >cut.csv
refuse --input cut.csv "${genome[@]}" --outdir refused
holds run.log "error: sample 'liver 1': cut.fastq.gz is truncated"
[[ ! -e refused/alignments ]] || fail "a truncated file was aligned"

if has_data arabidopsis-fastq; then
  echo "real reads, with a GFF3 file and an index that is given"
  plant=$ISOPATH_DATA/arabidopsis-fastq
  printf 'sample,fastq_1,fastq_2\nleaf,%s,%s\n' "$plant"/SRR446039_{1,2}.fastq.gz >plant.csv
  mkdir index
  zcat "$plant/tair10.fasta.gz" >plant.fa
  STAR --runMode genomeGenerate --genomeDir index --genomeFastaFiles plant.fa --genomeSAindexNbases 8 >/dev/null
  run --input plant.csv --gtf "$plant/tair10.gff.gz" --fasta "$plant/tair10.fasta.gz" --star_index index --outdir plant
  same "indexes built" "$(submitted STAR_INDEX)" ""
  # The reads were chosen to lie in this part of the genome, and most of a spliced mRNA's introns are known.
  awk -F '|' '{ gsub(/[ \t%]/, ""); n[$1] = $2 }
    END { exit !(n["Uniquelymappedreads"] > 50 && n["Numberofsplices:Annotated(sjdb)"] > n["Numberofsplices:Total"] / 2) }' \
    plant/alignments/leaf.Log.final.out || fail "most reads should align, and most splices be annotated"
  [[ -s plant/report/splicing.html ]] || fail "there is no report"
fi
