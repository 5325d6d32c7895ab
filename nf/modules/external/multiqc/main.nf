process MULTIQC {
    tag "${meta.id}"
    label 'process_single'
    conda "${moduleDir}/environment.yml"
    container 'quay.io/biocontainers/multiqc:1.27.1--pyhdfd78af_0'

    input:
    tuple val(meta), path(files, stageAs: 'files/*')

    output:
    tuple val(meta), path("${prefix}_report.html"), emit: html
    tuple val(meta), path("${prefix}_report_data"), emit: data
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('multiqc'), eval('multiqc --version | sed "s/.* //"'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    """
    multiqc --quiet --cl-config 'no_version_check: true' --filename '${prefix}_report.html' ${args} files
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}_report.html'
    mkdir '${prefix}_report_data'
    """
}
