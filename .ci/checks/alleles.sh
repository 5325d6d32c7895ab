#!/usr/bin/env bash
# The allele counts of count-exon-paths equal those of samtools mpileup at every SNP of GM12878.
set -euo pipefail
source .ci/checks/checks.bash
needs_data gm12878
data=$ISOPATH_DATA/gm12878

# The qualities of these reads run from 33 to 71, so that a lower threshold would test nothing.
quality=50

build-splice-graph --quiet --gtf "$data/ensembl75.chr22_16-18M.gtf" --prefix genes
# The heterozygous SNPs in exons, which the tool must not leave out.
zcat "$data/known_variants.vcf.gz" | awk -F '\t' 'NR == FNR { if ($3 == "exon") for (i = $4; i <= $5; i++) exonic[i]; next }
  $2 in exonic && $4 $5 ~ /^[ACGT][ACGT]$/ && $7 == "PASS" && $10 ~ /^(0.1|1.0)/ { print $2 }' "$data"/*.gtf - >wanted
[[ -s wanted ]]

for sample in rep1 rep2; do
  count-exon-paths --quiet --graph genes.graph.json.gz --bam "$data/$sample.bam" \
    --vcf "$data/known_variants.vcf.gz" --min-base-quality $quality --prefix $sample
  awk 'NR > 1 { print $1, $2, $4, $5, $7, $8 }' $sample.snps.tsv >ours

  # mpileup lists reads; the awk program joins mates, and drops those that differ.
  samtools view -u -e '[NH] == 1' "$data/$sample.bam" |
    samtools mpileup -A -B -x -d 0 -Q $quality --ff UNMAP,SECONDARY,SUPPLEMENTARY,QCFAIL \
      --no-output-ins --no-output-ins --no-output-del --no-output-del --no-output-ends \
      --output-QNAME -l <(cut -d ' ' -f 1,2 ours) - 2>mpileup.log >pileup
  awk 'NR == FNR { bases[$2] = toupper($5); names[$2] = $7; next }
    {
      split("", shown)
      for (i = split(names[$2], name, ","); i > 0; i--) {
        base = substr(bases[$2], i, 1)
        if (base !~ /[ACGTN]/) continue
        if (name[i] in shown && shown[name[i]] != base) base = "?"
        shown[name[i]] = base
      }
      split("", count)
      for (fragment in shown) count[shown[fragment]]++
      print $1, $2, $3, $4, count[$3] + 0, count[$4] + 0
    }' pileup ours >theirs

  diff ours theirs
  samtools depth -b <(awk -v contig="$(awk 'NR == 1 { print $1 }' ours)" '{ print contig, $1 - 1, $1 }' wanted) "$data/$sample.bam" >depths
  same "covered SNPs that are left out" "$(awk 'NR == FNR { listed[$2]; next } $3 >= 10 && !($2 in listed)' ours depths)" ""
  covered=$(awk '$5 + $6 >= 10' ours | wc -l)
  echo "$sample: $(wc -l <ours) SNPs agree, of which $covered have 10 fragments or more"
  ((covered > 0))
done
