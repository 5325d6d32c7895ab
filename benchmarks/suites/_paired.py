"""What the suites of the paired test share: simulated counts, classical tests and scoring."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from harness import Bench, number, read_table
from numpy.typing import ArrayLike, NDArray
from scipy import special, stats

Floats = NDArray[np.float64]
INCLUSION_LENGTH, SKIPPING_LENGTH = 2, 1


@dataclass(frozen=True)
class Setting:
    """How to simulate. The spreads are standard deviations of logit psi."""

    pairs: int
    within: float
    between: float
    family: str = "normal"
    """normal is the model's own; beta and heavy (Student's t, 4 degrees of freedom) are not."""
    depth: float = 30
    """The median reads of a sample."""
    imbalance: float = 1
    """How many times deeper the test group is."""


@dataclass(frozen=True)
class Counts:
    """Reads by event, pair and side, and the truth of each event."""

    inclusion: NDArray[np.int64]
    skipping: NDArray[np.int64]
    delta: Floats

    def write(self, path: Path) -> None:
        with path.open("w") as out:
            print("ExonID\tI1\tS1\tI2\tS2\tI_len\tS_len", file=out)
            for event, forms in enumerate(zip(self.inclusion, self.skipping)):
                lists = [",".join(map(str, form[:, side])) for side in (0, 1) for form in forms]
                print(event, *lists, INCLUSION_LENGTH, SKIPPING_LENGTH, sep="\t", file=out)

    def psi(self) -> Floats:
        included = self.inclusion / INCLUSION_LENGTH
        return included / (included + self.skipping / SKIPPING_LENGTH)


def simulate(setting: Setting, events: int, seed: int) -> Counts:
    """As in section 2.4 of the thesis, the middle half of the effects is set to 0."""
    rng = np.random.default_rng(seed)
    effect = rng.normal(size=events)
    delta = np.where(np.abs(effect) < stats.norm.ppf(0.75), 0, 0.6 * effect)
    shape = (events, setting.pairs, 2)
    within, between = (
        spread * rng.lognormal(0, 0.4, (events, 1, 1))
        for spread in (setting.within, setting.between)
    )
    subjects = rng.normal(0, 1.5, (events, 1, 1)) + between * rng.normal(size=shape[:2] + (1,))
    logit = subjects + delta[:, None, None] * np.array([-0.5, 0.5])
    if setting.family == "beta":
        mean, precision = special.expit(logit), 4 / within**2
        psi = rng.beta(mean * precision, (1 - mean) * precision)
    else:
        heavy = setting.family == "heavy"
        noise = rng.standard_t(4, shape) / np.sqrt(2) if heavy else rng.normal(size=shape)
        psi = special.expit(logit + within * noise)
    depth = setting.depth * rng.lognormal(0, 0.8, (events, 1, 1)) * rng.lognormal(0, 0.4, shape)
    reads = 1 + rng.poisson(depth * np.array([1, setting.imbalance]))
    share = psi * INCLUSION_LENGTH / (psi * INCLUSION_LENGTH + (1 - psi) * SKIPPING_LENGTH)
    inclusion = rng.binomial(reads, share)
    return Counts(inclusion, reads - inclusion, delta)


def classical_tests(counts: Counts) -> dict[str, Floats]:
    """The p-values of the three tests that figure 2.4 of the thesis compares with."""
    psi = counts.psi()
    differences = psi[..., 1] - psi[..., 0]
    with warnings.catch_warnings():
        # scipy warns of ties and of small samples, which are what is being measured.
        warnings.simplefilter("ignore")
        t_test = stats.ttest_1samp(differences, 0, axis=1).pvalue
        wilcoxon = [stats.wilcoxon(row).pvalue if row.any() else 1 for row in differences]
    return {"t-test": t_test, "Wilcoxon": np.array(wilcoxon), "Fisher": _fisher(counts)}


def _fisher(counts: Counts) -> Floats:
    """Fisher's exact test of each pair, combined by Fisher's method."""
    reads = counts.inclusion + counts.skipping
    tables = zip(
        *(x.ravel() for x in (reads[..., 0], reads[..., 1], *counts.inclusion.transpose(2, 0, 1)))
    )
    log_factorial = special.gammaln(np.arange(1, 2 * reads.max() + 2))
    logs = []
    for first, second, observed, other in tables:
        included = observed + other
        x = np.arange(max(0, included - second), min(first, included) + 1)
        cells = np.array([x, first - x, included - x, second - included + x])
        mass = -log_factorial[cells].sum(axis=0)
        as_rare = mass[mass <= mass[observed - x[0]] + 1e-7]
        logs.append(np.logaddexp.reduce(as_rare) - np.logaddexp.reduce(mass))
    by_pair = np.reshape(logs, reads.shape[:2])
    return stats.chi2.sf(-2 * by_pair.sum(axis=1), 2 * by_pair.shape[1])


def auc(p_values: Floats, differs: NDArray[np.bool_]) -> float:
    """The area under the ROC curve; an event without a test ranks last."""
    ranked = np.nan_to_num(p_values, nan=1)
    wins = stats.mannwhitneyu(ranked[~differs], ranked[differs]).statistic
    return float(wins / differs.sum() / (~differs).sum())


@dataclass(frozen=True)
class Result:
    """Two columns of a result table, and which of its rows truly differ."""

    p_value: Floats
    fdr: Floats
    differs: NDArray[np.bool_]

    @staticmethod
    def of(rows: Sequence[dict[str, str]], differs: ArrayLike) -> "Result":
        p_value, fdr = (
            np.array([number(row[name]) for row in rows]) for name in ("p_value", "fdr")
        )
        return Result(p_value, fdr, np.asarray(differs))

    def null_p_values(self) -> Floats:
        return self.p_value[~self.differs & ~np.isnan(self.p_value)]


def test(bench: Bench, *options: object) -> list[dict[str, str]]:
    """Runs test-pairadise, and returns its rows."""
    bench.tool("test-pairadise", *options, "--prefix", "result")
    return list(read_table(bench.work / "result.pairadise.tsv"))


def report_calibration(bench: Bench, what: str, results: Sequence[Result]) -> None:
    """Holds the results, taken together, against the targets for true nulls."""
    nulls = np.concatenate([result.null_p_values() for result in results])
    usual, far = float(np.mean(nulls < 0.05)), float(np.mean(nulls < 0.001))
    of_nulls = f"of {len(nulls):,} nulls"
    bench.target(f"{what}: p < 0.05", f"{usual:.1%} {of_nulls}", "3-6%", 0.03 <= usual <= 0.06)
    bench.target(f"{what}: p < 0.001", f"{far:.2%}", "at most 0.2%", far <= 0.002)
    called = np.concatenate([result.differs[result.fdr <= 0.05] for result in results])
    false = np.sum(~called) / max(1, len(called))
    value = f"{false:.1%} of {len(called):,} calls"
    bench.target(f"{what}: false discoveries at FDR 5%", value, "at most 5%", false <= 0.05)
