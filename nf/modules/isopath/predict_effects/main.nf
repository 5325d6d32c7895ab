process PREDICT_EFFECTS {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/predict-effects:0.2.0"

    input:
    tuple val(meta), path(graph), path(tables, stageAs: 'tables/*'), path(isoforms, stageAs: 'isoforms/*'), path(introns)
    path fasta, stageAs: 'genome/*'
    path domains, stageAs: 'domains/*'

    output:
    tuple val(meta), path("${prefix}.transcript-effects.tsv"), emit: transcripts
    tuple val(meta), path("${prefix}.effects.tsv"), emit: effects
    tuple val(meta), path("${prefix}.joined"), emit: joined, optional: true
    tuple val(meta), path("${prefix}.unproductive.tsv"), emit: unproductive, optional: true
    tuple val(meta), path("${prefix}.proteins.fa"), emit: proteins, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('predict-effects'), eval('predict-effects --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def given = ['--fasta': fasta, '--domains': domains, '--introns': introns, '--join': tables, '--isoforms': isoforms]
    def file_options = given.findAll { _option, files -> files }.collect { option, files -> "${option} ${files}" }.join(' ')
    """
    predict-effects \\
        --graph ${graph} \\
        ${file_options} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.transcript-effects.tsv'
    touch '${prefix}.effects.tsv'
    """
}
