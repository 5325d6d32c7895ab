#!/usr/bin/env nextflow

include { ALLELE_SPECIFIC } from './subworkflows/isopath/allele_specific'
include { BULK } from './subworkflows/isopath/bulk'
include { DIFFERENTIAL } from './subworkflows/isopath/differential'
include { REPORT } from './subworkflows/isopath/report'
include { SAMPLES } from './subworkflows/isopath/samples'
include { SINGLE_CELL } from './subworkflows/isopath/single_cell'
include { SPLICE_GRAPH } from './subworkflows/isopath/splice_graph'
include { TIME_COURSE } from './subworkflows/isopath/time_course'
include { checkParameters ; helpText ; isSet ; optionalFile ; warnOfUnused } from './subworkflows/local/parameters'
include { RECORDS } from './subworkflows/local/records'

workflow {
    if (shouldRun(params)) {
        ISOPATH(params)
    }
}

workflow ISOPATH {
    take:
    options // map: the parameters

    main:
    def sheet = optionalFile(options.input)
    def contrasts = optionalFile(options.contrasts)
    def fasta = optionalFile(options.fasta)
    def junctions = options.junctions ? files(options.junctions.toString()).toSorted() : []

    // The contrasts of barcoded cells are among those of --cell_sheet.
    SAMPLES(sheet, options.cell_tag ? [] : contrasts)
    plan = SAMPLES.out.plan
    samples = SAMPLES.out.samples

    annotation = plan.map { _checked -> [[id: 'splicing'], optionalFile(options.gtf), junctions] }
    graphs = SPLICE_GRAPH(annotation, samples, fasta, isSet(options.novel))

    if (isSet(options.single_cell)) {
        def given = [
            sheet: options.cell_tag ? optionalFile(options.cell_sheet) : sheet,
            contrasts: contrasts,
            barcodes: optionalFile(options.barcodes),
            fasta: fasta,
            conservation: optionalFile(options.conservation),
        ]
        SINGLE_CELL(plan, graphs.event_graph, options.cell_tag as Boolean, given)
        REPORT(SINGLE_CELL.out.results, graphs.graph, given.sheet)
    }
    else {
        BULK(samples, sheet, graphs.graph, graphs.event_graph, fasta, optionalFile(options.mask), isSet(options.sequence_bias))
        DIFFERENTIAL(plan, BULK.out.counts, BULK.out.psi, graphs.module_graph, graphs.event_graph, sheet, contrasts, options.interaction as Boolean)
        TIME_COURSE(plan, BULK.out.counts, graphs.graph, sheet)
        ALLELE_SPECIFIC(BULK.out.alleles, graphs.event_graph)
        REPORT(BULK.out.results.mix(DIFFERENTIAL.out.results, TIME_COURSE.out.results, ALLELE_SPECIFIC.out), graphs.graph, sheet)
    }
    RECORDS("${options.outdir}/pipeline_info").subscribe { processes -> warnOfUnused(options, processes) }
}

// Prints the help if it is asked for, and otherwise checks the parameters.
def shouldRun(options) {
    if (isSet(options.help)) {
        println(helpText())
        return false
    }
    checkParameters(options)
    return true
}
