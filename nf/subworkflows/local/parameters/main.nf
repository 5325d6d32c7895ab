// The help and the checks of the parameters, both from nextflow_schema.json.

include { faultsOfUnknown } from './unknown'

def helpText() {
    def schema = readSchema()
    def sections = schema['$defs'].values().collect { section ->
        def lines = section.properties.collect { name, rule ->
            def flag = rule.type == 'boolean' ? "--${name}" : "--${name} <${rule.format ?: rule.type}>"
            def note = name in section.required ? ' Required.' : rule.default ? " Default: ${rule.default}." : ''
            "  ${flag.padRight(34)} ${rule.description}${note}"
        }
        "${section.title}:\n${lines.join('\n')}"
    }
    def usage = 'Usage: isopath run --input samples.csv --gtf genes.gtf --outdir results [-resume]'
    return ([schema.description, usage] + sections).join('\n\n')
}

// Stops the run with a list of all that is wrong with the parameters.
def checkParameters(given) {
    def sections = readSchema()['$defs'].values()
    def rules = readRules()
    def missing = sections.collectMany { section -> section.required ?: [] }.findAll { name -> !given[name] }
    def faults = faultsOfUnknown(given.keySet(), rules.keySet()) +
        missing.collect { name -> "--${name} is required" } +
        rules.findResults { name, rule -> given[name] == null ? null : faultOf(name, given[name], rule) }
    if (isSet(given.sequence_bias) && !given.fasta) {
        faults += '--sequence_bias needs --fasta'
    }
    def needs = [cell_tag: 'single_cell', umi_tag: 'single_cell', barcodes: 'cell_tag', cell_sheet: 'cell_tag', conservation: 'fasta']
    faults += needs.findResults { name, other -> isGiven(given[name]) && !isGiven(given[other]) ? "--${name} needs --${other}" : null }
    if (faults) {
        error("${faults.join('; ')}; see --help")
    }
}

// A parameter's usedBy names the processes that act on it. The sheet may call for none of them.
// A run that has failed has not reached all of its steps, and gets no such warning.
def warnOfUnused(given, processes) {
    def sound = nextflow.Global.session.isSuccess()
    readRules().each { name, rule ->
        if (sound && rule.usedBy && isGiven(given[name]) && rule.usedBy.disjoint(processes)) {
            log.warn("--${name} had no effect, since this run has no step ${rule.usedBy.join(' or ')}")
        }
    }
}

// The parameters that were set and bear on the results, for the report. A file is given by its name.
def statedOptions(given) {
    def silent = ['input', 'outdir', 'registry', 'multiqc', 'multiqc_args', 'report_args']
    return readRules()
        .findAll { name, _rule -> !(name in silent) && isGiven(given[name]) }
        .collect { name, rule ->
            def value = given[name].toString()
            rule.type == 'boolean' ? "--${name}" : "--${name} '${rule.format ? value.tokenize('/').last() : value}'"
        }
        .join(' ')
}

def isGiven(value) {
    return value && value.toString() != 'false'
}

// Under the strict parser, a switch on the command line is the text 'true' or 'false'.
def isSet(value) {
    return value.toString() == 'true'
}

// The file that a parameter names, or the empty list by which a process is given no file.
def optionalFile(value) {
    return value ? file(value.toString(), glob: false) : []
}

// Of a remote file, only its existence is asked.
def isFile(path) {
    return path.scheme == 'file' ? path.isFile() : path.exists()
}

def readSchema() {
    return new groovy.json.JsonSlurper().parseText(file("${moduleDir}/../../../nextflow_schema.json", glob: false).text)
}

def readRules() {
    return readSchema()['$defs'].values().collectEntries { section -> section.properties }
}

def faultOf(name, value, rule) {
    def text = value.toString()
    if (rule.type == 'boolean') {
        return text in ['true', 'false'] ? null : "--${name} takes no value, and was given '${text}' (write --${name}=true)"
    }
    if (text == 'true') {
        return "--${name} needs a value (write --${name}='...' if the value starts with a hyphen)"
    }
    if (rule.pattern && !(text ==~ rule.pattern)) {
        return "--${name} '${text}' ${rule.errorMessage}"
    }
    if (rule.format == 'file-path' && !isFile(optionalFile(text))) {
        return "--${name} '${text}' is not a file"
    }
    if (rule.exists && !optionalFile(text).exists()) {
        return "--${name} '${text}' does not exist"
    }
    if (rule.format == 'file-path-pattern' && !files(text).any { path -> path.isFile() }) {
        return "--${name} '${text}' matches no file"
    }
    return null
}
