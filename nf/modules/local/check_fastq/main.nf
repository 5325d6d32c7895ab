process CHECK_FASTQ {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/check-samples:0.2.0"

    input:
    tuple val(meta), path(reads, stageAs: 'file?/*'), val(sample_name)
    path program

    output:
    tuple val(meta), path("${prefix}_[12].fastq.gz"), emit: reads
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = task.ext.prefix ?: meta.id
    // Escaped for single quotes, inside which any name stays text.
    def sample = sample_name.replace("'", "'\\''")
    """
    bash ${program} '${sample}' '${prefix}' ${meta.single_end ? 1 : 2} ${reads}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    echo | gzip >'${prefix}_1.fastq.gz'
    """
}
