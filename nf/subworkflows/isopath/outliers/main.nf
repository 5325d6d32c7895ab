include { FIND_OUTLIERS } from '../../../modules/isopath/find_outliers'
include { gather } from '../cohort'

// Finds aberrant splicing in each sample, against the other samples or a stored reference.
workflow OUTLIERS {
    take:
    counts // [meta, paths, fraglen] of each sample, or nothing
    table // [meta, table of junction counts, []], or nothing
    graph // value: [meta, graph or []]
    genes // file, or []
    reference // file, or []

    main:
    cohort = gather(counts, 'cohort').mix(table.map { _meta, clusters, none -> [[id: 'cohort'], clusters, none] })
    FIND_OUTLIERS(cohort, graph, genes, reference)

    emit:
    FIND_OUTLIERS.out.modules.mix(FIND_OUTLIERS.out.genes) // [meta, file]: all that a report can show
}
