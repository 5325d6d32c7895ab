include { BRIE_DIFF } from '../../../modules/isopath/brie_diff'
include { BRIE_FEATURES } from '../../../modules/isopath/brie_features'
include { BRIE_FIT } from '../../../modules/isopath/brie_fit'
include { COUNT_CELLS } from '../../../modules/isopath/count_cells'
include { ESTIMATE_FRAGLEN } from '../../../modules/isopath/estimate_fraglen'
include { gather ; onlyIf } from '../cohort'

// Counts cells, estimates their events under one prior, and compares their conditions.
workflow SINGLE_CELL {
    take:
    plan // value: the plan of check-samples
    samples // each sample of the plan, with its bams
    graph // value: [meta, graph]
    tagged // boolean: whether a sample is a library of barcoded cells, and not one cell
    given // map of sheet (of the cells), contrasts, barcodes, fasta and conservation: a file or [] each

    main:
    ordered = samples.toSortedList { a, b -> a.position <=> b.position }
    COUNT_CELLS(ordered.flatMap { all -> libraries(all, tagged) }, graph, given.fasta, given.barcodes)
    ESTIMATE_FRAGLEN(COUNT_CELLS.out.library)

    features = channel.value([])
    if (given.fasta) {
        BRIE_FEATURES(graph, given.fasta, given.conservation)
        features = BRIE_FEATURES.out.features.map { _meta, table -> table }
    }
    BRIE_FIT(gather(COUNT_CELLS.out.paths.join(ESTIMATE_FRAGLEN.out.fraglen), 'cells'), graph, features, given.sheet)
    psi = BRIE_FIT.out.psi

    // The plan of barcoded libraries knows nothing of their cells' conditions.
    BRIE_DIFF(tagged ? psi.filter { _fit -> hasConditions(given.sheet) } : onlyIf(psi, plan, 'differential'), given.sheet, given.contrasts)
    differences = BRIE_DIFF.out.results

    results = COUNT_CELLS.out.library.mix(COUNT_CELLS.out.paths, ESTIMATE_FRAGLEN.out.fraglen, psi, BRIE_FIT.out.model, BRIE_FIT.out.weights, BRIE_FIT.out.tests, differences)
    quality = COUNT_CELLS.out.multiqc.mix(ESTIMATE_FRAGLEN.out.multiqc)

    emit:
    psi // [meta, brie.tsv.gz]
    differences // [meta, brie-diff.tsv]
    results // [meta, file]: all that a report can show
    quality // [meta, files]: what MultiQC can show
}

// What each counting task reads: [meta, bams, the cell of each bam or [], name, strandedness].
def libraries(samples, tagged) {
    if (tagged) {
        return samples.collect { sample -> [[id: sample.id], sample.bams, [], sample.name, sample.strandedness] }
    }
    def stated = samples.collect { sample -> sample.strandedness }.unique()
    def cells = samples.collectMany { cell -> [cell.name] * cell.bams.size() }
    return [[[id: 'cells'], samples.collectMany { cell -> cell.bams }, cells, '', stated.size() == 1 ? stated.first() : 'auto']]
}

def hasConditions(sheet) {
    return sheet && (sheet.withReader { text -> text.readLine() } =~ /(?i)\bcondition\b/).find()
}
