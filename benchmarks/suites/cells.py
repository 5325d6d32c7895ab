"""The simulations of the BRIE thesis (section 5.2.6), and the level of the covariate test."""

import json
from pathlib import Path

import numpy as np
import triplets
from harness import Bench, number, read_table
from scipy.optimize import brentq
from triplets import Floats, Triplets, logistic

EVENTS = 11_478
SIGMA = 3.0
CORRELATION = 0.8
LIBRARY = ("--read-length", 76, "--fragment-mean", 200)


def run(bench: Bench) -> None:
    rng = np.random.default_rng(1)
    genes = triplets.make(bench, "genes", EVENTS, rng)
    logits = rng.normal(0, SIGMA, EVENTS)
    psi = logistic(logits)
    noise = rng.normal(0, 1, EVENTS)
    weaker, stronger = (feature(logits, noise, truth) for truth in (logits, psi))
    useful = ("--features", genes.write_features(bench.work / "useful.tsv", weaker))
    better = ("--features", genes.write_features(bench.work / "better.tsv", stronger))
    random = (
        "--features",
        genes.write_features(bench.work / "random.tsv", rng.random((EVENTS, 5))),
    )

    for rpk in (25, 100):
        sequence(bench, genes, "cell", psi, np.full(EVENTS, float(rpk)), seed=rpk)
        plain = correlation(fit(bench, genes, ["cell"])["psi"], psi)
        sigma_target(bench, f"at {rpk} RPK without features", SIGMA)
        null = correlation(fit(bench, genes, ["cell"], *random)["psi"], psi)
        rows = fit(bench, genes, ["cell"], *useful)
        sigma_target(bench, f"at {rpk} RPK with the feature", SIGMA * np.sqrt(1 - CORRELATION**2))
        informed = correlation(rows["psi"], psi)
        bench.figure(
            f"correlation at {rpk} RPK, feature correlated with logit ψ", gain(informed, plain)
        )
        if rpk == 25:
            best = correlation(fit(bench, genes, ["cell"], *better)["psi"], psi)
            what = "correlation at 25 RPK, feature correlated with ψ"
            bench.target(what, gain(best, plain), "at least +15%", best >= 1.15 * plain)
        measured = f"{null:.3f} against {plain:.3f}"
        bench.target(
            f"correlation at {rpk} RPK with random features",
            measured,
            "no worse",
            null > plain - 0.002,
        )
        covered = (rows["psi_low"] <= psi) & (psi <= rows["psi_high"])
        bench.figure(f"coverage of 95% intervals at {rpk} RPK", f"{covered.mean():.1%}")

    expression = rng.lognormal(np.log(50), 1.2, EVENTS)
    dropped = rng.random(EVENTS) < 0.4
    sequence(bench, genes, "sparse", psi, expression * ~dropped, seed=3)
    imputed = correlation(fit(bench, genes, ["sparse"], *useful)["psi"][dropped], psi[dropped])
    bench.target("correlation of imputed values", f"{imputed:.3f}", "at least 0.6", imputed >= 0.6)

    sequence(bench, genes, "twin", psi, expression, seed=4)
    fit(bench, genes, ["sparse", "twin"], *useful)
    bench.tool(
        "brie-diff", "--brie", "fit.brie.tsv.gz", "--cells", "sparse", "twin", "--prefix", "twins"
    )
    factors = column(bench.work / "twins.brie-diff.tsv", "bayes_factor")
    called = np.mean(factors[np.isfinite(factors)] > 10)
    bench.target(
        "Bayes factors over 10 between identical cells",
        f"{called:.2%}",
        "at most 1%",
        bool(called <= 0.01),
    )

    covariate_test(bench, triplets.make(bench, "few", 3000, rng))


def feature(logits: Floats, noise: Floats, truth: Floats) -> Floats:
    """The logits with as much of the noise as leaves them correlated 0.8 with `truth`."""
    scale = brentq(lambda sd: correlation(logits + sd * noise, truth) - CORRELATION, 0, 10)
    return np.asarray(logits + scale * noise)[:, None]


