process BRIE_FEATURES {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/brie-features:0.2.0"

    input:
    tuple val(meta), path(graph)
    path fasta, stageAs: 'genome/*'
    path conservation, stageAs: 'conservation/*'

    output:
    tuple val(meta), path("${prefix}.features.tsv.gz"), emit: features
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('brie-features'), eval('brie-features --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def conservation_option = conservation ? "--conservation ${conservation}" : ''
    """
    brie-features \\
        --graph ${graph} \\
        --fasta ${fasta} \\
        ${conservation_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    echo | gzip >'${prefix}.features.tsv.gz'
    """
}
