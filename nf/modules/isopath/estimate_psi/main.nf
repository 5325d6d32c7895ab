process ESTIMATE_PSI {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/estimate-psi:0.2.0"

    input:
    tuple val(meta), path(paths), path(fraglen), path(junctions)
    tuple val(meta2), path(graph)

    output:
    tuple val(meta), path("${prefix}.psi.tsv"), emit: psi
    tuple val(meta), path("${prefix}.introns.tsv"), emit: introns
    tuple val(meta), path("${prefix}.psi-posterior.tsv.gz"), emit: posterior, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('estimate-psi'), eval('estimate-psi --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    estimate-psi \\
        --graph ${graph} \\
        --paths ${paths} \\
        --fraglen ${fraglen} \\
        --junctions ${junctions} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.psi.tsv' '${prefix}.introns.tsv'
    """
}
