include { SPLICE_REPORT } from '../../../modules/isopath/splice_report'

// Shows the results of all other steps in one page.
workflow REPORT {
    take:
    results // [meta, file, ...]
    graph // value: [meta, graph]
    sheet // file, or []

    main:
    // The files are sorted, so that a resumed run finds the same task.
    gathered = results
        .flatMap { row -> row.tail() }
        .toSortedList { a, b -> a.name <=> b.name }
        .filter { all -> !all.isEmpty() }
        .map { all -> [[id: 'splicing'], all] }
    SPLICE_REPORT(gathered, graph, sheet)

    emit:
    SPLICE_REPORT.out.html // [meta, html]
}
