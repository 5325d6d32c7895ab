"""Error and intervals on the real SIRV spike-in reads, given their genome."""

from collections import defaultdict
from pathlib import Path

import numpy as np

from harness import Bench, number, read_table
from steps import Sample, Steps
from suites._isoforms import column, shares

MIXES = {"mix1": "mix1_E0", "mix2": "mix2_E1"}
STANDARD_ERRORS_PER_INTERVAL = 3.92


def run(bench: Bench) -> None:
    data = bench.data / "sirv"
    steps = Steps(bench, "sirv", data / "SIRV.true69.gtf", data / "SIRV.fa")
    mixes: dict[str, list[Sample]] = defaultdict(list)
    for row in read_table(data / "samples.csv", ","):
        mixes[row["condition"]].append(Sample(row["sample"], data / row["bam"], "samples"))
    molarity = list(read_table(data / "truth_molarity.tsv"))
    genes = {row["transcript_id"]: row["gene_id"] for row in molarity}
    errors = []
    for mix, samples in mixes.items():
        truth = shares({row["transcript_id"]: float(row[MIXES[mix]]) for row in molarity}, genes)
        for sample in samples:
            psi = column(steps.isoforms(sample), "psi")
            errors += [abs(psi[transcript] - truth[transcript]) for transcript in truth]
    error = float(np.mean(errors))
    bench.target("sirv: mean absolute error of ψ", f"{error:.4f}", "0.022", error <= 0.022)
    for kind, step in (("isoforms", steps.isoforms), ("events", steps.psi)):
        z = np.concatenate([z_scores([step(one) for one in own]) for own in mixes.values()])
        ratio = float(np.sqrt(np.nanmean(z**2)))
        what = f"sirv, {kind}: spread between replicates over the spread that intervals claim"
        bench.target(what, f"{ratio:.2f}", "0.67–1.5", 1 / 1.5 <= ratio <= 1.5)


def z_scores(tables: list[Path]) -> np.ndarray:
    """Each replicate's ψ less the mean of the others, over the standard error of that."""
    psi, low, high = (
        np.array([[number(row[name]) for row in read_table(table)] for table in tables])
        for name in ("psi", "psi_low", "psi_high")
    )
    variance = ((high - low) / STANDARD_ERRORS_PER_INTERVAL) ** 2
    variance[variance == 0] = np.nan
    others = len(tables) - 1
    difference = psi - (psi.sum(axis=0) - psi) / others
    return (
        difference / np.sqrt(variance + (variance.sum(axis=0) - variance) / others**2)
    ).ravel()
