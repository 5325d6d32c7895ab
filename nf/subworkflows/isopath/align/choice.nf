// Chooses the aligners before any work starts.

// The plan with an aligner for each sample that has no alignments.
def withAligners(plan, options) {
    def for_short = options.aligner ?: options.hisat2_index ? 'hisat2' : 'star'
    def samples = plan.samples.collect { sample ->
        sample + [aligner: !sample.fastqs ? '' : for_short != 'minimap2' && hasLongReads(sample) ? 'minimap2' : for_short]
    }
    def unaligned = samples.find { sample -> sample.aligner }
    def paired = samples.find { sample -> sample.aligner == 'minimap2' && sample.fastqs.first().size() == 2 }
    if (unaligned && options.cell_tag) {
        error("Sample '${unaligned.name}' has only FASTQ files, and --cell_tag needs alignments with barcodes, as from STARsolo or Cell Ranger")
    }
    if (unaligned && !options.fasta) {
        error("Sample '${unaligned.name}' has only FASTQ files, and aligning them needs --fasta")
    }
    if (paired) {
        error("Sample '${paired.name}' has paired reads, and --aligner minimap2 is for long ones")
    }
    return plan + [samples: samples]
}

// The programs that a plan's aligners need.
def alignerPrograms(plan) {
    def programs = [star: ['STAR', 'samtools'], hisat2: ['hisat2', 'samtools'], minimap2: ['minimap2', 'samtools']]
    return plan.samples.collectMany { sample -> programs[sample.aligner] ?: [] }.unique()
}

// Short-read instruments stop at about 500 bases. The first 1,000 reads tell.
def hasLongReads(sample) {
    def lane = sample.fastqs.first()
    return lane.size() == 1 && firstLines(lane.first(), 4000).collate(4).any { read -> read.size() > 1 && read[1].size() > 500 }
}

// A file that cannot be read has no lines here; CHECK_FASTQ says what is wrong with it.
def firstLines(path, count) {
    def lines = []
    try {
        def gzipped = path.withInputStream { bytes -> bytes.read() == 0x1f }
        path.withInputStream { bytes ->
            def text = (gzipped ? new java.util.zip.GZIPInputStream(bytes) : bytes).newReader('ISO-8859-1')
            text.lines().limit(count).forEach { line -> lines.add(line) }
        }
    }
    catch (Exception e) {
        log.debug("Cannot read the start of ${path}: ${e}")
    }
    return lines
}
