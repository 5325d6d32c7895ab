include { PREDICT_EFFECTS } from '../../../modules/isopath/predict_effects'

// Predicts coding effects if there is a genome or a CDS, and joins them to the tests and outliers.
workflow EFFECTS {
    take:
    graph // value: [meta, graph], or nothing
    results // [meta, file, ...]: the results of all other steps
    introns // [meta, cluster-introns.tsv], or nothing
    fasta // file, or []
    domains // file, or []

    main:
    // The files are sorted, so that a resumed run finds the same task.
    sources = graph
        .filter { _meta, built -> fasta || hasCds(built) }
        .combine(results.mix(introns).flatMap { row -> row.tail().flatten() }.toSortedList { a, b -> a.name <=> b.name }.map { all -> [all] })
        .map { meta, built, all ->
            def tables = all.findAll { one -> one.name ==~ /.*\.(rmatsiso(\.isoforms)?|pairadise|outliers)\.tsv/ }
            def isoforms = (all - tables).findAll { one -> one.name.endsWith('.isoforms.tsv') }
            [meta, built, tables, isoforms, all.findAll { one -> one.name.endsWith('.cluster-introns.tsv') }]
        }
    PREDICT_EFFECTS(sources, fasta, domains)

    emit:
    PREDICT_EFFECTS.out.effects.mix(PREDICT_EFFECTS.out.transcripts, PREDICT_EFFECTS.out.joined) // [meta, file]: all that a report can show
}

// The coding regions are on a line of their own, behind the islands. A stub's graph is no gzip file.
def hasCds(graph) {
    def packed = graph.withInputStream { bytes -> bytes.read() == 31 }
    return packed && graph.withInputStream { bytes ->
        new java.util.zip.GZIPInputStream(bytes).newReader('UTF-8').any { line -> line.startsWith(',"cds":[[') }
    }
}
