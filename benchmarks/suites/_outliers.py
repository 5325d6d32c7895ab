"""Tables of counts with planted outliers, runs of find-outliers, and two baselines."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.special import betaln, expit, gammaln, logit

from harness import Bench, number, read_table

FDR = 0.1
MIN_DELTA = 0.1
MIN_READS = 10
PLANTED_READS = 30

# A module and a sample, by their indices.
Calls = set[tuple[int, int]]


@dataclass(frozen=True)
class Cohort:
    """`counts` has a row per isoform, and `module` the index of each row's module."""

    counts: np.ndarray
    module: np.ndarray
    module_ids: list[str]
    isoform_ids: list[str]

    @staticmethod
    def read(table: Path, samples: list[str]) -> "Cohort":
        rows = list(read_table(table))
        ids = {
            name: index for index, name in enumerate(dict.fromkeys(r["module_id"] for r in rows))
        }
        return Cohort(
            np.array([[round(float(row[sample])) for sample in samples] for row in rows]),
            np.array([ids[row["module_id"]] for row in rows]),
            list(ids),
            [row["isoform_id"] for row in rows],
        )

    def of(self, samples: np.ndarray) -> "Cohort":
        return replace(self, counts=self.counts[:, samples])

    def totals(self) -> np.ndarray:
        """Each module's reads in each sample."""
        totals = np.zeros((len(self.module_ids), self.counts.shape[1]), dtype=int)
        np.add.at(totals, self.module, self.counts)
        return totals

    def write(self, table: Path) -> None:
        with table.open("w") as out:
            samples = (f"s{i}" for i in range(self.counts.shape[1]))
            print("module_id", "isoform_id", *samples, sep="\t", file=out)
            for module, isoform, row in zip(self.module, self.isoform_ids, self.counts):
                cells = "\t".join(map(str, row.tolist()))
                out.write(f"{self.module_ids[module]}\t{isoform}\t{cells}\n")


def plant(
    cohort: Cohort, each: int, relatives: int, rng: np.random.Generator
) -> tuple[Cohort, Calls]:
    """Moves 0.2 to 0.5 of a module's reads to or from one isoform, in groups of `relatives`."""
    counts, totals = cohort.counts.copy(), cohort.totals()
    free = np.bincount(cohort.module) > 1
    planted: Calls = set()
    for first in range(0, counts.shape[1] - relatives + 1, relatives):
        family = list(range(first, first + relatives))
        deep = np.flatnonzero(free & (totals[:, family] >= PLANTED_READS).all(axis=1))
        found = 0
        for module in rng.permutation(deep):
            rows = np.flatnonzero(cohort.module == module)
            isoform, delta = rng.integers(len(rows)), rng.uniform(0.2, 0.5) * rng.choice([-1, 1])
            old = counts[rows][:, family] / totals[module, family]
            if found < each and (abs(old[isoform] + delta - 0.5) <= 0.5).all():
                for sample, shares in zip(family, old.T):
                    counts[rows, sample] = _shifted(shares, isoform, delta, totals[module, sample])
                    planted.add((module, sample))
                free[module] = False
                found += 1
            if found == each:
                break
    return replace(cohort, counts=counts), planted


def _shifted(shares: np.ndarray, isoform: int, delta: float, reads: int) -> np.ndarray:
    others = shares + 1e-9
    others[isoform] = 0
    new = others / others.sum() * (1 - shares[isoform] - delta)
    new[isoform] = shares[isoform] + delta
    return np.diff(np.rint(np.cumsum(new) * reads), prepend=0)


def find_outliers(bench: Bench, cohort: Cohort, *options: object) -> Calls:
    cohort.write(bench.work / "cohort.tsv")
    bench.tool("find-outliers", "--counts", "cohort.tsv", *options, "--prefix", "result")
    index = {name: module for module, name in enumerate(cohort.module_ids)}
    rows = read_table(bench.work / "result.outliers.tsv")
    return {(index[r["module_id"]], int(r["sample"][1:])) for r in rows if number(r["fdr"]) <= FDR}


def plain_baseline(cohort: Cohort) -> Calls:
    """A beta-binomial for each isoform, fitted to all samples."""
    k, n = cohort.counts, cohort.totals()[cohort.module]
    mean = (k.sum(axis=1, keepdims=True) + 0.5) / (n.sum(axis=1, keepdims=True) + 1)
    for _ in range(2):
        weights = 1 / (1 + np.maximum(0, n - 1) / (1 + _precision(k, n, mean)))
        mean = (np.sum(weights * k, axis=1) + 0.01) / (np.sum(weights * n, axis=1) + 0.02)
        mean = mean[:, None]
    return _calls(cohort, np.broadcast_to(mean, k.shape), _precision(k, n, mean))


def pca_baseline(cohort: Cohort) -> Calls:
    """The same about a PCA of the logit shares, as in FRASER 2 (Scheller et al. 2023)."""
    return _calls(cohort, *_pca_fit(cohort))


def oracle(whole: Cohort) -> Callable[[Cohort, np.ndarray], Calls]:
    """The PCA baseline with knowledge that no method has: the fit of the whole table, unplanted.

    The result takes a planted cohort, and the places of its samples in the table.
    """
    mean, precision = _pca_fit(whole)
    return lambda cohort, samples: _calls(cohort, mean[:, samples], precision)


