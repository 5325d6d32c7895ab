process TEST_PAIRADISE {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/test-pairadise:0.2.0"

    input:
    tuple val(meta), path(counts), path(paths), path(fraglens)
    tuple val(meta2), path(graph)
    path sheet, stageAs: 'sheet/*'
    path contrasts, stageAs: 'contrasts/*'

    output:
    tuple val(meta), path("${prefix}.pairadise.tsv"), emit: results
    tuple val(meta), path("${prefix}.rmats"), emit: rmats, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('test-pairadise'), eval('test-pairadise --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def inputs = sheet ? "--psi ${counts} --samples ${sheet}" : "--alleles ${counts}"
    def paths_option = paths ? "--paths ${paths}" : ''
    def fraglen_option = fraglens ? "--fraglen ${fraglens}" : ''
    def contrasts_option = contrasts ? "--contrasts ${contrasts}" : ''
    """
    test-pairadise \\
        --graph ${graph} \\
        ${inputs} \\
        ${paths_option} \\
        ${fraglen_option} \\
        ${contrasts_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.pairadise.tsv'
    """
}
