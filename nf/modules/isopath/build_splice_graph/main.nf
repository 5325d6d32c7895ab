process BUILD_SPLICE_GRAPH {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/build-splice-graph:0.2.0"

    input:
    tuple val(meta), path(gtf, stageAs: 'annotation/*'), path(junctions, stageAs: 'junctions?/*')

    output:
    tuple val(meta), path("${prefix}.graph.json.gz"), emit: graph
    tuple val(meta), path("${prefix}.events.tsv"), emit: events
    tuple val(meta), path("${prefix}.modules.tsv"), emit: modules
    tuple val(meta), path("${prefix}.graph.gtf"), emit: gtf, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('build-splice-graph'), eval('build-splice-graph --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def junctions_option = junctions ? "--junctions ${junctions}" : ''
    """
    build-splice-graph \\
        --gtf ${gtf} \\
        ${junctions_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    echo | gzip >'${prefix}.graph.json.gz'
    printf 'header\\nrow\\n' | tee '${prefix}.events.tsv' >'${prefix}.modules.tsv'
    """
}
