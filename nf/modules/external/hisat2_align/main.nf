process HISAT2_ALIGN {
    tag "${meta.id}"
    label 'process_high'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/mulled-v2-a97e90b3b802d1da3d6958e0867610c718cb5eb1:2cdf6bf1e92acbeb9b2834b1c58754167173a410-0'

    input:
    tuple val(meta), path(reads)
    tuple val(meta2), path(index, stageAs: 'index/*'), path(introns)

    output:
    tuple val(meta), path("${prefix}.bam"), emit: bam
    tuple val(meta), path("${prefix}.bam.csi"), emit: csi
    tuple val(meta), path("${prefix}.hisat2.log"), emit: log
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('hisat2'), eval('hisat2 --version | sed -n "1s/.* //p"'), emit: versions, topic: versions
    tuple val("${task.process}"), val('samtools'), eval('samtools --version | sed -n "1s/.* //p"'), emit: versions_samtools, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def files = [reads].flatten()
    def reads_option = meta.single_end ? "-U ${files.first()}" : "-1 ${files.first()} -2 ${files.last()}"
    // HISAT2 names an intron by the last base before it and the first after it, counted from 0.
    """
    awk -v OFS='\\t' '{ print \$1, \$2 - 2, \$3, \$4 }' ${introns} >splice_sites.tsv
    first=(${index}/*.1.ht2*)
    hisat2 \\
        -x "\${first[0]%.1.ht2*}" \\
        ${reads_option} \\
        --known-splicesite-infile splice_sites.tsv \\
        --no-temp-splicesite \\
        --new-summary --summary-file '${prefix}.hisat2.log' \\
        --threads ${task.cpus} \\
        ${args} |
        samtools sort -@ ${task.cpus} -m 256M --write-index -o '${prefix}.bam' -
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.bam' '${prefix}.bam.csi' '${prefix}.hisat2.log'
    """
}
