"""The PSI models on reads with stacks and empty positions, by the measures of Kakaradov et al."""

import gzip
import random

import numpy as np

from harness import Bench, read_table
from suites import _events as events
from suites._events import JUNCTION_MODELS, MODELS

GENES = 600
BINS = (np.arange(100) + 0.5) / 100
TARGET_SD = 0.05
# A posterior gets this much of the uniform distribution, so that KL divergences are finite.
FLOOR = 1e-6
MEASURES = ("variation", "CDF distance", "KL", "weighted L½")


def run(bench: Bench) -> None:
    events.write_genes(bench.work / "genes.gtf", ["SE"], GENES)
    bench.tool("build-splice-graph", "--gtf", "genes.gtf", "--prefix", "genes")
    bench.tool(
        "simulate-reads",
        *("--gtf", "genes.gtf", "--fragments", 600_000, "--concentration", 1, "--read-length", 50),
        *("--empty-positions", 0.6, "--stacks", 0.02, "--prefix", "stacks"),
    )
    events.count(bench, "genes", "stacks.bam", "stacks")
    molecules = events.simulated_molecules(bench.work / "stacks.truth.tsv")
    ids = [row["event_id"] for row in read_table(bench.work / "genes.events.tsv")]
    truth = dict(zip(ids, events.true_psi(bench.work / "genes.events.tsv", molecules)))
    found = {model: posteriors(bench, model) for model in MODELS}
    scores = {
        model: np.mean([errors(found[model][id], truth[id]) for id in found["native"]], axis=0)
        for model in MODELS
    }
    split(bench)
    ratios = {model: consistency(bench, model) for model in JUNCTION_MODELS}
    for model in MODELS:
        what = f"{model}: {', '.join(MEASURES)}; consistency"
        value = ", ".join(f"{score:.3f}" for score in scores[model])
        value += f"; {ratios[model]:.1f}" if model in ratios else ""
        if model in ("bootstrap", "robust"):
            better = all(scores[model] < scores["native"]) and ratios[model] > ratios["native"]
            bench.target(what, value, "better than native by each", better)
        else:
            bench.figure(what, value)


def posteriors(bench: Bench, model: str, *options: object) -> dict[str, np.ndarray]:
    events.estimate(bench, "genes", "stacks", model, "--posterior", *options)
    return {
        row["event_id"]: (1 - FLOOR) * np.array(row["posterior"].split(","), float)
        + FLOOR / len(BINS)
        for row in read_table(bench.work / f"stacks.{model}.psi-posterior.tsv.gz")
    }


def errors(posterior: np.ndarray, psi: float) -> list[float]:
    target = np.exp(-(((BINS - psi) / TARGET_SD) ** 2) / 2)
    target /= target.sum()
    return [
        np.abs(posterior - target).sum(),
        np.abs(np.cumsum(posterior - target)).max(),
        target @ np.log(target / posterior),
        posterior @ np.sqrt(np.abs(BINS - psi)),
    ]


def split(bench: Bench) -> None:
    """Writes the junctions twice, each time with the reads of one random half of the positions."""
    first = set(random.Random(1).sample(range(1, 50), 25))
    with gzip.open(bench.work / "stacks.junctions.tsv.gz", "rt") as text:
        lines = [line.rstrip("\n").split("\t") for line in text]
    for half in (True, False):
        with (bench.work / f"{half}.junctions.tsv").open("w") as out:
            for *cells, last in lines:
                if len(cells) > 1 and ":" in last:
                    items = last.split(",")
                    last = ",".join(i for i in items if (int(i.split(":")[0]) in first) == half)
                if last:
                    print(*cells, last, sep="\t", file=out)


def consistency(bench: Bench, model: str) -> float:
    """The mean KL divergence between halves of different events, over that within an event."""
    halves = [posteriors(bench, model, "--junctions", f"{h}.junctions.tsv") for h in (True, False)]
    one, other = (np.array([half[id] for id in halves[0] if id in halves[1]]) for half in halves)
    divergence = (one * np.log(one)).sum(axis=1)[:, None] - one @ np.log(other).T
    within = np.eye(len(one), dtype=bool)
    return float(divergence[~within].mean() / divergence[within].mean())
