"""Event PSI: accuracy on simulated genes and on spike-ins, and speed on a human sample."""

from pathlib import Path

import numpy as np

import human
from harness import Bench, read_table
from suites import _events as events
from suites._events import MODELS, TYPES, column, rmse

GENES_PER_TYPE = 800
FRAGMENTS = 2_500_000


def run(bench: Bench) -> None:
    simulated(bench)
    sirv(bench)
    whole_genome(bench)


def simulated(bench: Bench) -> None:
    events.write_genes(bench.work / "genes.gtf", TYPES, GENES_PER_TYPE)
    bench.tool("build-splice-graph", "--gtf", "genes.gtf", "--prefix", "genes")
    for name, layout, fraglen in (
        ("paired", (), ()),
        ("single-end", ("--single-end",), ("--mean", 250, "--sd", 50)),
    ):
        bam = bench.inputs / f"events-{name}.bam"
        if not bam.exists():
            bench.tool(
                "simulate-reads",
                *("--gtf", "genes.gtf", "--fragments", FRAGMENTS, "--expression-sd", 0),
                *("--concentration", 1, *layout, "--prefix", bam.with_suffix("")),
            )
        events.count(bench, "genes", bam, name, *fraglen)
        for model in ("path", "ratio"):
            events.estimate(bench, "genes", name, model)
        by_type(bench, name, bam.with_suffix(".truth.tsv"))


def by_type(bench: Bench, name: str, truth_file: Path) -> None:
    truth = events.true_psi(bench.work / "genes.events.tsv", events.simulated_molecules(truth_file))
    # The molecules that the drawn fragments stand for. They have the truth as their mean, and take
    # much of the sampling noise out of the bias.
    drawn = {
        row["transcript_id"]: int(row["fragments"]) / float(row["effective_length"])
        for row in read_table(truth_file)
    }
    noise = events.true_psi(bench.work / "genes.events.tsv", drawn) - truth
    rows = list(read_table(bench.work / "genes.events.tsv"))
    groups = {kind: np.array([row["type"] == kind for row in rows]) for kind in TYPES}
    groups["SE shorter than a read"] = groups["SE"] & [inner_length(row) < 100 for row in rows]
    ours, ratio = (column(bench, name, model, "psi") - truth for model in ("path", "ratio"))
    for group, chosen in groups.items():
        both = chosen & ~np.isnan(ours + ratio)
        bias, cover = float(np.nanmean((ours - noise)[chosen])), coverage(
            bench, name, truth, chosen
        )
        bench.target(
            f"{name}, {group}: bias, coverage, RMSE",
            f"{bias:+.4f}, {cover:.1%}, {rmse(ours[both]):.4f}",
            f"under 0.01, 92–97%, below the count ratio's {rmse(ratio[both]):.4f}",
            abs(bias) < 0.01 and 0.92 <= cover <= 0.97 and rmse(ours[both]) < rmse(ratio[both]),
        )


def inner_length(event: dict[str, str]) -> int:
    exons = [exon.split("-") for exon in event["inclusion_exons"].split(",")[1:-1]]
    return sum(int(end) - int(start) + 1 for start, end in exons)


def coverage(bench: Bench, name: str, truth: np.ndarray, chosen: np.ndarray) -> float:
    low, high = (column(bench, name, "path", bound) for bound in ("psi_low", "psi_high"))
    return float(np.mean(((low <= truth) & (truth <= high))[chosen & ~np.isnan(low)]))


def sirv(bench: Bench) -> None:
    data = bench.data / "sirv"
    bench.tool("build-splice-graph", "--gtf", data / "SIRV.true69.gtf", "--prefix", "sirv")
    molarity = list(read_table(data / "truth_molarity.tsv"))
    errors: dict[str, list[np.ndarray]] = {model: [] for model in MODELS}
    for sample in read_table(data / "samples.csv", ","):
        name, mix = sample["sample"], {"mix1": "mix1_E0", "mix2": "mix2_E1"}[sample["condition"]]
        molecules = {row["transcript_id"]: float(row[mix]) for row in molarity}
        truth = events.true_psi(bench.work / "sirv.events.tsv", molecules)
        events.count(bench, "sirv", data / sample["bam"], name)
        for model in MODELS:
            events.estimate(bench, "sirv", name, model)
            errors[model].append(np.abs(column(bench, name, model, "psi") - truth))
    for model in MODELS:
        bench.figure(f"SIRV, {model}: mean absolute error", f"{np.nanmean(errors[model]):.4f}")


def whole_genome(bench: Bench) -> None:
    human.graph(bench)
    bam = human.standard_sample(bench)
    counting = events.count(bench, "human", bam, "deep")
    for model in MODELS:
        usage, most = events.estimate(bench, "human", "deep", model), 1 if model == "path" else 10
        bench.target(
            f"human, {model}: time",
            f"{usage.wall / counting.wall:.2f}× ({usage.wall:.1f} s against {counting.wall:.1f} s)",
            f"at most {most}× count-exon-paths",
            usage.wall <= most * counting.wall,
        )
    molecules = events.simulated_molecules(bam.with_suffix(".truth.tsv"))
    truth = events.true_psi(bench.work / "human.events.tsv", molecules)
    ours, ratio = (column(bench, "deep", model, "psi") - truth for model in ("path", "ratio"))
    reads = sum(
        column(bench, "deep", "ratio", f"{form}_count") for form in ("inclusion", "skipping")
    )
    types = np.array([row["type"] for row in read_table(bench.work / "human.events.tsv")])
    for kind in TYPES:
        chosen = (types == kind) & (reads >= 20) & ~np.isnan(ours + ratio)
        bench.figure(
            f"human, {kind}: bias, coverage, RMSE",
            f"{np.mean(ours[chosen]):+.4f}, {coverage(bench, 'deep', truth, chosen):.1%},"
            f" {rmse(ours[chosen]):.4f} (count ratio {rmse(ratio[chosen]):.4f})",
        )
