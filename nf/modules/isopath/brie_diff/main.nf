process BRIE_DIFF {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/brie-diff:0.2.0"

    input:
    tuple val(meta), path(psi)
    path sheet, stageAs: 'sheet/*'
    path contrasts, stageAs: 'contrasts/*'

    output:
    tuple val(meta), path("${prefix}.brie-diff.tsv"), emit: results
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('brie-diff'), eval('brie-diff --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def contrasts_option = contrasts ? "--contrasts ${contrasts}" : ''
    """
    brie-diff \\
        --brie ${psi} \\
        --samples ${sheet} \\
        ${contrasts_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.brie-diff.tsv'
    """
}
