// Keeps the versions and the messages of all tools, and shows their warnings as they come.
workflow RECORDS {
    take:
    folder // text: where the records go

    main:
    channel.topic('versions')
        .map { _process, tool, version -> "${tool}: \"${version}\"".toString() }
        .mix(channel.of("nextflow: \"${workflow.nextflow.version}\"".toString()))
        .unique()
        .collectFile(name: 'versions.yml', storeDir: folder, sort: true, newLine: true)

    messages = channel.topic('messages')
        .map { step, prefix, stderr -> ["${step.tokenize(':').last()} (${prefix})", stderr.readLines('UTF-8')] }
    messages.subscribe { task, lines ->
        lines.findAll { line -> line.contains(': warning: ') }.each { line ->
            log.warn("${task}: ${line.split(': warning: ', 2).last()}")
        }
    }
    messages
        .map { task, lines -> (["== ${task}"] + lines).join('\n') }
        .collectFile(name: 'messages.log', storeDir: folder, sort: { text -> text }, newLine: true)
}
