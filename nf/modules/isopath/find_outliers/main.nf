process FIND_OUTLIERS {
    tag "${meta.id}"
    label 'process_high'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/find-outliers:0.2.0"

    input:
    tuple val(meta), path(counts), path(fraglens)
    tuple val(meta2), path(graph)
    path genes, stageAs: 'genes/*'
    path reference, stageAs: 'reference/*'

    output:
    tuple val(meta), path("${prefix}.outliers.tsv"), emit: modules
    tuple val(meta), path("${prefix}.outliers.genes.tsv"), emit: genes
    tuple val(meta), path("${prefix}.reference.tsv.gz"), emit: reference, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('find-outliers'), eval('find-outliers --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def input_options = fraglens ? "--graph ${graph} --paths ${counts} --fraglen ${fraglens}" : "--counts ${counts}"
    def genes_option = genes ? "--genes ${genes}" : ''
    def reference_option = reference ? "--reference ${reference}" : '--write-reference'
    """
    find-outliers \\
        ${input_options} \\
        ${genes_option} ${reference_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.outliers.tsv' '${prefix}.outliers.genes.tsv'
    """
}
