// Where tasks find their programs.

// Whether containers or Conda bring them, so that this machine's PATH says nothing.
def programsAreProvided() {
    return workflow.containerEngine || setting('conda.enabled')
}

def isOnPath(program) {
    def folders = [setting('env.PATH'), env('PATH')].findAll().join(':').tokenize(':')
    return folders.any { folder -> new File(folder, program).canExecute() }
}

// Stops the run if a program is missing. The nodes of a cluster may have what this machine lacks.
def requirePrograms(programs, remedy) {
    def missing = programsAreProvided() || workflow.stubRun ? [] : programs.findAll { program -> !isOnPath(program) }
    def fault = "Cannot find ${missing.join(', ')} on the PATH; ${remedy}"
    if (missing && (setting('process.executor') ?: setting('executor.name')) in [null, 'local']) {
        error(fault)
    }
    if (missing) {
        log.warn("${fault}. The run goes on, in case the cluster's nodes have it")
    }
}

// Builds the tools of a clone that Nextflow made from a git URL, unless tasks find them elsewhere.
def buildToolsIfNeeded(clone) {
    def installed = env('PATH').tokenize(':').any { folder -> new File(folder, 'check-samples').canExecute() }
    if (!programsAreProvided() && !installed) {
        def build = ["${clone}/nf/runtime/tools".toString()].execute()
        build.waitForProcessOutput(new StringBuilder(), System.err)
        if (build.exitValue() != 0) {
            error('Cannot build the tools; install isopath, or choose a profile with containers or Conda')
        }
    }
}

def setting(name) {
    return nextflow.Global.session.config.navigate(name) ?: null
}
