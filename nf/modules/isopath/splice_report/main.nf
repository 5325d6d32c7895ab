process SPLICE_REPORT {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/splice-report:0.2.0"

    input:
    tuple val(meta), path(results, stageAs: 'results/*')
    tuple val(meta2), path(graph)
    path sheet, stageAs: 'sheet/*'
    path domains, stageAs: 'domains/*'
    val run_options

    output:
    tuple val(meta), path("${prefix}.html"), emit: html
    tuple val(meta), path("${prefix}.*.svg"), emit: plots, optional: true
    tuple val(meta), path("${prefix}.igv"), emit: igv, optional: true
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('splice-report'), eval('splice-report --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def graph_option = graph ? "--graph ${graph}" : ''
    def sheet_option = sheet ? "--samples ${sheet}" : ''
    def domains_option = domains && graph ? "--domains ${domains}" : ''
    // Escaped for single quotes, inside which any option stays text.
    def stated = run_options.replaceAll('\\s+', ' ').replace("'", "'\\''")
    """
    splice-report \\
        --results results \\
        ${graph_option} ${sheet_option} ${domains_option} \\
        --igv \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args} \\
        --run-options='${stated}'
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.html'
    """
}
