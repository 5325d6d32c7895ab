"""The time and memory of test-pairadise, by events and by samples."""

import numpy as np
from harness import Bench, Usage, read_table

from suites._paired import Setting, simulate

EVENTS = 50_000


def run(bench: Bench) -> None:
    per_event = timed(bench, 10, EVENTS).cpu / EVENTS
    what = f"{EVENTS:,} events, 10 pairs"
    bench.target(f"{what}: CPU", f"{1000 * per_event:.2f} ms an event", "1.5", per_event <= 1.5e-3)
    ratio = original_seconds(bench) / per_event
    bench.target(f"{what}: less CPU than the original", f"{ratio:.0f} times", "500", ratio >= 500)

    few, many = (timed(bench, pairs, 1500).cpu for pairs in (50, 250))
    value = f"{many / few:.1f} times ({few:.0f} s and {many:.0f} s)"
    bench.target("CPU for 500 samples against 100", value, "at most 5", many / few <= 5)

    # All counts are held, but few events are tested: a test frees its memory when it ends.
    megabytes = timed(bench, 250, EVENTS, "--min-mean-reads", 250).megabytes
    bench.target(
        f"{EVENTS:,} events, 500 samples", f"{megabytes:.0f} MB", "4096", megabytes <= 4096
    )


def timed(bench: Bench, pairs: int, events: int, *options: object) -> Usage:
    simulate(Setting(pairs, 0.3, 0.5), events, seed=pairs).write(bench.work / "counts.tsv")
    return bench.tool("test-pairadise", "--counts", "counts.tsv", *options, "--prefix", "result")


def original_seconds(bench: Bench) -> float:
    """Its mean CPU time for events of about 10 pairs, as recorded beside its results."""
    rows = [
        row
        for cohort in ("CEU", "LUSC")
        for row in read_table(bench.data / f"pairadise/{cohort}.original.tsv")
        if row["status"] != "dropped" and 5 <= int(row["nPairs"]) <= 15
    ]
    return float(np.mean([float(row["cpu_s"]) for row in rows]))
