include { HISAT2_ALIGN } from '../../../modules/external/hisat2_align'
include { HISAT2_INDEX } from '../../../modules/external/hisat2_index'
include { MINIMAP2_ALIGN } from '../../../modules/external/minimap2_align'
include { MINIMAP2_INDEX } from '../../../modules/external/minimap2_index'
include { STAR_ALIGN } from '../../../modules/external/star_align'
include { STAR_INDEX } from '../../../modules/external/star_index'
include { BUILD_SPLICE_GRAPH as EXPORT_TRANSCRIPTS } from '../../../modules/isopath/build_splice_graph'
include { CHECK_FASTQ } from '../../../modules/local/check_fastq'
include { PREPARE_GENOME } from '../../../modules/local/prepare_genome'

// Aligns the samples that have only FASTQ files, each with the aligner that the plan names for it.
workflow ALIGN {
    take:
    plan // value: the plan, after withAligners
    gtf // file
    fasta // file, or [] if no sample needs it
    given // map of star, hisat2 and minimap2: an index or [] each

    main:
    def local = "${moduleDir}/../../../modules/local"
    planned = plan.flatMap { checked -> checked.samples }
    unaligned = planned.filter { sample -> sample.aligner }

    // The aligners read few dialects of GTF and GFF3, so they get the introns that our reader finds.
    EXPORT_TRANSCRIPTS(unaligned.first().map { _sample -> [[id: 'genome'], gtf, []] })
    PREPARE_GENOME(EXPORT_TRANSCRIPTS.out.gtf, fasta, file("${local}/prepare_genome/introns.awk", glob: false))
    genome = PREPARE_GENOME.out.fasta
    introns = PREPARE_GENOME.out.introns

    lanes = unaligned.map { sample -> [metaOf(sample), sample.fastqs.flatten(), sample.name] }
    CHECK_FASTQ(lanes, file("${local}/check_fastq/check.sh", glob: false))
    reads = CHECK_FASTQ.out.reads.join(unaligned.map { sample -> [metaOf(sample), sample.aligner] })

    STAR_INDEX(ifUsed(genome.join(introns), plan, given.star ? null : 'star'))
    star = given.star ? withIndex(introns, given.star) : STAR_INDEX.out.index.map { meta, index -> [meta, index, []] }.first()
    STAR_ALIGN(readsFor(reads, 'star'), star)

    HISAT2_INDEX(ifUsed(genome, plan, given.hisat2 ? null : 'hisat2'))
    hisat2 = given.hisat2 ? withIndex(introns, given.hisat2) : HISAT2_INDEX.out.index.join(introns).first()
    HISAT2_ALIGN(readsFor(reads, 'hisat2'), hisat2)

    MINIMAP2_INDEX(ifUsed(genome, plan, given.minimap2 ? null : 'minimap2'))
    minimap2 = given.minimap2 ? withIndex(introns, given.minimap2) : MINIMAP2_INDEX.out.index.join(introns).first()
    MINIMAP2_ALIGN(readsFor(reads, 'minimap2'), minimap2)

    samples = STAR_ALIGN.out.bam
        .mix(HISAT2_ALIGN.out.bam, MINIMAP2_ALIGN.out.bam)
        .join(unaligned.map { sample -> [metaOf(sample), sample] })
        .map { _meta, bam, sample -> sample + [bams: [bam]] }
        .mix(planned.filter { sample -> !sample.aligner })
    logs = STAR_ALIGN.out.log.mix(HISAT2_ALIGN.out.log)

    emit:
    samples // each sample of the plan, with its bams
    logs // [meta, summary]: what MultiQC can show
}

def metaOf(sample) {
    return [id: sample.id, single_end: sample.fastqs.first().size() == 1]
}

// The items of a channel if any sample has this aligner, and otherwise none.
def ifUsed(items, plan, aligner) {
    return items
        .combine(plan.map { checked -> checked.samples.any { sample -> aligner && sample.aligner == aligner } })
        .filter { row -> row.last() }
        .map { row -> row.init() }
}

def withIndex(introns, index) {
    return introns.map { meta, table -> [meta, index, table] }
}

def readsFor(reads, aligner) {
    return reads.filter { row -> row.last() == aligner }.map { row -> row.init() }
}
