include { FIND_OUTLIERS } from '../../../modules/isopath/find_outliers'

// Finds aberrant splicing in each sample, against the other samples or a stored reference.
workflow OUTLIERS {
    take:
    cohort // [meta, paths, fraglens], or [meta, table of junction counts, []]
    graph // value: [meta, graph]; with a table the graph may be []
    genes // file, or []
    reference // file, or []

    main:
    FIND_OUTLIERS(cohort, graph, genes, reference)

    emit:
    FIND_OUTLIERS.out.modules.mix(FIND_OUTLIERS.out.genes) // [meta, file]: all that a report can show
}
