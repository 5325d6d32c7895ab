include { TEST_PAIRADISE } from '../../../modules/isopath/test_pairadise'
include { TEST_RMATSISO } from '../../../modules/isopath/test_rmatsiso'
include { gather ; onlyIf } from '../cohort'

// Compares conditions: by module always, and by event within subjects if there are any.
workflow DIFFERENTIAL {
    take:
    plan // value: the plan of check-samples
    counts // [meta, paths, fraglen]
    psi // [meta, psi]
    graph // value: [meta, graph]
    sheet // file
    contrasts // file, or []

    main:
    TEST_RMATSISO(gather(onlyIf(counts, plan, 'differential'), 'conditions'), graph, sheet, contrasts)
    modules = TEST_RMATSISO.out.modules

    pairs = gather(onlyIf(psi, plan, 'paired'), 'conditions').map { meta, tables -> [meta, tables, []] }
    TEST_PAIRADISE(pairs, graph, sheet, contrasts)
    events = TEST_PAIRADISE.out.results

    results = modules.mix(TEST_RMATSISO.out.isoforms, events)

    emit:
    modules // [meta, rmatsiso.tsv]
    events // [meta, pairadise.tsv]
    results // [meta, file]: all that a report can show
}
