include { EXPORT_QTL } from '../../../modules/isopath/export_qtl'
include { gather } from '../cohort'

// Writes the files for a QTL scan, from path counts or from the counts of junction clusters.
workflow QTL {
    take:
    counts // [meta, paths, fraglen] of each sample, or nothing
    table // [meta, table of counts, []], or nothing
    graph // value: [meta, graph], or nothing
    sheet // file

    main:
    sources = gather(counts, 'splicing')
        .combine(graph)
        .mix(table.map { row -> row + [[:], []] })
        .multiMap { meta, files, fraglens, meta2, built ->
            cohort: [meta, files, fraglens]
            graph: [meta2, built]
        }
    EXPORT_QTL(sources.cohort, sources.graph, sheet)
}
