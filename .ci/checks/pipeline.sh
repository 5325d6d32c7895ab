#!/usr/bin/env bash
# Runs the pipeline under the strict parser, and holds its results against the simulated truth.
set -euo pipefail

root=$PWD
data=$root/test-data
export NXF_SYNTAX_PARSER=v2
cd "$SCRATCH"

fail() {
  cat run.log >&2
  echo "pipeline: $1" >&2
  exit 1
}
attempt() { "$root/nf/run" "$@" >run.log 2>&1; }
run() { attempt "$@" || fail "a run failed"; }
refuse() { ! attempt "$@" || fail "a run should have failed"; }
logged() { grep -qF -- "$1" run.log || fail "the log lacks: $1"; }
same() { [[ $2 == "$3" ]] || fail "$1: found '$2' and expected '$3'"; }
submitted() { sed -n "s/.*Submitted process > .*:$1 (\(.*\))/\1/p" run.log | sort | xargs; }
simulate() {
  simulate-reads --quiet --gtf "$data/genes.gtf" --concentration 5 --expression-sd 0 \
    --changed 0.5 --delta-psi 0.45 "$@"
}

# Usage: rows TABLE CONDITION VALUE. Prints the distinct values of an awk expression over the rows
# that meet a condition. In both, c["name"] is the cell of a column.
rows() {
  awk -F '\t' "NR == 1 { split(\$0, names); next }
    { for (i in names) c[names[i]] = \$i } $2 { print $3 }" "$1" | sort -u | paste -sd ' '
}
gene='substr(c["event_id"], 1, index(c["event_id"], ";") - 1)'

echo "help, parameters and lint"
run --help
logged "--contrasts"
refuse --imput x --gtf absent.gtf
logged "--imput is not a parameter; --input is required; --gtf 'absent.gtf' is not a file"
"$root/nf/runtime/nextflow" -version >/dev/null
java -cp "$root/nf/runtime/target/lib/*" "$root/nf/runtime/Lint.java" "$root/nf"

echo "a bad sheet stops the run before the graph is built"
printf 'sample,bam,strandedness\na,gone.bam,auto\nb,%s,sideways\n' "$data/group1_1.bam" >bad.csv
refuse --input bad.csv --gtf "$data/genes.gtf"
logged "gone.bam"
logged "'sideways'"
same "graphs built" "$(submitted BUILD_SPLICE_GRAPH)" ""

echo "a failed step fails the run"
head -c 100000 "$data/group1_1.bam" >cut.bam
printf 'sample,bam\na,cut.bam\n' >cut.csv
refuse --input cut.csv --gtf "$data/genes.gtf" --outdir cut
logged "truncated"

echo "lanes, and a name that is a shell command"
hostile="a b'; \$(touch x)"
mkdir -p "two lanes"/{1,2}
samtools view -b -s 1.5 -o "two lanes/1/it's.bam" -U "two lanes/2/it's.bam" "$data/group1_1.bam"
{
  head -n 1 "$data/samples.csv"
  printf "%s,two lanes/%s/it's.bam,group1,subject1\n" "$hostile" 1 "$hostile" 2
  tail -n +3 "$data/samples.csv" | sed "s|,|,$data/|"
} >all.csv
grep -v subject3 all.csv >samples.csv
study=(--input samples.csv --gtf "$data/genes.gtf" -resume)
run "${study[@]}"
same "files named x" "$(find . -name x)" ""
same "first sample" "$(head -n 1 results/psi/all.psi.matrix.tsv | cut -f 2)" "$hostile"
same "fragments of both lanes" \
  "$(awk -F '\t' 'NR > 1 { sum += $6 } END { print (sum > 5800) }' results/isoforms/a_b*.isoforms.tsv)" 1

echo "adding samples counts only those, and the results match the truth"
cp all.csv samples.csv
run "${study[@]}"
same "samples counted" "$(submitted COUNT_EXON_PATHS)" "group1_3 group2_3"
awk -F '\t' 'NR == FNR { if ($8 == "group2_3") truth[$1] = $7; next }
  FNR == 1 { for (i = 1; i <= NF; i++) if ($i == "psi") psi = i; next }
  { error += ($psi - truth[$1]) ^ 2 } END { exit !(FNR == 23 && sqrt(error / 22) < 0.07) }' \
  "$data/truth.tsv" results/isoforms/group2_3.isoforms.tsv || fail "isoform shares are off"
