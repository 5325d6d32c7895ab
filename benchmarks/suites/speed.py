"""Time and memory of the way from annotation and BAM to isoforms, beside the peers."""

from collections.abc import Callable

import human
from harness import THREADS, Bench, Usage

REPEATS = 3


def run(bench: Bench) -> None:
    gtf, bam = human.annotation(bench), human.standard_sample(bench)
    gffread = best(lambda: bench.command("gffread", "-T", "-o", "human.gffread.gtf", gtf))
    build = best(lambda: bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "human"))
    ratio(bench, "build-splice-graph", build.wall, "gffread -T", gffread.wall, 1)
    memory(bench, "build-splice-graph", build, 1500)

    graph = ("--graph", "human.graph.json.gz")
    samtools = best(lambda: bench.command("samtools", "view", "-c", f"-@{THREADS}", bam))
    count = best(lambda: bench.tool("count-exon-paths", *graph, "--bam", bam, "--prefix", "s"))
    ratio(bench, "count-exon-paths", count.wall, "samtools view -c -@2", samtools.wall, 1.5)
    memory(bench, "count-exon-paths", count, 1000)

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
    ratio(
        bench,
        "count, fraglen, casper model",
        before + casper.wall,
        "featureCounts",
        subread.wall,
        1,
    )
    ratio(
        bench,
        "count, fraglen, default model",
        before + default.wall,
        "stringtie -e",
        stringtie.wall,
        0.25,
    )
    bench.figure("quantify, default model", f"{default.wall:.1f} s, {default.megabytes:.0f} MB")

    # The same fragments four times over, as lanes: more depth, and no new paths to remember.
    lanes = [bench.work / f"lane{lane}.bam" for lane in range(4)]
    for lane in lanes:
        lane.unlink(missing_ok=True)
        lane.symlink_to(bam)
    deep = bench.tool("count-exon-paths", *graph, "--bam", *lanes, "--prefix", "deep")
    memory(bench, "count-exon-paths at four times the depth", deep, 1000)


def best(command: Callable[[], Usage]) -> Usage:
    """The quickest of a few runs, which is the one that the machine disturbed least."""
    return min((command() for _ in range(REPEATS)), key=lambda usage: usage.wall)


def ratio(bench: Bench, what: str, ours: float, peer: str, theirs: float, most: float) -> None:
    measured = f"{ours / theirs:.2f}× ({ours:.1f} s against {theirs:.1f} s)"
    bench.target(f"{what}, time", measured, f"at most {most}× `{peer}`", ours <= most * theirs)


def memory(bench: Bench, what: str, usage: Usage, most: int) -> None:
    measured = f"{usage.megabytes:.0f} MB"
    bench.target(f"{what}, memory", measured, f"at most {most} MB", usage.megabytes <= most)
