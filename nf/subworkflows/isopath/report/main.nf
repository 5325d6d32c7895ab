include { MULTIQC } from '../../../modules/external/multiqc'
include { SPLICE_REPORT } from '../../../modules/isopath/splice_report'

// Shows the results of all other steps in one page, and the samples' quality in that of MultiQC.
workflow REPORT {
    take:
    results // [meta, file, ...]
    quality // [meta, files], or nothing to leave out MultiQC
    graph // value: [meta, graph]
    sheet // file, or []
    domains // file, or []
    run_options // text, for the methods paragraph

    main:
    SPLICE_REPORT(allFiles(results, 'splicing'), graph, sheet, domains, run_options)
    MULTIQC(allFiles(quality, 'multiqc'))

    emit:
    SPLICE_REPORT.out.html // [meta, html]
}

// The files are sorted, so that a resumed run finds the same task.
def allFiles(rows, id) {
    return rows
        .flatMap { row -> row.tail().flatten() }
        .toSortedList { a, b -> a.name <=> b.name }
        .filter { all -> !all.isEmpty() }
        .map { all -> [[id: id], all] }
}
