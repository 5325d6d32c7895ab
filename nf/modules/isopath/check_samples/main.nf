process CHECK_SAMPLES {
    tag "${meta.id}"
    label 'process_single'
    conda "${moduleDir}/environment.yml"
    container "${task.ext.registry ?: 'localhost/isopath'}/check-samples:0.2.0"

    input:
    tuple val(meta), path(sheet)
    path contrasts, stageAs: 'contrasts/*'
    val folder
    val defer_faults

    output:
    tuple val(meta), path("${prefix}.plan.json"), emit: plan
    tuple val("${task.process}"), val(prefix), path('.command.err'), emit: messages, topic: messages
    tuple val("${task.process}"), val('check-samples'), eval('check-samples --version'), emit: versions, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    // Escaped for single quotes, inside which any name stays text.
    def folder_text = folder.replace("'", "'\\''")
    def contrasts_option = contrasts ? "--contrasts ${contrasts}" : ''
    def folder_option = folder ? "--folder '${folder_text}'" : '--skip-files'
    def defer_option = defer_faults ? '--defer-faults' : ''
    """
    check-samples \\
        --samples ${sheet} \\
        ${contrasts_option} \\
        ${folder_option} ${defer_option} \\
        --threads ${task.cpus} \\
        --prefix '${prefix}' \\
        ${args}
    """

    stub:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    // The plan decides which processes run, so a stub run needs the real one.
    def contrasts_option = contrasts ? "--contrasts ${contrasts}" : ''
    """
    check-samples --samples ${sheet} ${contrasts_option} --skip-files --prefix '${prefix}' ${args}
    """
}
