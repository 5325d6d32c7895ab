process ESTIMATE_FRAGLEN {
    tag "${meta.id}"
    label 'process_single'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/estimate-fraglen:0.2.0"

    input:
    tuple val(meta), path(library)

    output:
    tuple val(meta), path("${prefix}.fraglen.json"), emit: fraglen
    tuple val(meta), path("${prefix}.*_mqc.json"), emit: multiqc
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('estimate-fraglen'), eval('estimate-fraglen --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    estimate-fraglen \\
        --library ${library} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.fraglen.json' '${prefix}.lengths_mqc.json'
    """
}
