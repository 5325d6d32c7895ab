"""Both tests on real cohorts, beside edgeR, limma and DRIMSeq.

--only takes the names of the data sets.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from harness import Bench, number, read_table
from numpy.typing import NDArray

from suites import _tra2
from suites._cohorts import SOURCES, SPLITS, Source, Split, peers, splits, write_sheet
from suites._paired import Floats, Result, test

FALSE_SHARE = 0.05

# DRIMSeq takes a tenth of a second for each module, so it gets a part of a few splits.
DRIMSEQ_SPLITS, DRIMSEQ_PLANTED, DRIMSEQ_UNCHANGED = 3, 30, 90


def run(bench: Bench) -> None:
    chosen = bench.chosen([*(source.name for source in SOURCES), "alleles_ceu", "tra2"])
    for source in (source for source in SOURCES if source.name in chosen):
        for size in source.sizes:
            measure(bench, source, size)
    if "alleles_ceu" in chosen:
        alleles(bench)
    if "tra2" in chosen:
        _tra2.run(bench)


def measure(bench: Bench, source: Source, size: int) -> None:
    drawn = list(splits(bench, source, size))
    tables = [split.write(bench.work / f"split{i}.tsv") for i, split in enumerate(drawn)]
    depths = np.concatenate([split.depths() for split in drawn])
    for paired in (False, True):
        what = f"{source.name}, {size} {'pairs' if paired else 'a side'}"
        sheet = write_sheet(bench.work / "samples.csv", size, paired)
        results = [modules(bench, sheet, table, split) for table, split in zip(tables, drawn)]
        ours = joined(results)
        report_nulls(bench, what, ours, depths)
        report_false_calls(bench, what, ours, 0.10 if source.estimated else 0.06)
        report_power(bench, what, ours, peers(bench, "diffsplice.R", sheet, tables))
        if not paired:
            against_drimseq(bench, what, sheet, drawn[:DRIMSEQ_SPLITS], results)
    events = [
        Result.of(test(bench, "--counts", split.write_pairs(bench.work / "e.tsv")), split.planted)
        for split in drawn
    ]
    report_nulls(bench, f"{source.name}, {size} pairs, test-pairadise", joined(events), depths)


def modules(bench: Bench, sheet: Path, table: Path, split: Split) -> Result:
    bench.tool("test-rmatsiso", "--samples", sheet, "--counts", table, "--prefix", "result")
    return Result.of(list(read_table(bench.work / "result.rmatsiso.tsv")), split.planted)


def against_drimseq(
    bench: Bench, what: str, sheet: Path, drawn: Sequence[Split], results: Sequence[Result]
) -> None:
    parts = [split.some(DRIMSEQ_PLANTED, DRIMSEQ_UNCHANGED) for split in drawn]
    small = [split.only(part) for split, part in zip(drawn, parts)]
    tables = [split.write(bench.work / f"part{i}.tsv") for i, split in enumerate(small)]
    ours = [
        Result(r.p_value[part], r.fdr[part], r.differs[part]) for r, part in zip(results, parts)
    ]
    report_power(bench, f"{what}, a part", joined(ours), peers(bench, "drimseq.R", sheet, tables))


def alleles(bench: Bench) -> None:
    """Exchanging the alleles of each person at random makes every event a null."""
    rows = list(read_table(bench.data / "cohorts/alleles_ceu/counts.tsv.gz"))
    columns = ("IJC_REF", "SJC_REF", "IJC_ALT", "SJC_ALT")
    events = [np.array([[number(x) for x in row[c].split(",")] for c in columns]) for row in rows]
    results, table = [], bench.work / "alleles.tsv"
    for index in range(SPLITS):
        rng = np.random.default_rng(index)
        with table.open("w") as out:
            print("ExonID", *columns, "I_len", "S_len", sep="\t", file=out)
            for name, event in enumerate(events):
                mixed = np.where(rng.random(event.shape[1]) < 0.5, event, event[[2, 3, 0, 1]])
                cells = (",".join(f"{x:g}" for x in counts) for counts in mixed)
                print(name, *cells, 1, 1, sep="\t", file=out)
        results.append(Result.of(test(bench, "--counts", table), np.zeros(len(events), bool)))
    depths = np.tile([event.sum() for event in events], SPLITS)
    report_nulls(bench, "alleles_ceu, test-pairadise", joined(results), depths)


def joined(results: Sequence[Result]) -> Result:
    return Result(
        np.concatenate([result.p_value for result in results]),
        np.concatenate([result.fdr for result in results]),
        np.concatenate([result.differs for result in results]),
    )


def report_nulls(bench: Bench, what: str, result: Result, depths: Floats) -> None:
    nulls = result.null_p_values()
    by_depth = nulls[np.argsort(depths[~result.differs & ~np.isnan(result.p_value)])]
    rates = [float(np.mean(third < 0.05)) for third in np.array_split(by_depth, 3)]
    value = ", ".join(f"{rate:.1%}" for rate in rates)
    met = 0.035 <= min(rates) and max(rates) <= 0.06
    bench.target(f"{what}: p < 0.05 in each third of depth", value, "3.5-6%", met)
    far = float(np.mean(nulls < 0.001))
    bench.target(f"{what}: p < 0.001", f"{far:.2%} of {len(nulls):,}", "0.15%", far <= 0.0015)


def report_false_calls(bench: Bench, what: str, result: Result, limit: float) -> None:
    called = result.differs[result.fdr <= 0.05]
    false = float(np.sum(~called) / max(1, len(called)))
    value = f"{false:.1%} of {len(called):,}"
    bench.target(f"{what}: false calls at FDR 5%", value, f"{limit:.0%}", false <= limit)


def report_power(bench: Bench, what: str, ours: Result, theirs: list[dict[str, Floats]]) -> None:
    others = {
        name: found(np.concatenate([table[name] for table in theirs]), ours.differs)
        for name in theirs[0]
    }
    own = found(ours.p_value, ours.differs)
    bench.target(
        f"{what}: planted changes found",
        f"{own} of {ours.differs.sum()}",
        "above " + ", ".join(f"{name} {count}" for name, count in others.items()),
        own > max(others.values()),
    )


def found(p_values: Floats, planted: NDArray[np.bool_]) -> int:
    """The planted changes in the longest list of best modules of which at most 5% are false."""
    true = np.cumsum(planted[np.argsort(np.nan_to_num(p_values, nan=1), kind="stable")])
    return int(true[true >= (1 - FALSE_SHARE) * np.arange(1, len(true) + 1)].max(initial=0))
