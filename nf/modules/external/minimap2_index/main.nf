process MINIMAP2_INDEX {
    tag "${meta.id}"
    label 'process_high_memory'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/mulled-v2-66534bcbb7031a148b13e2ad42583020b9cd25c4:3161f532a5ea6f1dec9be5667c9efc2afdac6104-0'

    input:
    tuple val(meta), path(fasta)

    output:
    tuple val(meta), path("${prefix}.mmi"), emit: index
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('minimap2'), eval('minimap2 --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    // An index in several parts would give a SAM file without a header.
    """
    minimap2 -x splice -I 1000G -t ${task.cpus} ${args} -d '${prefix}.mmi' ${fasta}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.mmi'
    """
}