def _pca_fit(cohort: Cohort) -> tuple[np.ndarray, np.ndarray]:
    """The expected shares, and each isoform's precision about them."""
    k, n = cohort.counts, cohort.totals()[cohort.module]
    logits = logit((k + 0.1) / (n + 0.2))
    centre = np.sum(logits * (n > 0), axis=1, keepdims=True)
    centre /= np.maximum(1, np.sum(n > 0, axis=1, keepdims=True))
    centred = np.where(n > 0, logits - centre, 0)
    _, values, vectors = np.linalg.svd(centred[np.median(n, axis=1) >= MIN_READS], False)
    ratio = k.shape[1] / k.shape[0]
    # The optimal hard threshold for unknown noise (Gavish and Donoho 2014).
    threshold = np.polyval([0.56, -0.95, 1.82, 1.43], ratio) * np.median(values)
    kept = vectors[: max(1, np.sum(values > threshold))]
    mean = expit(centre + centred @ kept.T @ kept).clip(1e-5, 1 - 1e-5)
    return mean, _precision(k, n, mean)


def _precision(k: np.ndarray, n: np.ndarray, mean: np.ndarray) -> np.ndarray:
    """Each isoform's most likely precision."""
    grid = np.geomspace(0.1, 1e5, 40)
    fits = [
        np.sum(betaln(k + s * mean, n - k + s * (1 - mean)) - betaln(s * mean, s * (1 - mean)), 1)
        for s in grid
    ]
    return grid[np.argmax(fits, axis=0)][:, None]


def _calls(cohort: Cohort, mean: np.ndarray, precision: np.ndarray) -> Calls:
    """With the filters of find-outliers, Bonferroni within a module and an FDR within a sample."""
    totals = cohort.totals()
    k, n = cohort.counts, totals[cohort.module]
    sizes = np.bincount(cohort.module)
    p = np.ones(totals.shape)
    moved = (n >= MIN_READS) & (np.abs(k / np.maximum(1, n) - mean) >= MIN_DELTA)
    for row, sample in np.argwhere(moved):
        module, cell = cohort.module[row], (row, sample)
        tail = _tail(k[cell], n[cell], mean[cell], precision[row, 0])
        p[module, sample] = min(
            p[module, sample], 2 * tail * (sizes[module] if sizes[module] > 2 else 1)
        )
    calls: Calls = set()
    for sample in range(p.shape[1]):
        tested = np.flatnonzero((totals[:, sample] >= MIN_READS) & (sizes > 1))
        ranked = tested[np.argsort(p[tested, sample])]
        passing = np.flatnonzero(
            p[ranked, sample] <= FDR * np.arange(1, len(ranked) + 1) / len(ranked)
        )
        calls |= {(module, sample) for module in ranked[: passing.max(initial=-1) + 1]}
    return calls


def _tail(k: int, n: int, mean: float, precision: float) -> float:
    x = np.arange(k, n + 1) if k > n * mean else np.arange(k + 1)
    a, b = precision * mean, precision * (1 - mean)
    choose = gammaln(n + 1) - gammaln(x + 1) - gammaln(n - x + 1)
    return float(np.exp(choose + betaln(x + a, n - x + b) - betaln(a, b)).sum())


def simulate(
    clusters: int, samples: int, rng: np.random.Generator, first: int = 0, layout: int = 0
) -> Cohort:
    """Clusters of three junctions with log-normal variation, four batches, and degraded samples.

    A batch moves a fifth of the junctions. A tenth of the samples are degraded, each to its own
    degree: they lose reads, and shares move by a heavy-tailed amount that is not linear in it.
    Calls with another `first` cluster give further clusters of the same samples; another `layout`
    gives other batches and other damage.
    """
    shape, traits = (clusters, 3), np.random.default_rng([samples, layout])
    logs = np.log(rng.dirichlet([2, 0.5, 0.15], clusters) + 1e-4)[..., None]
    spread = np.exp(rng.normal(np.log(0.2), 0.6, (clusters, 1, 1)))
    logs = logs + spread * rng.normal(size=(*shape, samples))
    batches = rng.normal(0, 0.6, (*shape, 4)) * (rng.random((*shape, 4)) < 0.2)
    logs += batches[..., traits.integers(4, size=samples)]
    damage = np.zeros(samples)
    damage[: samples // 10] = traits.uniform(0.5, 1.5, samples // 10)
    logs += 0.3 * rng.standard_t(4, (*shape, 1)) * damage ** rng.uniform(0.5, 2, (clusters, 1, 1))
    depth = np.exp(rng.normal(4, 1.2, (clusters, 1, 1)) + traits.normal(0, 0.3, samples))
    depth = depth * np.exp(-damage * rng.random((clusters, 1, 1)))
    counts = rng.poisson(depth * np.exp(logs) / np.exp(logs).sum(axis=1, keepdims=True))
    starts = 5000 * np.arange(first + 1, first + clusters + 1)
    return Cohort(
        counts.reshape(-1, samples),
        np.repeat(np.arange(clusters), 3),
        [f"cluster{start}" for start in starts],
        [f"chr1:{start}-{start + length}:+" for start in starts for length in (1000, 1100, 2000)],
    )
