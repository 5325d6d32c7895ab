process SIMULATE_READS {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/simulate-reads:0.2.0"

    input:
    tuple val(meta), path(gtf, stageAs: 'annotation/*'), path(abundances, stageAs: 'abundances/*')
    path fasta, stageAs: 'genome/*'

    output:
    tuple val(meta), path("${prefix}.truth.tsv"), emit: truth
    tuple val(meta), path("${prefix}.bam"), emit: bam, optional: true
    tuple val(meta), path("${prefix}.bams"), emit: bams, optional: true
    tuple val(meta), path("${prefix}.samples.csv"), emit: sheet, optional: true
    tuple val(meta), path("${prefix}.changes.tsv"), emit: changes, optional: true
    tuple val(meta), path("${prefix}.vcf"), emit: vcf, optional: true
    tuple val(meta), path("${prefix}.barcodes.tsv"), emit: barcodes, optional: true
    tuple val(meta), path("${prefix}.{R?.fastq.gz,fastq}"), emit: fastq, optional: true
    tuple val(meta), path("${prefix}.genome.fa"), emit: genome, optional: true
    tuple val(meta), path("${prefix}.transcripts.fa"), emit: transcripts, optional: true
    tuple val(meta), path("${prefix}.annotation.gtf"), emit: annotation, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('simulate-reads'), eval('simulate-reads --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def abundances_option = abundances ? "--abundances ${abundances}" : ''
    def fasta_option = fasta ? "--fasta ${fasta}" : ''
    """
    simulate-reads \\
        --gtf ${gtf} \\
        ${abundances_option} ${fasta_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.bam' '${prefix}.truth.tsv'
    """
}
