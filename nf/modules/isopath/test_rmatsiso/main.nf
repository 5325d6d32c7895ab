process TEST_RMATSISO {
    tag "${meta.id}"
    label 'process_high'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/test-rmatsiso:0.2.0"

    input:
    tuple val(meta), path(paths), path(fraglens)
    tuple val(meta2), path(graph)
    path sheet, stageAs: 'sheet/*'
    path contrasts, stageAs: 'contrasts/*'

    output:
    tuple val(meta), path("${prefix}.rmatsiso.tsv"), emit: modules
    tuple val(meta), path("${prefix}.rmatsiso.isoforms.tsv"), emit: isoforms
    tuple val(meta), path("${prefix}.rmatsiso.genes.tsv"), emit: genes
    tuple val(meta), path("${prefix}.rmats"), emit: rmats, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('test-rmatsiso'), eval('test-rmatsiso --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def source = graph ? "--graph ${graph} --paths ${paths} --fraglen ${fraglens}" : "--counts ${paths}"
    def contrasts_option = contrasts ? "--contrasts ${contrasts}" : ''
    """
    test-rmatsiso \\
        ${source} \\
        --samples ${sheet} \\
        ${contrasts_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.rmatsiso.tsv'
    touch '${prefix}.rmatsiso.isoforms.tsv'
    touch '${prefix}.rmatsiso.genes.tsv'
    """
}
