"""Time and memory of brie-fit on many cells. The counts are drawn directly, without reads."""

import gzip
import json
from pathlib import Path

import numpy as np
import triplets
from harness import Bench, Usage
from triplets import Floats, Triplets, logistic

FEATURES = 735
CORE = 61  # A read of 75 bases, less its margins.


def run(bench: Bench) -> None:
    rng = np.random.default_rng(1)
    genes = triplets.make(bench, "genes", 11_000, rng)
    features = rng.normal(size=(len(genes.ids), FEATURES))
    logits = features @ rng.normal(0, 2 / np.sqrt(FEATURES), FEATURES)
    table = genes.write_features(bench.work / "features.tsv", features)
    usage = fit(bench, genes, logits, 1000, rng, "--features", table)
    what = "1,000 cells × 11,000 events × 735 features"
    bench.target(
        f"{what}, CPU time", f"{usage.cpu / 1000:.3f} s a cell", "at most 0.3 s", usage.cpu <= 300
    )
    bench.target(
        f"{what}, memory", f"{usage.megabytes:.0f} MB", "at most 4096 MB", usage.megabytes <= 4096
    )

    few = triplets.make(bench, "few", 400, rng)
    small, large = (fit(bench, few, logits[:400], cells, rng) for cells in (1000, 10_000))
    growth = f"{large.cpu / small.cpu:.1f}× ({large.cpu:.0f} s against {small.cpu:.0f} s)"
    bench.target(
        "10,000 cells against 1,000, on 400 events",
        growth,
        "at most 10×",
        large.cpu <= 10 * small.cpu,
    )


def fit(
    bench: Bench,
    genes: Triplets,
    logits: Floats,
    cells: int,
    rng: np.random.Generator,
    *options: object,
) -> Usage:
    paths = bench.work / "cells.paths.tsv"
    write_paths(paths, genes, logits, cells, rng)
    return bench.tool(
        "brie-fit", "--graph", genes.graph, "--paths", paths, *options, "--prefix", "fit"
    )


def write_paths(
    path: Path, genes: Triplets, logits: Floats, cells: int, rng: np.random.Generator
) -> None:
    """A gene has a median of 25 reads per kilobase, and drops out of half of the cells."""
    with gzip.open(genes.graph) as graph:
        digest = json.load(graph)["digest"]
    with path.open("w") as out:
        out.write(f"#format\tisopath-cell-paths\n#version\t1\n#sample\tcells\n#graph\t{digest}\n")
        out.write(f"island\tstrand\tleft\tright\tcells\n#cells\t{cells}\n")
        out.writelines(f"#cell\tcell{cell}\n" for cell in range(cells))
        for island, lengths in enumerate(genes.lengths):
            depth = rng.lognormal(rng.normal(np.log(0.025), 1.5), 0.7, cells) * (
                rng.random(cells) < 0.5
            )
            psi = logistic(rng.normal(logits[island], 1.5, cells))
            for segments, (included, skipped) in places(lengths).items():
                counts = rng.poisson(depth * (psi * included + (1 - psi) * skipped))
                if counts.any():
                    seen = np.flatnonzero(counts)
                    entries = ",".join(map("{}:{}".format, seen.tolist(), counts[seen].tolist()))
                    out.write(f"{island}\t.\t{segments}\t.\t{entries}\n")
        out.write("#end\n")


def places(lengths: Floats) -> dict[str, tuple[float, float]]:
    """By path: the places that the inclusion and the skipping form have for a read's core."""
    first, exon, last = lengths - CORE + 1
    return {
        "0": (first, first),
        "0,1": (min(CORE - 1, lengths[1]), 0),
        "0,1,2": (max(0, -exon), 0),
        "0,2": (0, CORE - 1),
        "1": (max(0, exon), 0),
        "1,2": (min(CORE - 1, lengths[1]), 0),
        "2": (last, last),
    }
