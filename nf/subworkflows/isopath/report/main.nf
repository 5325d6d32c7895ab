include { MULTIQC } from '../../../modules/external/multiqc'
include { SPLICE_REPORT } from '../../../modules/isopath/splice_report'

// Shows the results of all other steps in one page, and the samples' quality in that of MultiQC.
workflow REPORT {
    take:
    results // [meta, file, ...]
    quality // [meta, files], or nothing to leave out MultiQC
    graph // value: [meta, graph]
    sheet // file, or []

    main:
    SPLICE_REPORT(allFiles(results, 'splicing'), graph, sheet, statedOptions(params))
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

// The parameters that were set and bear on the results, for the methods paragraph. A file is given by its name.
def statedOptions(options) {
    def schema = new groovy.json.JsonSlurper().parseText(file("${moduleDir}/../../../nextflow_schema.json", glob: false).text)
    def silent = ['input', 'outdir', 'registry', 'multiqc', 'multiqc_args', 'report_args']
    return schema['$defs'].values()
        .collectEntries { section -> section.properties }
        .findAll { name, _rule -> !(name in silent) && options[name] && options[name].toString() != 'false' }
        .collect { name, rule ->
            def value = options[name].toString()
            rule.type == 'boolean' ? "--${name}" : "--${name} '${rule.format ? value.tokenize('/').last() : value}'"
        }
        .join(' ')
}
