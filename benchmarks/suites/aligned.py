"""Accuracy of isoform shares when HISAT2 aligns the simulated reads."""

from itertools import pairwise
from pathlib import Path

import gene_sets
import human
import peers
from harness import THREADS, Bench, read_table
from suites._isoforms import column, coverage, estimate, rmse, shares, testable

# About the depth for each gene that 10 million pairs give on the whole human annotation.
PAIRS = {"human": 250_000, "fly": 100_000}


def run(bench: Bench) -> None:
    fly = bench.data / "fly"
    compare(bench, "human", human.part(bench, "22"), None)
    compare(bench, "fly", fly / "dm6.small.gtf", fly / "dm6.small.fa")


def compare(bench: Bench, name: str, gtf: Path, genome: Path | None) -> None:
    """Without a genome, the reads come from the virtual one."""
    source = ("--fasta", genome) if genome else ("--write-genome",)
    outputs = ("--write-fastq", "--write-transcripts", "--prefix", name)
    bench.tool("simulate-reads", "--gtf", gtf, *source, "--fragments", PAIRS[name], *outputs)
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", name)
    reads = bench.work / f"{name}.R1.fastq.gz", bench.work / f"{name}.R2.fastq.gz"
    rows = list(read_table(bench.work / f"{name}.truth.tsv"))
    truth, genes = testable(rows), {row["transcript_id"]: row["gene_id"] for row in rows}

    transcripts, label = bench.work / f"{name}.transcripts.fa", f"aligned_{name}"
    errors = {
        peer.__name__: rmse(shares(peer(bench, transcripts, reads, label), genes), truth)
        for peer in (peers.salmon, peers.kallisto)
    }
    others = ", ".join(f"{peer} {error:.4f}" for peer, error in errors.items())
    bench.figure(f"{name}: RMSE of the peers on {len(truth):,} isoforms", others)

    index = hisat2_index(bench, name, genome or bench.work / f"{name}.genome.fa")
    sites = splice_sites(gtf, bench.work / f"{name}.sites.txt")
    alignments = {
        "true alignments": bench.work / f"{name}.bam",
        "HISAT2 with known introns": hisat2(
            bench, index, reads, "known", "--known-splicesite-infile", sites
        ),
        "HISAT2 without them": hisat2(bench, index, reads, "unguided"),
    }
    for what, bam in alignments.items():
        table, _ = estimate(bench, bench.work / f"{name}.graph.json.gz", bam, bam.stem)
        error = rmse(shares(column(table, "tpm"), genes), truth)
        gain = 1 - error / min(errors.values())
        value = f"{error:.4f}, {gain:.1%} below; intervals cover {coverage(table, truth):.1%}"
        bench.target(f"{name}: RMSE with {what}", value, "below the better peer", gain > 0)


def splice_sites(gtf: Path, out: Path) -> Path:
    """The introns for HISAT2: the exonic base on either side, counted from 0."""
    sites = set()
    for gene in gene_sets.read_genes(gtf):
        for exons in gene.transcripts.values():
            introns = pairwise(sorted(exons))
            sites |= {(gene.contig, a[1] - 1, b[0] - 1, gene.strand) for a, b in introns}
    out.write_text("".join("\t".join(map(str, site)) + "\n" for site in sorted(sites)))
    return out


def hisat2_index(bench: Bench, name: str, genome: Path) -> Path:
    index = bench.inputs / f"hisat2.{name}"
    if not (index / "done").exists():
        index.mkdir(exist_ok=True)
        bench.command("hisat2-build", "-p", THREADS, genome, index / name)
        (index / "done").touch()
    return index / name


def hisat2(bench: Bench, index: Path, reads: tuple[Path, Path], kind: str, *extra: object) -> Path:
    sam = bench.work / f"{index.name}-{kind}.sam"
    inputs = ("-x", index, "-1", reads[0], "-2", reads[1])
    bench.command("hisat2", "-p", THREADS, "--reorder", *inputs, *extra, "-S", sam)
    return sam
