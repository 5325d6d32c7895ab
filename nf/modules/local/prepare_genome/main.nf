process PREPARE_GENOME {
    tag "${meta.id}"
    label 'process_single'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/check-samples:0.2.0"

    input:
    tuple val(meta), path(gtf)
    path fasta, stageAs: 'genome/*'
    path program

    output:
    tuple val(meta), path("${prefix}.fa"), emit: fasta
    tuple val(meta), path("${prefix}.introns.tsv"), emit: introns
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = task.ext.prefix ?: meta.id
    """
    gzip -cdf <${fasta} >'${prefix}.fa'
    LC_ALL=C awk -f ${program} '${prefix}.fa' ${gtf} >'${prefix}.introns.tsv'
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.fa' '${prefix}.introns.tsv'
    """
}
