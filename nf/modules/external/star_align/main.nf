process STAR_ALIGN {
    tag "${meta.id}"
    label 'process_high_memory'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/mulled-v2-1fa26d1ce03c295fe2fdcf85831a92fbcbd7e8c2:1df389393721fc66f3fd8778ad938ac711951107-0'

    input:
    tuple val(meta), path(reads)
    tuple val(meta2), path(index, stageAs: 'index/*'), path(introns)

    output:
    tuple val(meta), path("${prefix}.bam"), emit: bam
    tuple val(meta), path("${prefix}.bam.csi"), emit: csi
    tuple val(meta), path("${prefix}.Log.final.out"), emit: log
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('star'), eval('STAR --version'), emit: versions, topic: versions
    tuple val("${task.process}"), val('samtools'), eval('samtools --version | sed -n "1s/.* //p"'), emit: versions_samtools, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def introns_option = introns && introns.size() ? "--sjdbFileChrStartEnd ${introns}" : ''
    """
    STAR \\
        --genomeDir ${index} \\
        --readFilesIn ${reads} \\
        --readFilesCommand zcat \\
        ${introns_option} \\
        --outFileNamePrefix '${prefix}.' \\
        --outStd SAM \\
        --runThreadN ${task.cpus} \\
        ${args} |
        samtools sort -@ ${task.cpus} -m 256M --write-index -o '${prefix}.bam' -
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.bam' '${prefix}.bam.csi' '${prefix}.Log.final.out'
    """
}
