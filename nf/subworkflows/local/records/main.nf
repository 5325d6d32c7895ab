// Keeps the versions and the messages of all tools, and shows their warnings as they come.
workflow RECORDS {
    take:
    folder // text: where the records go

    main:
    versions = channel.topic('versions')
        .map { _process, tool, version -> "${tool}: \"${version}\"".toString() }
        .mix(channel.of("nextflow: \"${workflow.nextflow.version}\"".toString()))
        .unique()
    writeSorted(versions, folder, 'versions.yml')

    messages = channel.topic('messages')
        .map { step, prefix, stderr -> ["${step.tokenize(':').last()} (${prefix})", stderr.readLines('UTF-8')] }
    messages.subscribe { task, lines ->
        lines.findAll { line -> line.contains(': warning: ') }.each { line ->
            log.warn("${task}: ${line.split(': warning: ', 2).last()}")
        }
    }
    writeSorted(messages.map { task, lines -> (["== ${task}"] + lines).join('\n') }, folder, 'messages.log')

    emit:
    channel.topic('versions').collect { row -> row.first().tokenize(':').last() } // value: the processes that ran
}

// The sorting of collectFile can add an error of its own to that of a run which fails.
def writeSorted(texts, folder, name) {
    texts.toSortedList().flatten().collectFile(name: name, storeDir: folder, sort: false, newLine: true)
}
