# Usage: awk -f introns.awk GENOME.fa TRANSCRIPTS.gtf, with the GTF of build-splice-graph --export-gtf.
# Prints each annotated intron as contig, first base, last base and strand, under the genome's name
# for the contig. Aligners ignore or refuse an intron on a contig that they do not know.

BEGIN { FS = OFS = "\t" }

NR == FNR {
    if (substr($0, 1, 1) != ">") {
        size[contig] += length($0)
        next
    }
    contig = substr($0, 2)
    sub(/[ \t\r].*/, "", contig)
    size[contig] = 0
    alias[bare(contig)] = contig
    next
}

$3 == "transcript" { last = 0 }

$3 == "exon" {
    if (last && $4 > last + 1) add($1, last + 1, $4 - 1, $7)
    last = $5
}

END {
    if (outside && !kept) {
        print "error: no annotated intron lies in the genome; the annotation has the contig '" example "' and the genome '" contig "'" > "/dev/stderr"
        exit 1
    }
    if (outside) print "prepare-genome: warning: " outside " annotated introns lie outside the genome, as on '" example "'" > "/dev/stderr"
}

function add(name, first, last, strand,    own) {
    if (seen[name, first, last, strand]++) return
    own = name in size ? name : alias[bare(name)]
    if (own != "" && last < size[own]) {
        print own, first, last, strand
        kept++
    } else {
        example = name
        outside++
    }
}

# chr1 and 1 are one contig, and so are chrM and MT.
function bare(name) {
    name = tolower(name)
    sub(/^chr/, "", name)
    return name == "mt" ? "m" : name
}
