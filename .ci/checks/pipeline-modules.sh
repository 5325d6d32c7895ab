#!/usr/bin/env bash
# The Nextflow modules: their lint, their stubs, and their use outside the pipeline.
set -euo pipefail
source .ci/checks/pipeline.bash
modules=$root/nf/modules/isopath

echo "each tool has a module that names its image and describes its outputs"
version=$(quantify --version)
for pom in "$root"/tools/*/pom.xml; do
  tool=$(basename "${pom%/*}")
  holds "$modules/${tool//-/_}/main.nf" "/$tool:$version\""
done
for module in "$modules"/*; do
  holds "$module/main.nf" ":$version\""
  holds "$module/environment.yml" "isopath=$version"
done
for module in "$root"/nf/modules/*/*; do
  holds "$module/main.nf" "conda \"\${moduleDir}/environment.yml\""
  same "keys of meta in ${module##*/}, beyond those of nf-core" \
    "$(grep -oE 'meta[0-9]?\.[a-z_]+' "$module/main.nf" | grep -vE '\.(id|single_end)$')" ""
  agree "outputs of ${module##*/}" "$(sed -n '/^output:/,$s/^  \([a-z_]*\):$/\1/p' "$module/meta.yml")" \
    "$(sed -n 's/.*emit: \([a-z_]*\).*/\1/p' "$module/main.nf")"
done

echo "stubs reach the end of every analysis"
for sample in 1 2; do
  echo "s$sample,$data/group${sample}_1.bam,group$sample,subject,$sample,$data/genes.gtf"
done | sed '1i sample,bam,condition,subject,time,vcf' >all.csv
run -stub -profile test --input all.csv
run -stub -profile test --fasta "$data/genome.fa" --single_cell --outdir cells
ls results/{differential/conditions.{rmatsiso,pairadise}.tsv,time/course.dice.tsv,alleles/alleles.pairadise.tsv} \
  cells/cells/cells.brie-diff.tsv {results,cells}/report/splicing.html >/dev/null

echo "modules work alone, without the pipeline's configuration, and go on after the local executor has lost count of its cores"
cat >alone.nf <<NEXTFLOW
include { BUILD_SPLICE_GRAPH } from '$modules/build_splice_graph'
include { PLAN_DEPTH } from '$modules/plan_depth'
include { SIMULATE_READS } from '$modules/simulate_reads'
include { localMonitors ; watchForStalls } from '$root/nf/subworkflows/local/stalls'

workflow {
    def gtf = file('$data/genes.gtf')
    BUILD_SPLICE_GRAPH([[id: 'genes'], gtf, []])
    PLAN_DEPTH([[id: 'plan'], [], []], BUILD_SPLICE_GRAPH.out.graph)
    SIMULATE_READS([[id: 'sim'], gtf, []], [])
    localMonitors().first().availCpus = 0
    watchForStalls()
    PLAN_DEPTH.out.genes.mix(SIMULATE_READS.out.bam, SIMULATE_READS.out.fastq)
        .subscribe { _meta, made -> [made].flatten().each { one -> one.copyTo(one.name) } }
}
NEXTFLOW
echo "process { withName: SIMULATE_READS { ext.args = '--fragments 500 --write-fastq' } }" >alone.config
timeout 300 "$root/nf/runtime/nextflow" run alone.nf -c alone.config >run.log 2>&1 || fail "the modules failed"
holds .nextflow.log "Resetting the free cores"
! grep "Cannot watch" .nextflow.log || fail "the watch has ended"
same "reads" "$(samtools view -c sim.bam) $(zcat sim.R[12].fastq.gz | wc -l)" "1000 4000"
same "genes with one isoform" "$(rows plan.depth.tsv 'c["status"] == "one_isoform"' gene)" "plain single"

echo "the strict parser finds nothing"
java -cp "$root/nf/runtime/target/lib/*" "$root/nf/runtime/Lint.java" "$root/nf"
