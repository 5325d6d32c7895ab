process COUNT_EXON_PATHS {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/count-exon-paths:0.2.0"

    input:
    tuple val(meta), path(bams, stageAs: 'lane?/*'), path(vcf, stageAs: 'genotypes/*'), val(sample_name), val(strandedness), val(vcf_sample)
    tuple val(meta2), path(graph)
    path fasta, stageAs: 'genome/*'
    path mask, stageAs: 'mask/*'

    output:
    tuple val(meta), path("${prefix}.paths.tsv.gz"), emit: paths
    tuple val(meta), path("${prefix}.junctions.tsv.gz"), emit: junctions
    tuple val(meta), path("${prefix}.library.json"), emit: library
    tuple val(meta), path("${prefix}.set-aside.tsv"), emit: set_aside, optional: true
    tuple val(meta), path("${prefix}.alleles.tsv.gz"), emit: alleles, optional: true
    tuple val(meta), path("${prefix}.snps.tsv"), emit: snps, optional: true
    tuple val(meta), path("${prefix}.alleles.json"), emit: allele_summary, optional: true
    tuple val(meta), path("${prefix}.*_mqc.json"), emit: multiqc
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('count-exon-paths'), eval('count-exon-paths --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    // Escaped for single quotes, inside which any name stays text.
    def column = (vcf_sample ?: '').replace("'", "'\\''")
    def sample = (sample_name ?: meta.id).replace("'", "'\\''")
    def fasta_option = fasta ? "--fasta ${fasta}" : ''
    def vcf_option = vcf ? "--vcf ${vcf}" : ''
    def column_option = vcf && vcf_sample ? "--vcf-sample='${column}'" : ''
    def mask_option = vcf && mask ? "--mask ${mask}" : ''
    """
    count-exon-paths \\
        --graph ${graph} \\
        --bam ${bams} \\
        --sample='${sample}' \\
        --strandedness ${strandedness ?: 'auto'} \\
        ${fasta_option} ${vcf_option} ${column_option} ${mask_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    def touch_alleles = vcf ? "echo | gzip >'${prefix}.alleles.tsv.gz'" : ''
    """
    echo | gzip | tee '${prefix}.paths.tsv.gz' >'${prefix}.junctions.tsv.gz'
    touch '${prefix}.library.json' '${prefix}.fates_mqc.json'
    ${touch_alleles}
    """
}
