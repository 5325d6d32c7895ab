// Tells a site's own parameters, such as max_cpus, from mistakes.

// A name that the pipeline lacks is a fault if it is nearly one of ours, or if the user gave it and
// no config file knows it. The others belong to the site's config, and are only listed.
def faultsOfUnknown(given, known) {
    def unknown = given.findAll { name -> !(name in known) }
    def faults = unknown.collectEntries { name -> [(name): faultOfName(name, known)] }
    def ignored = unknown.findAll { name -> !faults[name] }
    if (ignored) {
        log.info("Parameters of the site's config, which isopath does not use: ${ignored.join(', ')}")
    }
    return faults.values().findAll().toList()
}

def faultOfName(name, known) {
    def meant = known.find { ours -> isSlipFor(name.toLowerCase().replace('-', '_'), ours) }
    if (meant) {
        return "--${name} is not a parameter (did you mean --${meant}?)"
    }
    return isFromUser(name) && !isInSiteConfig(name) ? "--${name} is not a parameter" : null
}

// Whether a config file reads or sets it, as a site's may do with --project.
def isInSiteConfig(name) {
    def word = "\\Q${name}\\E"
    def use = "params\\.${word}\\b|params\\s*\\{[^}]*\\b${word}\\s*="
    return workflow.configFiles.any { config -> (config.text =~ use).find() }
}

// Whether it stands on the command line, or in the file of -params-file.
def isFromUser(name) {
    def listed = workflow.commandLine.findAll(/-params-file[ =]'?([^\s']+)/) { _all, path -> file(path, glob: false) }
    def texts = [workflow.commandLine] + listed.findAll { path -> path.exists() }.collect { path -> path.text }
    // Nextflow turns --min-reads into minReads.
    def words = "(\\Q${name}\\E|\\Q${name.replaceAll('([A-Z])', '-$1').toLowerCase()}\\E)"
    return (texts.join('\n') =~ "--${words}(?![\\w-])|(?<![\\w-])${words}[\"']?\\s*:").find()
}

// One wrong, missing, added or swapped letter; in a long name, two.
def isSlipFor(name, ours) {
    return isWithinEdits(name, ours, ours.size() > 6 ? 2 : 1)
}

def isWithinEdits(a, b, edits) {
    if (!a || !b) {
        return a.size() + b.size() <= edits
    }
    if (a[0] == b[0]) {
        return isWithinEdits(a.drop(1), b.drop(1), edits)
    }
    def skips = [[1, 1], [1, 0], [0, 1]] + (a.take(2) == b.take(2).reverse() ? [[2, 2]] : [])
    return edits > 0 && skips.any { skip -> isWithinEdits(a.drop(skip[0]), b.drop(skip[1]), edits - 1) }
}
