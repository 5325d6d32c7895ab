#!/usr/bin/env nextflow

// The way in for `nextflow run <git URL>`. The pipeline is in nf/.

include { ISOPATH ; shouldRun } from './nf/main'
include { buildToolsIfNeeded } from './nf/subworkflows/local/programs'

workflow {
    if (shouldRun(params)) {
        buildToolsIfNeeded(projectDir)
        ISOPATH(params)
    }
}
