// Keeps a run on the local machine from waiting for ever.
//
// Nextflow's local executor counts its free cores and memory on two threads without a lock, and
// now and then loses an update (nextflow-io/nextflow#7597). A task that needs all of them then
// never starts. When no task runs everything is free, so the counts can be put right.
def watchForStalls() {
    def timer = new Timer(true)
    def check = { ->
        try {
            localMonitors().each { monitor -> mendCounts(monitor) }
        }
        catch (Exception e) {
            log.debug("Cannot watch the local executor of this Nextflow: ${e}")
            timer.cancel()
        }
    }
    timer.schedule(check as TimerTask, 2000, 2000)
}

// A session that has ended has no factory.
def localMonitors() {
    def executors = nextflow.Global.session.executorFactory?.executors ?: [:]
    return executors.values()*.monitor.findAll { monitor -> monitor?.hasProperty('availCpus') }
}

// The counts are also off for a moment as a task ends, hence the second look.
def mendCounts(monitor) {
    if (hasLostCount(monitor)) {
        sleep(1000)
        if (hasLostCount(monitor)) {
            log.debug('Resetting the free cores and memory of the local executor')
            monitor.availCpus = monitor.maxCpus
            monitor.availMemory = monitor.maxMemory
        }
    }
}

def hasLostCount(monitor) {
    return monitor.runningQueue.isEmpty() && (monitor.availCpus != monitor.maxCpus || monitor.availMemory != monitor.maxMemory)
}
