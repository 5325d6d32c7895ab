#!/usr/bin/env nextflow

include { ALIGN } from './subworkflows/isopath/align'
include { alignerPrograms ; withAligners } from './subworkflows/isopath/align/choice'
include { ALLELE_SPECIFIC } from './subworkflows/isopath/allele_specific'
include { BULK } from './subworkflows/isopath/bulk'
include { DIFFERENTIAL } from './subworkflows/isopath/differential'
include { EFFECTS } from './subworkflows/isopath/effects'
include { JUNCTIONS } from './subworkflows/isopath/junctions'
include { OUTLIERS } from './subworkflows/isopath/outliers'
include { QTL } from './subworkflows/isopath/qtl'
include { REPORT } from './subworkflows/isopath/report'
include { SAMPLES ; countingRow } from './subworkflows/isopath/samples'
include { SINGLE_CELL } from './subworkflows/isopath/single_cell'
include { SPLICE_GRAPH } from './subworkflows/isopath/splice_graph'
include { TIME_COURSE } from './subworkflows/isopath/time_course'
include { checkParameters ; helpText ; isSet ; optionalFile ; statedOptions ; warnOfUnused } from './subworkflows/local/parameters'
include { isOnPath ; programsAreProvided ; requirePrograms } from './subworkflows/local/programs'
include { RECORDS } from './subworkflows/local/records'
include { watchForStalls } from './subworkflows/local/stalls'

workflow {
    if (shouldRun(params)) {
        ISOPATH(params)
    }
}

workflow ISOPATH {
    take:
    options // map: the parameters

    main:
    watchForStalls()
    def sheet = optionalFile(options.input)
    def contrasts = optionalFile(options.contrasts)
    def fasta = optionalFile(options.fasta)
    def domains = optionalFile(options.domains)
    def junctions = options.junctions ? files(options.junctions.toString()).toSorted() : []

    // The contrasts of barcoded cells are among those of --cell_sheet.
    plan = SAMPLES(sheet, options.cell_tag ? [] : contrasts).map { checked ->
        def planned = withAligners(checked, options)
        requirePrograms(alignerPrograms(planned), 'install it, choose another --aligner, or use a profile with containers or Conda')
        planned
    }

    def indexes = [star: optionalFile(options.star_index), hisat2: optionalFile(options.hisat2_index), minimap2: optionalFile(options.minimap2_index)]
    ALIGN(plan, optionalFile(options.gtf), fasta, indexes)
    samples = ALIGN.out.samples.map { sample -> countingRow(sample) }

    annotation = plan.filter { checked -> needsGraph(checked, options) }.map { _checked -> [[id: 'splicing'], optionalFile(options.gtf), junctions] }
    graphs = SPLICE_GRAPH(annotation, samples, fasta, isSet(options.novel))

    if (isSet(options.single_cell)) {
        def given = [
            sheet: options.cell_tag ? optionalFile(options.cell_sheet) : sheet,
            contrasts: contrasts,
            barcodes: optionalFile(options.barcodes),
            fasta: fasta,
            conservation: optionalFile(options.conservation),
        ]
        SINGLE_CELL(plan, ALIGN.out.samples, graphs.event_graph, options.cell_tag as Boolean, given)
        REPORT(SINGLE_CELL.out.results, forMultiqc(SINGLE_CELL.out.quality.mix(ALIGN.out.logs), options), graphs.graph, given.sheet, domains, statedOptions(options))
    }
    else {
        BULK(samples, sheet, graphs.graph, graphs.event_graph, fasta, optionalFile(options.mask), isSet(options.sequence_bias))
        DIFFERENTIAL(plan, BULK.out.counts, BULK.out.psi, graphs.module_graph, graphs.event_graph, sheet, contrasts, options.interaction as Boolean)
        TIME_COURSE(plan, BULK.out.counts, graphs.graph, sheet)
        ALLELE_SPECIFIC(BULK.out.alleles, graphs.event_graph)
        any_graph = graphs.graph.ifEmpty([[id: 'splicing'], []])
        JUNCTIONS(plan, any_graph, sheet, contrasts, options.interaction as Boolean)
        if (isSet(options.qtl)) {
            QTL(BULK.out.counts, JUNCTIONS.out.counts, graphs.module_graph, sheet)
        }
        outliers = channel.empty()
        if (isSet(options.outliers)) {
            outliers = OUTLIERS(BULK.out.counts, JUNCTIONS.out.counts, any_graph, optionalFile(options.outlier_genes), optionalFile(options.outlier_reference))
        }
        results = BULK.out.results.mix(DIFFERENTIAL.out.results, TIME_COURSE.out.results, ALLELE_SPECIFIC.out, JUNCTIONS.out.results, outliers)
        EFFECTS(graphs.graph, results, JUNCTIONS.out.introns, fasta, domains)
        REPORT(results.mix(EFFECTS.out), forMultiqc(BULK.out.quality.mix(ALIGN.out.logs), options), any_graph, sheet, domains, statedOptions(options))
    }
    RECORDS("${options.outdir}/pipeline_info").subscribe { processes -> warnOfUnused(options, processes) }
}

// Reads need an annotation. Junction files do not, and allow none of the steps that read alignments.
def needsGraph(checked, options) {
    if (checked.junction_samples && (isSet(options.novel) || isSet(options.single_cell))) {
        error('--novel and --single_cell need reads, and the sheet has only junctions; clusters have unannotated junctions anyway')
    }
    if (!checked.junction_samples && !options.gtf) {
        error('--gtf is required; see --help')
    }
    if (options.domains && !options.gtf) {
        log.warn('--domains has no effect without --gtf')
    }
    return options.gtf as Boolean
}

// Prints the help if it is asked for, and otherwise checks the parameters.
def shouldRun(options) {
    if (isSet(options.help)) {
        println(helpText())
        return false
    }
    checkParameters(options)
    requirePrograms(isSet(options.multiqc) ? ['multiqc'] : [], 'install it, or leave out --multiqc')
    return true
}

// Unasked, MultiQC runs only if it is installed. Fetching its image would stop a cluster without a network.
def forMultiqc(quality, options) {
    def wanted = options.multiqc == null ? !programsAreProvided() && isOnPath('multiqc') : isSet(options.multiqc)
    return quality.filter { _row -> wanted }
}