same "event types" "$(rows results/graph/splicing.events.tsv 1 'c["type"]')" "A3 A5 AF AL MX RI SE"
same "matrix size" "$(awk -F '\t' 'END { print NR, NF }' results/psi/all.psi.matrix.tsv)" "14 7"
changed=$(rows "$data/changes.tsv" 'c["gene_changed"] == "true"' 'c["gene_id"]')
found='c["status"] == "ok" && c["p_value"] < 0.1'
same "changed modules" "$(rows results/differential/conditions.rmatsiso.tsv "$found" 'c["gene_id"]')" "$changed"
same "changed events" "$(rows results/differential/conditions.pairadise.tsv "$found" "$gene")" "$changed"
skip2_rises() { rows results/differential/conditions.pairadise.tsv "$gene == \"skip2\"" '(c["delta_psi"] > 0)'; }
same "skip2 rises" "$(skip2_rises)" 1
grep -q '^quantify: "[0-9]' results/pipeline_info/versions.yml || fail "no version of quantify"

echo "a new contrast counts nothing"
printf 'test,reference\ngroup1,group2\n' >contrasts.csv
run "${study[@]}" --contrasts contrasts.csv
same "samples counted" "$(submitted COUNT_EXON_PATHS)$(submitted QUANTIFY)" ""
same "skip2 rises" "$(skip2_rises)" 0

echo "alleles, and junctions that the annotation lacks"
simulate --alleles --replicates 2 --replicate-sd 0.05 --snp-spacing 40 --fragments 60000 --prefix phased
grep -vF '"skip1.1"' "$data/genes.gtf" >partial.gtf
phased=(--input phased.samples.csv --gtf partial.gtf --novel)
run "${phased[@]}" --outdir phased
same "samples counted" "$(submitted COUNT_EXON_PATHS)" "group1_1 group1_2"
same "new events" "$(rows phased/graph/splicing.events.tsv 'c["novel"] == "true"' 'c["event_id"]')" \
  "skip1;SE:chrA:1400-1901:2020-2501:+"
same "genes whose alleles differ" "$(rows phased/alleles/alleles.pairadise.tsv "$found && c[\"p_value\"] < 0.001" "$gene")" \
  "$(rows phased.changes.tsv 'c["gene_changed"] == "true"' 'c["gene_id"]')"

echo "a time course"
simulate --times 0,1,4 --replicate-sd 0 --fragments 30000 --prefix course
run --input course.samples.csv --gtf "$data/genes.gtf" --outdir course
skip2_at() { rows course/time/course.dice.tsv "c[\"transcript_id\"] == \"skip2.1\" && c[\"time\"] == $1" 'c["psi"]'; }
awk "BEGIN { rise = $(skip2_at 4) - $(skip2_at 0); exit !(rise > 0.35 && rise < 0.55) }" ||
  fail "skip2.1 should rise by 0.45 over the course"

echo "a BAM for each cell"
simulate --groups 2 --cells 12 --fragments 3000 --single-end --dropout 0.1 --prefix plate
# Each condition has a donor of its own, which a test of bulk samples would refuse.
sed -i "s/^group1_1,/$hostile,/; s/condition$/&,subject/; s/group[12]$/&,&/" plate.samples.csv
run --single_cell --input plate.samples.csv --gtf "$data/genes.gtf" --fasta "$data/genome.fa" --outdir plate
same "counting tasks" "$(submitted COUNT_CELLS)" cells
same "first cell" "$(rows <(zcat plate/cells/cells.brie.tsv.gz) 'c["cell"] !~ /^group/' 'c["cell"]')" "$hostile"
same "skipped exons that differ" "$(rows plate/cells/cells.brie-diff.tsv 'c["bayes_factor"] > 1000' "$gene")" skip2

echo "stubs"
run "${phased[@]}" --outdir stub -stub
[[ -f stub/alleles/alleles.pairadise.tsv ]] || fail "the stub run did not reach the allele test"
