process MERGE_SAMPLES {
    tag "${meta.id}"
    label 'process_single'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/merge-samples:0.2.0"

    input:
    tuple val(meta), path(psi)
    path sheet, stageAs: 'sheet/*'

    output:
    tuple val(meta), path("${prefix}.*.matrix.tsv"), emit: matrices
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('merge-samples'), eval('merge-samples --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    merge-samples \\
        --psi ${psi} \\
        --samples ${sheet} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.psi.matrix.tsv'
    """
}