def gain(informed: float, plain: float) -> str:
    return f"{informed / plain - 1:+.1%} ({informed:.3f} against {plain:.3f})"


def sequence(bench: Bench, genes: Triplets, cell: str, psi: Floats, rpk: Floats, seed: int) -> None:
    """Simulates and counts a cell. A pair is two of its reads per kilobase."""
    abundances = genes.write_abundances(bench.work / "abundances.tsv", psi, rpk)
    pairs = round(float(rpk @ genes.kilobases(psi)) / 2)
    options = ("--abundances", abundances, "--fragments", pairs, "--seed", seed, *LIBRARY)
    bench.tool("simulate-reads", "--graph", genes.graph, *options, "--prefix", cell)
    count(bench, genes, cell)


def count(bench: Bench, genes: Triplets, name: str, *options: object) -> None:
    bench.tool(
        "count-exon-paths",
        "--graph",
        genes.graph,
        "--bam",
        f"{name}.bam",
        *options,
        "--prefix",
        name,
    )
    bench.tool("estimate-fraglen", "--library", f"{name}.library.json", "--prefix", name)


def fit(bench: Bench, genes: Triplets, names: list[str], *options: object) -> dict[str, Floats]:
    paths = ("--paths", *(f"{name}.paths.tsv.gz" for name in names))
    fraglens = ("--fraglen", *(f"{name}.fraglen.json" for name in names))
    bench.tool("brie-fit", "--graph", genes.graph, *paths, *fraglens, *options, "--prefix", "fit")
    table = bench.work / "fit.brie.tsv.gz"
    return {name: column(table, name) for name in ("psi", "psi_low", "psi_high")}


def covariate_test(bench: Bench, genes: Triplets) -> None:
    """Two groups of 20 barcoded cells that vary among themselves; a tenth of the genes change."""
    design = ("--groups", 2, "--cells", 20, "--changed", 0.1, "--replicate-sd", 1, "--dropout", 0.3)
    library = ("--cell-tags", "--concentration", 2, "--fragments", 30_000, *LIBRARY)
    bench.tool("simulate-reads", "--graph", genes.graph, *design, *library, "--prefix", "groups")
    count(bench, genes, "groups", "--cell-tag", "CB", "--umi-tag", "UB")
    fit(bench, genes, ["groups"], "--samples", "groups.samples.csv", "--measured-only")
    changes = read_table(bench.work / "groups.changes.tsv")
    changed_genes = {row["gene_id"] for row in changes if row["gene_changed"] == "true"}
    changed = np.array([event.split(";")[0] in changed_genes for event in genes.ids])
    p, fdr = (column(bench.work / "fit.brie-test.tsv", name) for name in ("p_value", "fdr"))
    null = p[~changed & np.isfinite(p)]
    for level, most in ((0.05, 0.06), (0.01, 0.015)):
        share = float(np.mean(null < level))
        measured = f"{share:.2%} of {len(null)}"
        bench.target(
            f"unchanged events at p < {level}", measured, f"at most {most:.1%}", share <= most
        )
    found = fdr < 0.1
    bench.figure(
        "calls at an FDR of 10%",
        f"{found.sum()}, with {(found & ~changed).sum()} false; {changed.sum()} genes change",
    )


def sigma_target(bench: Bench, what: str, truth: float) -> None:
    sigma = json.loads((bench.work / "fit.brie-model.json").read_text())["priors"][0]["sigma"]
    bench.target(
        f"σ {what}", f"{sigma:.2f} for {truth:.2f}", "within 20%", abs(sigma / truth - 1) <= 0.2
    )


def column(table: Path, name: str) -> Floats:
    return np.array([number(row[name]) for row in read_table(table)])


def correlation(a: Floats, b: Floats) -> float:
    return float(np.corrcoef(a, b)[0, 1])
