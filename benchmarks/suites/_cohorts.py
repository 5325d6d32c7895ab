"""Random splits of real count tables, with a change planted in a tenth of the modules."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import numpy as np
from harness import ROOT, Bench, number, read_table
from numpy.typing import NDArray

from suites._paired import Floats

SPLITS = 10
PLANTED = 0.1
MAX_MODULES = 2500
MIN_READS = 10
MIN_ISOFORM_READS = 3


@dataclass(frozen=True)
class Source:
    """A table, and the conditions from each of which a split may be drawn."""

    name: str
    conditions: tuple[str, ...]
    sizes: tuple[int, ...]
    estimated: bool


# No single tissue has 20 samples.
BRAIN = "forebrain+hindbrain"
SOURCES = (
    Source("hnsc", ("normal", "tumour"), (3, 5, 10), estimated=False),
    Source("vast46", ("forebrain", "hindbrain", "testis", BRAIN), (3, 5, 10), estimated=False),
    Source("geuvadis_tx", ("CEU",), (3, 5, 10), estimated=True),
    Source("macrophage", ("naive", "IFNg", "SL1344", "IFNg_SL1344"), (3,), estimated=True),
)


@dataclass(frozen=True)
class Split:
    """Counts by module, isoform and sample. The second half of the samples is the test group."""

    modules: list[Floats]
    planted: NDArray[np.bool_]

    def depths(self) -> Floats:
        return np.array([module.sum() for module in self.modules])

    def some(self, planted: int, unchanged: int) -> NDArray[np.int64]:
        """The indices of the first modules of each kind; their order is random already."""
        first = np.flatnonzero(self.planted)[:planted], np.flatnonzero(~self.planted)[:unchanged]
        return np.sort(np.concatenate(first))

    def only(self, indices: NDArray[np.int64]) -> "Split":
        return Split([self.modules[m] for m in indices], self.planted[indices])

    def write_pairs(self, path: Path) -> Path:
        """The table of test-pairadise, of each module's first isoform against the others."""
        with path.open("w") as out:
            print("ExonID\tI1\tS1\tI2\tS2\tI_len\tS_len", file=out)
            for m, module in enumerate(self.modules):
                forms = np.array([module[0], module[1:].sum(axis=0)])
                lists = [form for side in np.hsplit(forms, 2) for form in side]
                cells = (",".join(f"{x:g}" for x in form) for form in lists)
                print(f"m{m}", *cells, 1, 1, sep="\t", file=out)
        return path

    def write(self, path: Path) -> Path:
        with path.open("w") as out:
            names = [f"s{i}" for i in range(self.modules[0].shape[1])]
            print("module_id", "isoform_id", *names, sep="\t", file=out)
            for m, module in enumerate(self.modules):
                for f, row in enumerate(module):
                    print(f"m{m}", f"i{f}", *(f"{x:g}" for x in row), sep="\t", file=out)
        return path


def splits(bench: Bench, source: Source, size: int) -> Iterator[Split]:
    folder = bench.data / "cohorts" / source.name
    sheet = list(read_table(folder / "samples.tsv"))
    table = [
        np.array([[float(row[sample["sample"]]) for sample in sheet] for row in rows])
        for _, rows in groupby(read_table(folder / "counts.tsv.gz"), lambda row: row["module_id"])
    ]
    pools = [
        [i for i, sample in enumerate(sheet) if sample["condition"] in conditions.split("+")]
        for conditions in source.conditions
    ]
    pools = [pool for pool in pools if len(pool) >= 2 * size]
    for index in range(SPLITS):
        rng = np.random.default_rng([index, size, *source.name.encode()])
        samples = rng.choice(pools[index % len(pools)], 2 * size, replace=False)
        chosen = rng.permutation(len(table))[:MAX_MODULES]
        yield plant([table[m][:, samples] for m in chosen], rng)


def plant(counts: list[Floats], rng: np.random.Generator) -> Split:
    """Filters alike for all tools, then swaps the two main isoforms in the test group."""
    half = counts[0].shape[1] // 2
    kept = [module[module.sum(axis=1) >= MIN_ISOFORM_READS] for module in counts]
    modules = [
        module[np.argsort(-module.sum(axis=1), kind="stable")][:20]
        for module in kept
        if len(module) > 1 and min(module[:, :half].sum(), module[:, half:].sum()) >= MIN_READS
    ]
    planted = rng.random(len(modules)) < PLANTED
    for m in np.flatnonzero(planted):
        modules[m][[0, 1], half:] = modules[m][[1, 0], half:]
    return Split([module[rng.permutation(len(module))] for module in modules], planted)


def write_sheet(path: Path, size: int, paired: bool) -> Path:
    rows = [f"s{i},{'ab'[i // size]}" + f",p{i % size}" * paired for i in range(2 * size)]
    path.write_text("\n".join(["sample,condition" + ",subject" * paired, *rows, ""]))
    return path


def peers(bench: Bench, script: str, sheet: Path, tables: list[Path]) -> list[dict[str, Floats]]:
    """For each table, the p-values of each method of an R script. They are kept in `inputs`."""
    code = ROOT / "benchmarks/suites" / script
    outputs = [
        bench.inputs / f"peers.{hashlib.sha256(content).hexdigest()[:12]}.tsv"
        for content in (script.encode() + sheet.read_bytes() + t.read_bytes() for t in tables)
    ]
    missing = [path for pair in zip(tables, outputs) if not pair[1].exists() for path in pair]
    if missing:
        bench.command("Rscript", code, sheet, *missing)
    results = [list(read_table(output)) for output in outputs]
    return [{k: np.array([number(row[k]) for row in rows]) for k in rows[0]} for rows in results]
