"""test-rmatsiso beside DRIMSeq, on the same tables of counts."""

import hashlib

import numpy as np
from harness import ROOT, Bench, number, read_table

from suites._modules import Experiment, Setting, simulate, test_counts
from suites._paired import Floats, auc

# DRIMSeq is slow, so the tables are small. Start-up weighs least on the first, which is timed.
SETTINGS = (
    Setting(3, "medium", modules=1500, changed=0.4),
    Setting(2, "high", "log-normal", modules=600, changed=0.4),
    Setting(10, "low", "log-normal", modules=600, changed=0.4),
)


def run(bench: Bench) -> None:
    for setting in SETTINGS:
        experiment = simulate(setting, bench.work)
        theirs, their_seconds = drimseq(bench, experiment)
        ours, usage = test_counts(bench, experiment)
        our_auc, their_auc = auc(ours.p_value, ours.differs), auc(theirs, ours.differs)
        goal = f"at least DRIMSeq's {their_auc:.3f}"
        bench.target(f"{setting}: AUC", f"{our_auc:.3f}", goal, our_auc >= their_auc)
        if setting == SETTINGS[0]:
            ratio = their_seconds / usage.cpu
            value = f"1/{ratio:.0f} ({usage.cpu:.1f} s and {their_seconds:.0f} s)"
            bench.target(f"{setting}: CPU time against DRIMSeq", value, "1/50", ratio >= 50)


def drimseq(bench: Bench, experiment: Experiment) -> tuple[Floats, float]:
    """Its p-values and CPU seconds, which are kept in `inputs` for as long as the counts stay."""
    digest = hashlib.sha256(experiment.counts.read_bytes()).hexdigest()[:12]
    table = bench.inputs / f"drimseq.p.{digest}.tsv"
    seconds = table.with_suffix(".seconds")
    if not seconds.exists():
        script = ROOT / "benchmarks/suites/drimseq.R"
        usage = bench.command("Rscript", script, experiment.samples, experiment.counts, table)
        seconds.write_text(str(usage.cpu))
    p_values = [number(row["DRIMSeq"]) for row in read_table(table)]
    return np.array(p_values), float(seconds.read_text())
