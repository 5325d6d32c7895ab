"""Estimates of isoform shares, and their error against a truth."""

from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from harness import Bench, number, read_table

MIN_FRAGMENTS = 20

Shares = dict[str, float]


def estimate(bench: Bench, graph: Path, bam: Path, name: str) -> tuple[Path, Path]:
    """The isoform tables of the default and of the casper model."""
    bench.tool("count-exon-paths", "--graph", graph, "--bam", bam, "--prefix", name)
    bench.tool("estimate-fraglen", "--library", f"{name}.library.json", "--prefix", name)
    inputs = (
        "--graph",
        graph,
        "--paths",
        f"{name}.paths.tsv.gz",
        "--fraglen",
        f"{name}.fraglen.json",
    )
    bench.tool("quantify", *inputs, "--prefix", name)
    bench.tool("quantify", *inputs, "--model", "casper", "--prefix", f"{name}.casper")
    return bench.work / f"{name}.isoforms.tsv", bench.work / f"{name}.casper.isoforms.tsv"


def testable(truth: list[dict[str, str]]) -> Shares:
    """The true shares in genes with several isoforms and enough fragments."""
    isoforms = Counter(row["gene_id"] for row in truth)
    fragments: Counter[str] = Counter()
    for row in truth:
        fragments[row["gene_id"]] += int(row["fragments"])
    return {
        row["transcript_id"]: float(row["psi"])
        for row in truth
        if isoforms[row["gene_id"]] > 1 and fragments[row["gene_id"]] >= MIN_FRAGMENTS
    }


def shares(abundances: Shares, genes: dict[str, str]) -> Shares:
    """Each transcript's share of its gene; equal shares in a gene that has nothing."""
    totals: Shares = defaultdict(float)
    for transcript, gene in genes.items():
        totals[gene] += abundances[transcript]
    isoforms = Counter(genes.values())
    return {
        t: abundances[t] / totals[g] if totals[g] else 1 / isoforms[g] for t, g in genes.items()
    }


def column(table: Path, name: str) -> Shares:
    return {row["transcript_id"]: number(row[name]) for row in read_table(table)}


def rmse(estimates: Shares, truth: Shares) -> float:
    return float(np.sqrt(np.mean([(estimates[t] - psi) ** 2 for t, psi in truth.items()])))


def coverage(table: Path, truth: Shares) -> float:
    """The share of the intervals that hold the truth."""
    low, high = column(table, "psi_low"), column(table, "psi_high")
    return sum(low[t] <= psi <= high[t] for t, psi in truth.items()) / len(truth)
