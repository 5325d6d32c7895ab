"""Time and memory of the way from annotation and BAM to isoforms, beside the peers."""

from collections.abc import Callable
from functools import partial

import human
from harness import ROOT, THREADS, Bench, Usage

REPEATS = 3


def run(bench: Bench) -> None:
    start(bench)
    gtf, bam = human.annotation(bench), human.standard_sample(bench)
    gffread = best(lambda: bench.command("gffread", "-T", "-o", "human.gffread.gtf", gtf))
    build = best(lambda: bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "human"))
    bench.ratio("build-splice-graph", build.wall, "gffread -T", gffread.wall, 1)
    memory(bench, "build-splice-graph", build, 1500)

    graph = ("--graph", "human.graph.json.gz")
    samtools = best(lambda: bench.command("samtools", "view", "-c", f"-@{THREADS}", bam))
    count = best(lambda: bench.tool("count-exon-paths", *graph, "--bam", bam, "--prefix", "s"))
    bench.ratio("count-exon-paths", count.wall, "samtools view -c -@2", samtools.wall, 1.25)
    memory(bench, "count-exon-paths", count, 1000)
    genome = ("--fasta", human.genome(bench), "--prefix", "genome")
    biased = best(lambda: bench.tool("count-exon-paths", *graph, "--bam", bam, *genome))
    bench.ratio("count-exon-paths --fasta", biased.wall, "samtools", samtools.wall, 1.6)

    fraglen = best(
        lambda: bench.tool("estimate-fraglen", "--library", "s.library.json", "--prefix", "s")
    )
    inputs = (*graph, "--paths", "s.paths.tsv.gz", "--fraglen", "s.fraglen.json", "--prefix", "s")
    casper = best(lambda: bench.tool("quantify", *inputs, "--model", "casper"))
    default = best(lambda: bench.tool("quantify", *inputs))
    pairs = ("-p", "--countReadPairs", "-T", THREADS)
    subread = bench.command("featureCounts", *pairs, "-a", gtf, "-o", "featurecounts.txt", bam)
    stringtie = bench.command(
        "stringtie", "-e", "-p", THREADS, "-G", gtf, "-o", "stringtie.gtf", bam
    )
    before = count.wall + fraglen.wall
    bench.ratio("the casper chain", before + casper.wall, "featureCounts", subread.wall, 1)
    bench.ratio("the default chain", before + default.wall, "featureCounts", subread.wall, 0.8)
    bench.ratio("the default chain", before + default.wall, "stringtie -e", stringtie.wall, 0.25)
    bench.figure("quantify, default model", f"{default.wall:.1f} s, {default.megabytes:.0f} MB")


def start(bench: Bench) -> None:
    """The slowest tool to print its help, as built and as unpacked from the archive."""
    (archive,) = (ROOT / "target").glob("isopath-*.tar.gz")
    bench.command("tar", "-xzf", archive, "--strip-components", 1)
    for what, home in {"with": ROOT / "target/dist", "without": bench.work}.items():
        wall = max(
            best(partial(bench.command, tool, "--help")).wall for tool in (home / "bin").iterdir()
        )
        bench.target(f"start {what} archived classes", f"{wall:.2f} s", "0.4 s", wall <= 0.4)


def best(command: Callable[[], Usage]) -> Usage:
    """The quickest of a few runs, which is the one that the machine disturbed least."""
    return min((command() for _ in range(REPEATS)), key=lambda usage: usage.wall)


def memory(bench: Bench, what: str, usage: Usage, most: int) -> None:
    measured = f"{usage.megabytes:.0f} MB"
    bench.target(f"{what}, memory", measured, f"at most {most} MB", usage.megabytes <= most)
