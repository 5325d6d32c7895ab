include { BUILD_SPLICE_GRAPH ; BUILD_SPLICE_GRAPH as BUILD_ANNOTATED_GRAPH } from '../../../modules/isopath/build_splice_graph'
include { COUNT_EXON_PATHS as FIND_JUNCTIONS } from '../../../modules/isopath/count_exon_paths'
include { gather } from '../cohort'

// Builds the graph of an annotation, with given junctions and with those that samples show.
workflow SPLICE_GRAPH {
    take:
    annotation // value: [meta, gtf, junction files or []]
    samples // [meta, bams, vcf or [], name, strandedness, vcf_sample]
    fasta // file, or []
    novel // boolean: whether a first pass over the samples looks for junctions

    main:
    sources = annotation
    if (novel) {
        BUILD_ANNOTATED_GRAPH(annotation.map { meta, gtf, _junctions -> [meta, gtf, []] })
        without_vcf = samples.map { meta, bams, _vcf, name, strandedness, _column -> [meta, bams, [], name, strandedness, ''] }
        FIND_JUNCTIONS(without_vcf, BUILD_ANNOTATED_GRAPH.out.graph, fasta, [])
        sources = annotation
            .combine(gather(FIND_JUNCTIONS.out.junctions, 'pooled'))
            .map { meta, gtf, given, _pooled, found -> [meta, gtf, given + found] }
            .first()
    }
    BUILD_SPLICE_GRAPH(sources)

    graph = BUILD_SPLICE_GRAPH.out.graph
    event_graph = unlessEmpty(graph, BUILD_SPLICE_GRAPH.out.events, 'event, so no PSI is estimated')
    module_graph = unlessEmpty(graph, BUILD_SPLICE_GRAPH.out.modules, 'module, so none is tested')

    emit:
    graph // value: [meta, graph]
    event_graph // the same, or nothing if the graph has no event
    module_graph // the same, or nothing if it has no module
}

def unlessEmpty(graph, table, consequence) {
    return graph
        .combine(table.map { _meta, rows -> rows })
        .filter { _meta, _graph, rows ->
            def any = rows.withReader { text -> text.readLine() && text.readLine() }
            if (!any) {
                log.warn("The graph has no splicing ${consequence}; --novel may find some")
            }
            any
        }
        .map { meta, file, _rows -> [meta, file] }
        .first()
}
