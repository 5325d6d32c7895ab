process HISAT2_INDEX {
    tag "${meta.id}"
    label 'process_high'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/mulled-v2-a97e90b3b802d1da3d6958e0867610c718cb5eb1:2cdf6bf1e92acbeb9b2834b1c58754167173a410-0'

    input:
    tuple val(meta), path(fasta)

    output:
    tuple val(meta), path("${prefix}.hisat2"), emit: index
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('hisat2'), eval('hisat2 --version | sed -n "1s/.* //p"'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    mkdir '${prefix}.hisat2'
    hisat2-build --quiet -p ${task.cpus} ${args} ${fasta} '${prefix}.hisat2/genome'
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    mkdir '${prefix}.hisat2'
    """
}
