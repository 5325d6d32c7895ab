"""One sample at ten times the usual depth, with one very deep gene, and in other orders."""

from pathlib import Path

import gene_sets
import human
from harness import THREADS, Bench, Usage

# From the BAM $0 to $1. The BAM itself serves shuf as a seeded source of random bytes.
ORDERS = {
    "name-sorted": f'samtools sort -n -m 2G -@{THREADS} -l 1 -O bam -o "$1" "$0"',
    "shuffled": '{ samtools view -H "$0"; samtools view "$0" | shuf --random-source="$0"; }'
    ' | samtools view -b -1 -o "$1"',
}

Steps = dict[str, Usage]


def run(bench: Bench) -> None:
    graph, bam = human.graph(bench), human.standard_sample(bench)
    usual = chain(bench, graph, "usual", bam)
    for tool, usage in usual.items():
        bench.figure(
            f"{tool}, 10 million pairs", f"{usage.cpu:.1f} CPU s, {usage.megabytes:.0f} MB"
        )

    deep = human.sample(bench, "human-deep", "--fragments", 10 * human.PAIRS)
    compare(bench, "100 million pairs", chain(bench, graph, "deep", deep), usual, 10)
    skewed = chain(bench, graph, "skewed", bam, one_gene(bench))
    compare(bench, "a fifth of the reads in one gene", skewed, usual, 1.25)

    for order, command in ORDERS.items():
        usage = count(bench, graph, order, reordered(bench, bam, order, command))
        growth = usage.cpu / usual["count-exon-paths"].cpu
        value = f"{usage.cpu:.1f} CPU s ({growth:.1f}×), {usage.megabytes:.0f} MB"
        paths = [(bench.work / f"{name}.paths.tsv.gz").read_bytes() for name in ("usual", order)]
        bench.target(f"count-exon-paths, {order}", value, "the same counts", paths[0] == paths[1])


def reordered(bench: Bench, bam: Path, order: str, command: str) -> Path:
    out = bench.inputs / f"{bam.stem}.{order}.bam"
    if not out.exists():
        unfinished = out.with_suffix(".part")
        bench.command("bash", "-o", "pipefail", "-c", command, bam, unfinished)
        unfinished.rename(out)
    return out


def one_gene(bench: Bench) -> Path:
    """A quarter as many pairs again, all from the coding gene with the most isoforms."""
    gene = max(gene_sets.coding_genes(bench), key=lambda gene: len(gene.transcripts))
    bench.figure("the deep gene", f"{gene.name}, with {len(gene.transcripts)} isoforms")
    gene_sets.build_graph(bench, "gene", [gene])
    options = ("--gtf", "gene.gtf", "--fragments", human.PAIRS // 4)
    bench.tool("simulate-reads", *options, "--prefix", "gene")
    return bench.work / "gene.bam"


def count(bench: Bench, graph: Path, name: str, *lanes: Path) -> Usage:
    inputs = ("--graph", graph, "--bam", *lanes, "--sample", "sample")
    return bench.tool("count-exon-paths", *inputs, "--prefix", name)


def chain(bench: Bench, graph: Path, name: str, *lanes: Path) -> Steps:
    paths = ("--graph", graph, "--paths", f"{name}.paths.tsv.gz")
    counts = (*paths, "--fraglen", f"{name}.fraglen.json")
    later: dict[str, tuple[object, ...]] = {
        "estimate-fraglen": ("--library", f"{name}.library.json"),
        "quantify": counts,
        "estimate-psi": (*counts, "--junctions", f"{name}.junctions.tsv.gz"),
    }
    steps = {"count-exon-paths": count(bench, graph, name, *lanes)}
    return steps | {tool: bench.tool(tool, *args, "--prefix", name) for tool, args in later.items()}


def compare(bench: Bench, what: str, steps: Steps, usual: Steps, reads: float) -> None:
    """No step may grow faster than the reads, beyond the tenth by which runs vary."""
    for tool, usage in steps.items():
        time, memory = usage.cpu / usual[tool].cpu, usage.megabytes / usual[tool].megabytes
        value = f"{usage.cpu:.1f} CPU s ({time:.2f}×), {usage.megabytes:.0f} MB ({memory:.2f}×)"
        most = 1.1 * reads
        bench.target(f"{tool}, {what}", value, f"at most {most:.3g}×", max(time, memory) <= most)
