"""The calibration of test-rmatsiso on simulated counts, and its time as samples are added."""

from dataclasses import replace

import numpy as np
from harness import Bench

from suites._modules import SPREADS, Setting, simulate, test_counts
from suites._paired import Result, report_calibration

FAMILIES = ("dirichlet", "log-normal")
MODULES_BY_REPLICATES = {2: 4000, 3: 4000, 5: 4000, 10: 3000, 50: 1500}
DESIGNS = (
    Setting(3, "high", design="paired"),
    Setting(10, "medium", design="paired", depth=15),
    Setting(5, "medium", design="batch"),
    Setting(3, "high", design="three"),
    Setting(6, "medium", design="dosage"),
    Setting(3, "medium", design="uneven"),
)


def run(bench: Bench) -> None:
    for replicates, modules in MODULES_BY_REPLICATES.items():
        settings = [Setting(replicates, s, f, modules=modules) for s in SPREADS for f in FAMILIES]
        calibrate(bench, f"{replicates} replicates", settings)
    for design in DESIGNS:
        settings = [replace(design, family=family) for family in FAMILIES]
        calibrate(bench, f"{design.design}, {design.replicates} replicates", settings)
    scale(bench)


def calibrate(bench: Bench, what: str, settings: list[Setting]) -> None:
    """The far tail and the FDR need all the settings' nulls; the 5% level is also held singly."""
    results: list[Result] = [test_counts(bench, simulate(s, bench.work))[0] for s in settings]
    report_calibration(bench, what, results)
    rates = [float(np.mean(result.null_p_values() < 0.05)) for result in results]
    value = f"{min(rates):.1%} to {max(rates):.1%}"
    met = 0.03 <= min(rates) and max(rates) <= 0.06
    bench.target(f"{what}: p < 0.05 in each of {len(rates)} settings", value, "3-6%", met)


def scale(bench: Bench) -> None:
    """Pairs are the hard case, since each adds parameters."""
    few, many = (
        test_counts(bench, simulate(setting, bench.work))[1]
        for setting in (Setting(n, "medium", design="paired", modules=400) for n in (50, 250))
    )
    value = f"{many.cpu / few.cpu:.1f} times ({few.cpu:.0f} s, {many.cpu:.0f} s)"
    what = "CPU time for 400 modules, from 100 to 500 paired samples"
    bench.target(what, value, "at most 5 times", many.cpu <= 5 * few.cpu)
