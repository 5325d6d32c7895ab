process DICE_FIT {
    tag "${meta.id}"
    label 'process_high'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/dice-fit:0.2.0"

    input:
    tuple val(meta), path(paths), path(fraglens)
    tuple val(meta2), path(graph)
    path sheet, stageAs: 'sheet/*'

    output:
    tuple val(meta), path("${prefix}.dice.tsv"), emit: isoforms
    tuple val(meta), path("${prefix}.dice.genes.tsv"), emit: genes
    tuple val(meta), path("${prefix}.dice.spliced.tsv"), emit: spliced, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('dice-fit'), eval('dice-fit --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    dice-fit \\
        --graph ${graph} \\
        --paths ${paths} \\
        --fraglen ${fraglens} \\
        --samples ${sheet} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.dice.tsv'
    touch '${prefix}.dice.genes.tsv'
    """
}
