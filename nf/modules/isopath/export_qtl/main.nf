process EXPORT_QTL {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/export-qtl:0.2.0"

    input:
    tuple val(meta), path(counts), path(fraglens)
    tuple val(meta2), path(graph)
    path sheet, stageAs: 'sheet/*'

    output:
    tuple val(meta), path("${prefix}.tensorqtl.bed.gz*"), emit: tensorqtl
    tuple val(meta), path("${prefix}.qtltools.bed.gz*"), emit: qtltools
    tuple val(meta), path("${prefix}.groups.tsv"), emit: groups
    tuple val(meta), path("${prefix}.covariates.tsv"), emit: covariates
    tuple val(meta), path("${prefix}.phenotypes.tsv"), emit: phenotypes
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('export-qtl'), eval('export-qtl --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def source = graph ? "--graph ${graph} --paths ${counts} --fraglen ${fraglens}" : "--counts ${counts}"
    """
    export-qtl \\
        ${source} \\
        --samples ${sheet} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.tensorqtl.bed.gz'
    touch '${prefix}.qtltools.bed.gz'
    touch '${prefix}.groups.tsv'
    touch '${prefix}.covariates.tsv'
    touch '${prefix}.phenotypes.tsv'
    """
}
