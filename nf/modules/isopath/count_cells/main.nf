process COUNT_CELLS {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/count-exon-paths:0.2.0"

    input:
    tuple val(meta), path(bams, stageAs: 'lane?/*'), val(cells), val(sample_name), val(strandedness)
    tuple val(meta2), path(graph)
    path fasta, stageAs: 'genome/*'
    path barcodes, stageAs: 'barcodes/*'

    output:
    tuple val(meta), path("${prefix}.paths.tsv.gz"), emit: paths
    tuple val(meta), path("${prefix}.junctions.tsv.gz"), emit: junctions
    tuple val(meta), path("${prefix}.library.json"), emit: library
    tuple val(meta), path("${prefix}.*_mqc.json"), emit: multiqc
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('count-exon-paths'), eval('count-exon-paths --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    // Escaped for single quotes, inside which any name stays text; the sheet doubles its own quotes.
    def sample = (sample_name ?: meta.id).replace("'", "'\\''")
    def names = cells.collect { cell -> cell.replace('"', '""').replace("'", "'\\''") }
    def rows = [names, [bams].flatten()].transpose().collect { name, bam -> "'${name}' ${bam}" }
    def write_sheet = cells ? "printf '\"%s\",\"%s\"\\n' sample bam ${rows.join(' ')} >cells.csv" : ''
    def source = cells ? '--samples cells.csv' : "--bam ${bams}"
    def fasta_option = fasta ? "--fasta ${fasta}" : ''
    def barcodes_option = barcodes ? "--barcodes ${barcodes}" : ''
    """
    ${write_sheet}
    count-exon-paths \\
        --graph ${graph} \\
        ${source} \\
        --sample='${sample}' \\
        --strandedness ${strandedness ?: 'auto'} \\
        ${fasta_option} ${barcodes_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    echo | gzip | tee '${prefix}.paths.tsv.gz' >'${prefix}.junctions.tsv.gz'
    touch '${prefix}.library.json' '${prefix}.fates_mqc.json'
    """
}
