process PLAN_DEPTH {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/plan-depth:0.2.0"

    input:
    tuple val(meta), path(fraglen), path(isoforms)
    tuple val(meta2), path(graph)

    output:
    tuple val(meta), path("${prefix}.depth.tsv"), emit: genes
    tuple val(meta), path("${prefix}.depth.isoforms.tsv"), emit: isoforms
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('plan-depth'), eval('plan-depth --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def fraglen_option = fraglen ? "--fraglen ${fraglen}" : ''
    def isoforms_option = isoforms ? "--isoforms ${isoforms}" : ''
    """
    plan-depth \\
        --graph ${graph} \\
        ${fraglen_option} ${isoforms_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.depth.tsv' '${prefix}.depth.isoforms.tsv'
    """
}
