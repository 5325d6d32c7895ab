process MINIMAP2_ALIGN {
    tag "${meta.id}"
    label 'process_high_memory'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/mulled-v2-66534bcbb7031a148b13e2ad42583020b9cd25c4:3161f532a5ea6f1dec9be5667c9efc2afdac6104-0'

    input:
    tuple val(meta), path(reads)
    tuple val(meta2), path(index, stageAs: 'index/*'), path(introns)

    output:
    tuple val(meta), path("${prefix}.bam"), emit: bam
    tuple val(meta), path("${prefix}.bam.csi"), emit: csi
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('minimap2'), eval('minimap2 --version'), emit: versions, topic: versions
    tuple val("${task.process}"), val('samtools'), eval('samtools --version | sed -n "1s/.* //p"'), emit: versions_samtools, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    awk -v OFS='\\t' '{ print \$1, \$2 - 1, \$3, ".", 0, \$4 }' ${introns} >introns.bed
    minimap2 -a -x splice --junc-bed introns.bed -t ${task.cpus} ${args} ${index} ${reads} |
        samtools sort -@ ${task.cpus} -m 256M --write-index -o '${prefix}.bam' -
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.bam' '${prefix}.bam.csi'
    """
}
