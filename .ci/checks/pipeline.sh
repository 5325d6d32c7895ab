#!/usr/bin/env bash
# The pipeline on a growing study: what -resume repeats, and the results against the simulated truth.
set -euo pipefail
source .ci/checks/pipeline.bash

# Usage: deltas_follow_truth SIGN. Each event's difference must miss the true one by less than half
# the simulated change, so that it is nearer to the truth than to what a null or a change would give.
deltas_follow_truth() {
  {
    cells "$data/changes.tsv" 1 '"share", c["transcript_id"], c["psi_reference"], c["psi_test"]'
    cells results/graph/splicing.events.tsv 1 '"event", c["event_id"], c["inclusion_transcripts"], c["skipping_transcripts"]'
    cells results/differential/conditions.pairadise.tsv 1 '"delta", c["event_id"], c["delta_psi"]'
  } | awk -v sign="$1" '
    function sum(list, share,    names, i, total) {
      for (i = split(list, names, ","); i > 0; i--) total += share[names[i]]
      return total
    }
    function psi(share) { return sum($3, share) / (sum($3, share) + sum($4, share)) }
    $1 == "share" { reference[$2] = $3; test[$2] = $4 }
    $1 == "event" { truth[$2] = sign * (psi(test) - psi(reference)); events++ }
    $1 == "delta" { near += ($3 - truth[$2]) ^ 2 < (0.35 / 2) ^ 2 }
    END { exit !(events > 0 && near == events) }' || fail "a difference of psi is off"
}

echo "a sheet from nf-core/rnaseq, lanes, and a name that is a shell command"
# That pipeline names a sample's BAM in the row of each of its sequencing runs.
awkward_sheet | awk -F , -v OFS=, '
  NR == 1 { print "sample,fastq_1,fastq_2,strandedness,genome_bam,percent_mapped,condition,subject,batch"; next }
  { for (run = $1 == "group2_1" ? 2 : 1; run > 0; run--) print $1, NR "_" run ".fq.gz", "", "auto", $2, 99.5, $3, $4, $1 == "group2_3" ? "late" : "early" }
' >all.csv
grep -v subject3 all.csv >samples.csv
study=(--input samples.csv --gtf "$data/genes.gtf" -resume)
run "${study[@]}"
same "files named x" "$(find . -name x)" ""
same "first sample" "$(head -n 1 results/psi/all.psi.matrix.tsv | cut -f 2)" "$hostile"
isoforms_follow_truth results/isoforms/a_b*.isoforms.tsv "$data/truth.tsv" group1_1
isoforms_follow_truth results/isoforms/group2_1.isoforms.tsv "$data/truth.tsv" group2_1

echo "adding samples counts only those, and the results match the truth"
cp all.csv samples.csv
run "${study[@]}"
for process in COUNT_EXON_PATHS QUANTIFY ESTIMATE_PSI; do
  same "samples of $process" "$(submitted $process)" "group1_3 group2_3"
done
isoforms_follow_truth results/isoforms/group2_3.isoforms.tsv "$data/truth.tsv" group2_3
same "event types" "$(rows results/graph/splicing.events.tsv 1 'c["type"]')" "A3 A5 AF AL MX RI SE"
same "matrix size" "$(awk -F '\t' 'END { print NR, NF }' results/psi/all.psi.matrix.tsv)" "14 7"
changed_genes_lead results/differential/conditions.rmatsiso.tsv p_value "$data/changes.tsv"
changed_genes_lead results/differential/conditions.rmatsiso.genes.tsv p_value "$data/changes.tsv"
changed_genes_lead results/differential/events.rmatsiso.tsv p_value "$data/changes.tsv"
for table in results/differential/events.rmats/group2_vs_group1/SE.MATS.{JC,JCEC}.txt; do
  holds "$table" skip2
done
changed_genes_lead results/differential/conditions.pairadise.tsv p_value "$data/changes.tsv"
deltas_follow_truth 1
report_is_whole results samples.csv
holds results/counts/group2_3.fates_mqc.json group2_3
holds results/counts/group2_3.lengths_mqc.json group2_3
holds results/pipeline_info/versions.yml "quantify: \"$(quantify --version)\""

echo "a new contrast and a covariate count nothing, and give the table that test-rmatsiso gives with them"
modules=results/differential/conditions.rmatsiso.tsv
printf 'test,reference\ngroup1,group2\n' >contrasts.csv
run "${study[@]}" --contrasts contrasts.csv --covariates batch
same "samples counted" "$(submitted COUNT_EXON_PATHS)$(submitted QUANTIFY)$(submitted ESTIMATE_PSI)" ""
deltas_follow_truth -1
by_hand() {
  test-rmatsiso --quiet --samples samples.csv --contrasts contrasts.csv --graph results/graph/splicing.graph.json.gz \
    --paths results/counts/*.paths.tsv.gz --fraglen results/counts/*.fraglen.json "$@"
}
by_hand --covariates batch --prefix adjusted
cmp adjusted.rmatsiso.tsv $modules || fail "the pipeline's table differs from the tool's"
by_hand --prefix unadjusted
[[ $(cells $modules 1 'c["p_value"]') != "$(cells unadjusted.rmatsiso.tsv 1 'c["p_value"]')" ]] || fail "the covariate changed no p-value"
