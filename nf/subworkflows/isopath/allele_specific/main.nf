include { TEST_PAIRADISE as TEST_ALLELES } from '../../../modules/isopath/test_pairadise'
include { gather } from '../cohort'

// Tests each event and SNP for a difference between the alleles, with the samples as pairs.
workflow ALLELE_SPECIFIC {
    take:
    alleles // [meta, allele counts, fraglen]
    graph // value: [meta, graph]

    main:
    TEST_ALLELES(gather(alleles, 'alleles').map { meta, counts, fraglens -> [meta, counts, [], fraglens] }, graph, [], [])

    emit:
    TEST_ALLELES.out.results // [meta, pairadise.tsv]
}
