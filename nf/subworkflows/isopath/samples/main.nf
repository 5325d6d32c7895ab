include { CHECK_SAMPLES } from '../../../modules/isopath/check_samples'

// Checks the sample sheet. All later steps wait for its plan.
workflow SAMPLES {
    take:
    sheet // file
    contrasts // file, or []

    main:
    // A task in a container or on another file system sees only its own inputs.
    def visible = !workflow.containerEngine && sheet.scheme == 'file' && workflow.workDir.scheme == 'file'
    CHECK_SAMPLES([[id: 'samples'], sheet], contrasts, visible ? sheet.parent.toString() : '', !visible)

    emit:
    CHECK_SAMPLES.out.plan.map { _meta, json -> readPlan(json, sheet) } // value: the plan of check-samples, with files in place of paths
}

// What counting needs of a sample. It leaves out the design, so that a new design counts nothing again.
def countingRow(sample) {
    return [[id: sample.id], sample.bams, sample.vcf, sample.name, sample.strandedness, sample.vcf_sample]
}

// The files are looked at here too, since the check may have been cached or unable to see them.
// A check that cannot see them leaves its own faults in the plan, so that one error has all.
def readPlan(json, sheet) {
    def plan = new groovy.json.JsonSlurperClassic().parseText(json.getText('UTF-8'))
    def samples = plan.samples.withIndex().collect { sample, position ->
        sample + [
            position: position,
            bams: sample.bams.collect { bam -> locate(bam, sheet) },
            fastqs: sample.fastqs.collect { lane -> lane.collect { mate -> locate(mate, sheet) } },
            junctions: sample.junctions ? locate(sample.junctions, sheet) : [],
            vcf: sample.vcf ? locate(sample.vcf, sheet) : [],
        ]
    }
    def faults = samples.collectMany { sample ->
        [sample.bams, sample.fastqs, sample.junctions, sample.vcf].flatten().findResults { path ->
            def fault = faultOfFile(path)
            fault ? "sample '${sample.name}' names ${path.toUriString()}, which ${fault}" : null
        }
    }
    if (plan.faults || faults) {
        error(plan.faults ? ([plan.faults] + faults).join('; ') : "${sheet.name}: ${faults.join('; ')}")
    }
    // Either all samples have junctions in place of reads, or none has.
    return plan + (samples.any { sample -> sample.junctions } ? [samples: [], junction_samples: samples] : [samples: samples, junction_samples: []])
}

// Of a remote file, only its existence is asked.
def faultOfFile(path) {
    if (!path.exists()) {
        return 'does not exist'
    }
    // Nextflow quotes the other characters of a path in its scripts, and not this one.
    if (path.toString() =~ /[$][\w{\[$@*#?-]/) {
        return 'has a $ that the shell of a task would expand; rename it'
    }
    if (path.scheme != 'file') {
        return null
    }
    return path.isDirectory() ? 'is a folder' : !path.canRead() ? 'cannot be read' : path.size() == 0 ? 'is empty' : null
}

def locate(text, sheet) {
    return text.startsWith('/') || text.contains('://') ? file(text, glob: false) : sheet.resolveSibling(text)
}
