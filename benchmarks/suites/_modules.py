"""Simulates the isoform counts of splicing modules, some of which change, with their truth."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from harness import Bench, Usage, read_table
from numpy.typing import NDArray

from suites._paired import Floats, Result

# The median Dirichlet precision, and the median standard deviation of an isoform's log abundance.
SPREADS = {"low": (300.0, 0.1), "medium": (50.0, 0.25), "high": (10.0, 0.6)}


@dataclass(frozen=True)
class Setting:
    """An experiment. `family` is dirichlet, as in the model, or log-normal, which is not.

    `design` is groups, paired, batch (unevenly spread over the groups), three (groups), dosage, or
    uneven (twice as many reference samples, a fifth as deep).
    """

    replicates: int
    spread: str
    family: str = "dirichlet"
    design: str = "groups"
    modules: int = 4000
    changed: float = 0.2
    depth: float = 80

    @property
    def name(self) -> str:
        return f"{self.design}-{self.family}-{self.spread}-{self.replicates}"

    def __str__(self) -> str:
        return f"{self.replicates} replicates, {self.spread} {self.family} spread"

    @property
    def options(self) -> list[str]:
        known = {"batch": ["--covariates", "batch"], "dosage": ["--predictor", "dosage"]}
        return known.get(self.design, [])


@dataclass(frozen=True)
class Experiment:
    """The files of a simulation, and whether each module changes."""

    samples: Path
    counts: Path
    changed: NDArray[np.bool_]
    options: list[str]


def simulate(setting: Setting, folder: Path) -> Experiment:
    """Modules have 2 to 6 isoforms of uneven shares, and differ in depth and in spread."""
    rng = np.random.default_rng(list(setting.name.encode()))
    group, block = _layout(setting)
    changed = rng.random(setting.modules) < setting.changed
    dose = group / group.max()
    coverage = rng.lognormal(0, 0.25, len(group))
    if setting.design == "uneven":
        coverage *= np.where(group == 0, 0.2, 1)
    depths = rng.lognormal(np.log(setting.depth), 1.2, setting.modules)
    counts = folder / f"{setting.name}.counts.tsv"
    with counts.open("w") as out:
        print("module_id", "isoform_id", *(f"s{i}" for i in range(len(group))), sep="\t", file=out)
        for module in range(setting.modules):
            isoforms = rng.choice([2, 3, 4, 5, 6], p=[0.45, 0.25, 0.15, 0.1, 0.05])
            effect = rng.normal(0, 0.8, isoforms) * changed[module]
            logits = rng.normal(0, 1.2, isoforms) + np.outer(dose, effect)
            logits += rng.normal(0, 0.6, (block.max() + 1, isoforms))[block]
            shares = _vary(logits, setting, rng)
            drawn = rng.multinomial(rng.poisson(depths[module] * coverage), shares)
            for isoform, row in enumerate(drawn.T.tolist()):
                print(f"m{module}", f"i{isoform}", *row, sep="\t", file=out)
    sheet = folder / f"{setting.name}.samples.csv"
    _write_sheet(sheet, setting, group, block)
    return Experiment(sheet, counts, changed, setting.options)


def test_counts(bench: Bench, experiment: Experiment) -> tuple[Result, Usage]:
    files = ("--samples", experiment.samples, "--counts", experiment.counts)
    usage = bench.tool("test-rmatsiso", *files, *experiment.options, "--prefix", "result")
    rows = list(read_table(bench.work / "result.rmatsiso.tsv"))
    return Result.of(rows, experiment.changed), usage


def _layout(setting: Setting) -> tuple[NDArray[np.int_], NDArray[np.int_]]:
    """Each sample's group, and its subject or batch."""
    n = setting.replicates
    sizes = {"three": [n, n, n], "dosage": [n, n, n // 2], "uneven": [2 * n, n]}
    group = np.concatenate([[g] * k for g, k in enumerate(sizes.get(setting.design, [n, n]))])
    place = np.arange(len(group)) % n
    if setting.design == "paired":
        return group, place
    if setting.design == "batch":
        return group, np.where(place < (n + 2) // 3, 1 - group, group)
    return group, np.zeros_like(group)


def _vary(logits: Floats, setting: Setting, rng: np.random.Generator) -> Floats:
    """Each sample's shares. In the log-normal family each isoform has a spread of its own."""
    precision, deviation = SPREADS[setting.spread]
    if setting.family == "dirichlet":
        alpha = _normalised(np.exp(logits)) * rng.lognormal(np.log(precision), 0.8)
        return _normalised(rng.gamma(alpha) + 1e-300)
    deviations = rng.lognormal(np.log(deviation), 0.4) * rng.lognormal(0, 0.3, logits.shape[1])
    return _normalised(np.exp(logits + rng.normal(0, deviations, logits.shape)))


def _normalised(rows: Floats) -> Floats:
    return rows / rows.sum(axis=1, keepdims=True)


def _write_sheet(
    path: Path, setting: Setting, group: NDArray[np.int_], block: NDArray[np.int_]
) -> None:
    column = "subject" if setting.design == "paired" else "batch"
    rows = [f"s{i},g{g},{g},b{b}\n" for i, (g, b) in enumerate(zip(group, block))]
    path.write_text(f"sample,condition,dosage,{column}\n" + "".join(rows))
