process STAR_INDEX {
    tag "${meta.id}"
    label 'process_high_memory'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/mulled-v2-1fa26d1ce03c295fe2fdcf85831a92fbcbd7e8c2:1df389393721fc66f3fd8778ad938ac711951107-0'

    input:
    tuple val(meta), path(fasta), path(introns)

    output:
    tuple val(meta), path("${prefix}.star"), emit: index
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('star'), eval('STAR --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    // The two sizes follow STAR's manual, for a small genome and for one of many contigs.
    def words = Math.min(14, (Math.log(fasta.size() + 16) / Math.log(2) / 2 - 1) as int)
    def words_option = args.contains('--genomeSAindexNbases') ? '' : "--genomeSAindexNbases ${words}"
    def bins_option = args.contains('--genomeChrBinNbits') ? '' : '--genomeChrBinNbits $bits'
    def introns_option = introns.size() ? "--sjdbFileChrStartEnd ${introns}" : ''
    """
    bits=\$(awk '/^>/ { n++ } END { b = int(log(${fasta.size()} / n + 256) / log(2)); print (b < 18 ? b : 18) }' ${fasta})
    mkdir '${prefix}.star'
    STAR \\
        --runMode genomeGenerate \\
        --genomeDir '${prefix}.star' \\
        --genomeFastaFiles ${fasta} \\
        ${introns_option} ${words_option} ${bins_option} \\
        --runThreadN ${task.cpus} \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    mkdir '${prefix}.star'
    """
}
