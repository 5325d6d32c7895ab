process QUANTIFY {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/quantify:0.2.0"

    input:
    tuple val(meta), path(paths), path(fraglen)
    tuple val(meta2), path(graph)
    path fasta, stageAs: 'genome/*'

    output:
    tuple val(meta), path("${prefix}.isoforms.tsv"), emit: isoforms
    tuple val(meta), path("${prefix}.genes.tsv"), emit: genes
    tuple val(meta), path("${prefix}.salmon"), emit: salmon
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('quantify'), eval('quantify --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def fasta_option = fasta ? "--fasta ${fasta}" : ''
    """
    quantify \\
        --graph ${graph} \\
        --paths ${paths} \\
        --fraglen ${fraglen} \\
        ${fasta_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.isoforms.tsv'
    touch '${prefix}.genes.tsv'
    mkdir '${prefix}.salmon'
    """
}
