process CLUSTER_JUNCTIONS {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/cluster-junctions:0.2.0"

    input:
    tuple val(meta), path(junctions, stageAs: 'junctions/?/*'), val(names)
    tuple val(meta2), path(graph)
    path sheet, stageAs: 'sheet/*'

    output:
    tuple val(meta), path("${prefix}.counts.tsv.gz"), emit: counts
    tuple val(meta), path("${prefix}.clusters.tsv"), emit: clusters
    tuple val(meta), path("${prefix}.cluster-introns.tsv"), emit: introns
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('cluster-junctions'), eval('cluster-junctions --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def names_option = names.collect { name -> "--names='${name.replace("'", "'\\''")}'" }.join(' ')
    def graph_option = graph ? "--graph ${graph}" : ''
    def sheet_option = sheet ? "--samples ${sheet}" : ''
    """
    cluster-junctions \\
        --junctions ${junctions} \\
        ${names_option} \\
        ${graph_option} ${sheet_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.counts.tsv.gz'
    touch '${prefix}.clusters.tsv'
    touch '${prefix}.cluster-introns.tsv'
    """
}
