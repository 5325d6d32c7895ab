include { TEST_PAIRADISE } from '../../../modules/isopath/test_pairadise'
include { TEST_RMATSISO ; TEST_RMATSISO as TEST_EVENTS ; TEST_RMATSISO as TEST_INTERACTION } from '../../../modules/isopath/test_rmatsiso'
include { gather ; onlyIf } from '../cohort'

// Compares conditions by module and by event, and with test-pairadise too if the samples are pairs.
workflow DIFFERENTIAL {
    take:
    plan // value: the plan of check-samples
    counts // [meta, paths, fraglen]
    psi // [meta, psi]
    module_graph // value: [meta, graph], or nothing to leave out the modules
    event_graph // the same for the events
    sheet // file
    contrasts // file, or []
    interaction // boolean: whether to run TEST_INTERACTION, whose ext.args name the column

    main:
    compared = onlyIf(counts, plan, 'differential')
    TEST_RMATSISO(gather(compared, 'conditions'), module_graph, sheet, contrasts)
    modules = TEST_RMATSISO.out.modules
    TEST_EVENTS(gather(compared, 'events'), event_graph, sheet, contrasts)
    TEST_INTERACTION(gather(compared.filter { _row -> interaction }, 'interaction'), module_graph, sheet, contrasts)

    TEST_PAIRADISE(gather(onlyIf(psi.join(counts), plan, 'paired'), 'conditions'), event_graph, sheet, contrasts)
    events = TEST_PAIRADISE.out.results

    // The genes of TEST_EVENTS are left out, as they would repeat those of the modules.
    results = modules.mix(
        TEST_RMATSISO.out.isoforms,
        TEST_RMATSISO.out.genes,
        TEST_EVENTS.out.modules,
        TEST_EVENTS.out.isoforms,
        TEST_INTERACTION.out.modules,
        TEST_INTERACTION.out.isoforms,
        TEST_INTERACTION.out.genes,
        events,
    )

    emit:
    modules // [meta, rmatsiso.tsv]
    events // [meta, pairadise.tsv]
    results // [meta, file]: all that a report can show
}
