include { CLUSTER_JUNCTIONS } from '../../../modules/isopath/cluster_junctions'
include { TEST_RMATSISO as TEST_CLUSTERS ; TEST_RMATSISO as TEST_INTERACTION } from '../../../modules/isopath/test_rmatsiso'
include { onlyIf } from '../cohort'

// Clusters and tests the junctions of a sheet that has junction files in place of reads.
workflow JUNCTIONS {
    take:
    plan // value: the plan of check-samples
    graph // value: [meta, graph or []]
    sheet // file
    contrasts // file, or []
    interaction // boolean: whether to run TEST_INTERACTION, whose ext.args name the column

    main:
    // Several samples may name one table, which has their names itself.
    sources = plan
        .map { checked -> checked.junction_samples.unique(false) { sample -> sample.junctions.toUriString() } }
        .filter { samples -> !samples.isEmpty() }
        .map { samples -> [[id: 'splicing'], samples*.junctions, samples*.name] }
    CLUSTER_JUNCTIONS(sources, graph, sheet)
    counts = CLUSTER_JUNCTIONS.out.counts.map { meta, table -> [meta, table, []] }

    compared = onlyIf(counts, plan, 'differential')
    TEST_CLUSTERS(compared.map { _meta, table, none -> [[id: 'conditions'], table, none] }, [[:], []], sheet, contrasts)
    crossed = compared.filter { _row -> interaction }.map { _meta, table, none -> [[id: 'interaction'], table, none] }
    TEST_INTERACTION(crossed, [[:], []], sheet, contrasts)
    tests = TEST_CLUSTERS.out.modules.mix(TEST_CLUSTERS.out.isoforms, TEST_INTERACTION.out.modules, TEST_INTERACTION.out.isoforms)

    introns = CLUSTER_JUNCTIONS.out.introns
    results = tests.mix(TEST_CLUSTERS.out.genes, TEST_INTERACTION.out.genes, CLUSTER_JUNCTIONS.out.counts)

    emit:
    counts // [meta, table of counts, []]
    introns // [meta, cluster-introns.tsv]
    results // [meta, file]: all that a report can show
}
