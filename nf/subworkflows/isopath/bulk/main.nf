include { COUNT_EXON_PATHS } from '../../../modules/isopath/count_exon_paths'
include { ESTIMATE_FRAGLEN } from '../../../modules/isopath/estimate_fraglen'
include { ESTIMATE_PSI } from '../../../modules/isopath/estimate_psi'
include { MERGE_SAMPLES } from '../../../modules/isopath/merge_samples'
include { QUANTIFY } from '../../../modules/isopath/quantify'
include { gather } from '../cohort'

// Counts each sample once, and estimates its isoforms and its events.
workflow BULK {
    take:
    samples // [meta, bams, vcf or [], name, strandedness, vcf_sample]
    sheet // file
    graph // value: [meta, graph]
    event_graph // the same, or nothing to leave out the events
    fasta // file, or []
    mask // file, or []
    sequence_bias // boolean: whether quantify corrects for it

    main:
    COUNT_EXON_PATHS(samples, graph, fasta, mask)
    ESTIMATE_FRAGLEN(COUNT_EXON_PATHS.out.library)
    counts = COUNT_EXON_PATHS.out.paths.join(ESTIMATE_FRAGLEN.out.fraglen)
    alleles = COUNT_EXON_PATHS.out.alleles.join(ESTIMATE_FRAGLEN.out.fraglen)

    QUANTIFY(counts, graph, sequence_bias ? fasta : [])
    isoforms = QUANTIFY.out.isoforms

    ESTIMATE_PSI(counts.join(COUNT_EXON_PATHS.out.junctions), event_graph)
    psi = ESTIMATE_PSI.out.psi
    MERGE_SAMPLES(gather(psi, 'all'), sheet)

    results = counts.mix(COUNT_EXON_PATHS.out.junctions, COUNT_EXON_PATHS.out.library, alleles.map { meta, table, _fraglen -> [meta, table] }, isoforms, psi, ESTIMATE_PSI.out.introns)
    quality = COUNT_EXON_PATHS.out.multiqc.mix(ESTIMATE_FRAGLEN.out.multiqc)

    emit:
    counts // [meta, paths, fraglen]
    alleles // [meta, allele counts, fraglen], of the samples that have a VCF
    isoforms // [meta, isoforms]
    psi // [meta, psi]
    results // [meta, file, ...]: all that a report can show
    quality // [meta, files]: what MultiQC can show
}
