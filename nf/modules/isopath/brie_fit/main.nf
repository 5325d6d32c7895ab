process BRIE_FIT {
    tag "${meta.id}"
    label 'process_high'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/brie-fit:0.2.0"

    input:
    tuple val(meta), path(paths), path(fraglens)
    tuple val(meta2), path(graph)
    path features
    path sheet, stageAs: 'sheet/*'

    output:
    tuple val(meta), path("${prefix}.brie.tsv.gz"), emit: psi
    tuple val(meta), path("${prefix}.brie-model.json"), emit: model
    tuple val(meta), path("${prefix}.brie-weights.tsv"), emit: weights
    tuple val(meta), path("${prefix}.matrix"), emit: matrix
    tuple val(meta), path("${prefix}.brie-test.tsv"), emit: tests, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('brie-fit'), eval('brie-fit --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def features_option = features ? "--features ${features}" : ''
    def sheet_option = sheet ? "--samples ${sheet}" : ''
    """
    brie-fit \\
        --graph ${graph} \\
        --paths ${paths} \\
        --fraglen ${fraglens} \\
        ${features_option} ${sheet_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    echo | gzip >'${prefix}.brie.tsv.gz'
    touch '${prefix}.brie-model.json' '${prefix}.brie-weights.tsv'
    mkdir '${prefix}.matrix'
    """
}
