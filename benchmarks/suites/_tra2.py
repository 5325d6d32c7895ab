"""The ranking of skipped exons in a knock-down of TRA2, against RT-PCR."""

import numpy as np
from harness import Bench, number, read_table

from suites._cohorts import Split, peers, write_sheet
from suites._paired import Floats, auc

Exon = tuple[str, int, int]


def run(bench: Bench) -> None:
    folder = bench.data / "cohorts/tra2"
    rows = [row for row in read_table(folder / "tra2.rmats.tsv.gz") if _counts(row).any()]
    table = Split([_counts(row) for row in rows], np.zeros(len(rows), bool))
    counts = table.write(bench.work / "tra2.tsv")
    sheet = write_sheet(bench.work / "samples.csv", 3, paired=False)
    bench.tool("test-rmatsiso", "--samples", sheet, "--counts", counts, "--prefix", "result")
    results = read_table(bench.work / "result.rmatsiso.tsv")
    ours = np.array([number(row["p_value"]) for row in results])
    theirs = peers(bench, "diffsplice.R", sheet, [counts])[0]
    theirs["rMATS"] = np.array([number(row["PValue"]) for row in rows])

    events: dict[Exon, list[int]] = {}
    for index, row in enumerate(rows):
        exon = row["chr"], int(row["exonStart_0base"]) + 1, int(row["exonEnd"])
        events.setdefault(exon, []).append(index)
    truth = {
        (row["chr"], int(row["start"]), int(row["end"])): True
        for row in read_table(folder / "tra2.positive.tsv")
    } | {
        (row["Chr"], int(row["Exon_start"]), int(row["Exon_end"])): False
        for row in read_table(folder / "tra2.negative.tsv")
    }
    known = [exon for exon in truth if exon in events]
    tested = [exon for exon in known if not np.isnan(ours[events[exon]]).all()]
    for what, exons in (("all", known), ("the tested", tested)):
        changed = np.array([truth[exon] for exon in exons])
        by_exon = [events[exon] for exon in exons]
        others = {name: auc(_least(p, by_exon), changed) for name, p in theirs.items()}
        own = auc(_least(ours, by_exon), changed)
        bench.target(
            f"tra2: AUC on {what} exons, {changed.sum()} changed and {(~changed).sum()} not",
            f"{own:.3f}",
            "at least " + ", ".join(f"{name} {value:.3f}" for name, value in others.items()),
            own >= max(others.values()),
        )


def _least(p_values: Floats, events: list[list[int]]) -> Floats:
    """An exon gets the least p-value of its events."""
    ranked = np.nan_to_num(p_values, nan=1)
    return np.array([ranked[own].min() for own in events])


def _counts(row: dict[str, str]) -> Floats:
    lists = [f"{row[f'{form}_SAMPLE_1']},{row[f'{form}_SAMPLE_2']}" for form in ("IC", "SC")]
    return np.array([[float(count) for count in cells.split(",")] for cells in lists])
