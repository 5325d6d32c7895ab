"""Accuracy, coverage and speed of dice-fit, after the simulations of Huang and Sanguinetti."""

from collections import defaultdict
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import gene_sets
from gene_sets import Gene
from harness import Bench, Usage, number, read_table

TIMES = np.arange(8)
DEPTHS = (50, 100, 200, 400, 800, 1600)
GENES = 60
SPEED_GENES = 11_000
SPEED_DEPTH = 100
THETA1 = 3

Matrix = NDArray[np.float64]
Truth = dict[str, Matrix]


def gaussian_process(rng: np.random.Generator, isoforms: int) -> Matrix:
    kernel = THETA1 * np.exp(-0.5 * (np.subtract.outer(TIMES, TIMES) / (TIMES[-1] / 3)) ** 2)
    return rng.multivariate_normal(np.zeros(len(TIMES)), kernel, isoforms)


def first_order(rng: np.random.Generator, isoforms: int) -> Matrix:
    """Each latent value relaxes to another, with a half-life of 0.5 to 3.5 steps."""
    start, end = rng.normal(0, np.sqrt(THETA1), (2, isoforms, 1))
    return np.asarray(end + (start - end) * np.exp(-rng.uniform(0.2, 1.4, (isoforms, 1)) * TIMES))


DYNAMICS = {"gaussian-process": gaussian_process, "first-order": first_order}


def run(bench: Bench) -> None:
    genes = gene_sets.coding_genes(bench)
    accuracy(bench, gene_sets.spread(genes, GENES))
    speed(bench, gene_sets.spread(genes, SPEED_GENES))


def accuracy(bench: Bench, genes: list[Gene]) -> None:
    """One course holds a copy of the genes for each kind of dynamics and each depth."""
    cells = {f"{kind}-{depth}": (kind, depth) for kind in DYNAMICS for depth in DEPTHS}
    copies = [(gene.copy(label), *cell) for label, cell in cells.items() for gene in genes]
    truth = simulate(bench, "depths", copies)
    fit(bench, "depths", "joint")
    fit(bench, "depths", "separate", "--separate")
    joint, separate = (
        score(bench.work / f"{name}.dice.tsv", truth) for name in ("joint", "separate")
    )
    for label, (kind, depth) in cells.items():
        (error, covered), alone = joint[label], separate[label][0]
        what = f"{kind}, {depth} reads per kilobase"
        bench.target(
            f"mean absolute error, {what}", f"{error:.4f}", f"below {alone:.4f}", error < alone
        )
        bench.target(f"coverage, {what}", f"{covered:.1%}", "90–97%", 0.90 <= covered <= 0.97)


def speed(bench: Bench, genes: list[Gene]) -> None:
    truth = simulate(bench, "human", [(gene, "gaussian-process", SPEED_DEPTH) for gene in genes])
    usage = fit(bench, "human", "human")
    bench.target(
        f"CPU time, {len(genes):,} genes with {len(truth):,} isoforms at {len(TIMES)} times",
        f"{usage.cpu:.0f} s ({usage.megabytes:.0f} MB)",
        "at most 300 s",
        usage.cpu <= 300,
    )


def simulate(bench: Bench, name: str, genes: list[tuple[Gene, str, int]]) -> Truth:
    """Counts a course of genes, each with its dynamics and depth; returns the true shares."""
    rng = np.random.default_rng(1)
    graph = gene_sets.build_graph(bench, name, (gene for gene, _, _ in genes))
    truth: Truth = {}
    molecules: Truth = {}
    reads = np.zeros(len(TIMES))
    for gene, kind, depth in genes:
        weights = np.exp(DYNAMICS[kind](rng, len(gene.transcripts)))
        for transcript, length, psi in zip(
            gene.transcripts, gene.lengths(), weights / weights.sum(axis=0)
        ):
            truth[transcript], molecules[transcript] = psi, depth * psi
            reads += depth * psi * length / 1000
    for time in TIMES:
        sample = f"{name}{time}"
        present = {transcript: course[time] for transcript, course in molecules.items()}
        options = ("--fragments", round(reads[time] / 2), "--seed", time)
        bam = gene_sets.simulate(bench, graph, sample, present, *options)
        gene_sets.count(bench, graph, bam, sample)
        bam.unlink()
    rows = "".join(f"{name}{time},{time}\n" for time in TIMES)
    (bench.work / f"{name}.csv").write_text("sample,time\n" + rows)
    return truth


def fit(bench: Bench, name: str, prefix: str, *options: object) -> Usage:
    return bench.tool(
        "dice-fit",
        *("--samples", f"{name}.csv", "--graph", f"{name}.graph.json.gz"),
        *("--paths", *(f"{name}{time}.paths.tsv.gz" for time in TIMES)),
        *("--fraglen", *(f"{name}{time}.fraglen.json" for time in TIMES)),
        *(*options, "--prefix", prefix),
    )


def score(table: Path, truth: Truth) -> dict[str, Matrix]:
    """The mean absolute error and the coverage in each copy of the genes."""
    results = defaultdict(list)
    for row in read_table(table):
        psi, low, high = (number(row[column]) for column in ("psi", "psi_low", "psi_high"))
        true = truth[row["transcript_id"]][int(row["time"])]
        if not np.isnan(psi):
            results[row["gene_id"].split(".")[0]].append((abs(psi - true), low <= true <= high))
    return {label: np.mean(pairs, axis=0) for label, pairs in results.items()}
