include { DICE_FIT } from '../../../modules/isopath/dice_fit'
include { gather ; onlyIf } from '../cohort'

// Fits all samples as one course, if the sheet has two times or more.
workflow TIME_COURSE {
    take:
    plan // value: the plan of check-samples
    counts // [meta, paths, fraglen]
    graph // value: [meta, graph]
    sheet // file

    main:
    DICE_FIT(gather(onlyIf(counts, plan, 'time_course'), 'course'), graph, sheet)
    isoforms = DICE_FIT.out.isoforms
    genes = DICE_FIT.out.genes

    results = isoforms.mix(genes, DICE_FIT.out.spliced)

    emit:
    isoforms // [meta, dice.tsv]
    genes // [meta, dice.genes.tsv]
    results // [meta, file]: all that a report can show
}
