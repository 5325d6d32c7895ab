"""test-pairadise on simulated counts: calibration, and figure 2.4 of Demirdjian (2018) redone."""

from harness import Bench

from suites._paired import Counts, Result, Setting, auc, classical_tests
from suites._paired import report_calibration, simulate, test

# Events by the number of pairs; they are fewer where each takes longer.
EVENTS = {2: 4000, 3: 4000, 5: 4000, 10: 3000, 50: 1500}
SPREADS = {"low": (0.1, 0.2), "medium": (0.3, 0.5), "high": (0.7, 1.0)}
MISSPECIFIED = {
    "beta-binomial": [Setting(3, 0.6, 0.5, "beta", depth=100), Setting(10, 0.3, 0.5, "beta")],
    "heavy tails": [Setting(5, 0.5, 0.5, "heavy", depth=100)],
    "one group 20 times deeper": [Setting(10, 0.3, 1, depth=5, imbalance=20)],
}


def run(bench: Bench) -> None:
    seeds = iter(range(100))
    for pairs, events in EVENTS.items():
        results = []
        for level, spreads in SPREADS.items():
            counts = simulate(Setting(pairs, *spreads), events, next(seeds))
            results.append(compare(bench, f"{pairs} pairs, {level} variance", counts))
        report_calibration(bench, f"{pairs} pairs", results)
    for name, settings in MISSPECIFIED.items():
        cohorts = [simulate(setting, 6000, next(seeds)) for setting in settings]
        report_calibration(bench, name, [result_of(bench, counts) for counts in cohorts])


def compare(bench: Bench, what: str, counts: Counts) -> Result:
    """Reports the AUC of each method, and returns the default's result."""
    ours = result_of(bench, counts)
    published = {
        method: result_of(bench, counts, "--method", method).p_value
        for method in ("pairadise", "rmats-paired")
    }
    peers = {
        name: auc(p, ours.differs) for name, p in (published | classical_tests(counts)).items()
    }
    own = auc(ours.p_value, ours.differs)
    others = ", ".join(f"{name} {area:.3f}" for name, area in peers.items())
    bench.target(f"{what}: AUC", f"{own:.3f}", f"above {others}", own > max(peers.values()))
    bench.figure(f"{what}: nulls at p < 0.05", f"{(ours.null_p_values() < 0.05).mean():.1%}")
    return ours


def result_of(bench: Bench, counts: Counts, *options: object) -> Result:
    counts.write(bench.work / "counts.tsv")
    return Result.of(test(bench, "--counts", "counts.tsv", *options), counts.delta != 0)
