"""False calls, power and intervals when libraries are degraded, unspliced or biased.

--only takes scenarios (see _libraries.py) and the measures of MEASURES.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

import peers
from harness import Bench, number, read_table
from steps import Sample
from suites import _spike_ins
from suites._events import TYPES
from suites._isoforms import MIN_FRAGMENTS
from suites._libraries import INCOMPLETE, SCENARIOS, Studies, Study

TESTS = ("modules", "events", "paired")
SIMULATED = (*TESTS, "rmats", "isoforms", "psi")
MEASURES = (*SIMULATED, "sirv")
FDR = 0.05

# The changed genes that release 0.1.0 finds in the scenario "alike".
RELEASED_GENES = {"modules": 83, "events": 47, "paired": 43}

# An event is scored if its forms have this many fragments per place: about 20 on a junction.
LEAST_DEPTH = 0.12

Row = dict[str, str]


@dataclass(frozen=True)
class Calls:
    """The rows called in each gene. A call is false if no isoform of its gene has changed."""

    true: Counter[str]
    false: Counter[str]

    @staticmethod
    def of(genes: Iterable[str], changed: set[str]) -> "Calls":
        called = list(genes)
        return Calls(
            Counter(gene for gene in called if gene in changed),
            Counter(gene for gene in called if gene not in changed),
        )

    def false_share(self) -> float:
        return self.false.total() / max(1, self.true.total() + self.false.total())

    def false_calls(self) -> str:
        calls = self.true.total() + self.false.total()
        return (
            f"{self.false_share():.1%} ({self.false.total()} of {calls}, {len(self.false)} genes)"
        )


def run(bench: Bench) -> None:
    for unknown in set(bench.settings.only) - {*SCENARIOS, *MEASURES}:
        sys.exit(f"--only {unknown}: there are {', '.join([*SCENARIOS, *MEASURES])}")
    measures = bench.chosen(MEASURES)
    if "sirv" in measures:
        _spike_ins.run(bench)
    if set(measures) & set(SIMULATED):
        simulated(bench, measures)


def simulated(bench: Bench, measures: list[str]) -> None:
    studies = Studies(bench)
    found_when_alike: dict[str, int] = {}
    for name in bench.chosen(SCENARIOS):
        study = studies.study(name)
        for test in (test for test in TESTS if test in measures):
            calls = Calls.of(called_genes(study, test), studies.changed_genes())
            if name == "alike":
                found_when_alike[test] = len(calls.true)
            report_calls(bench, name, test, calls, found_when_alike.get(test))
        if "rmats" in measures:
            report_rmats(bench, study, studies.changed_genes())
        if "isoforms" in measures:
            report_isoforms(bench, studies, study)
        if "psi" in measures:
            # The paired test has already paid for the other samples.
            report_events(
                bench, studies, study, study.groups[1][: None if "paired" in measures else 1]
            )


def called_genes(study: Study, test: str) -> list[str]:
    if test == "paired":
        rows = read_table(study.steps.paired_test(study.name, study.groups))
        return [row["event_id"].split(";")[0] for row in rows if number(row["fdr"]) <= FDR]
    rows = read_table(study.steps.test(study.name, test, study.groups))
    return [row["gene_id"] for row in rows if number(row["fdr"]) <= FDR]


def report_calls(bench: Bench, name: str, test: str, calls: Calls, alike: int | None) -> None:
    what, found = f"{name}, {test}", len(calls.true)
    bench.target(f"{what}: false calls", calls.false_calls(), "8%", calls.false_share() <= 0.08)
    what += ": changed genes found"
    if name == "alike":
        released = RELEASED_GENES[test]
        bench.target(what, str(found), f"95% of {released}", found >= 0.95 * released)
    elif alike is None:
        bench.figure(what, str(found))
    else:
        bench.target(what, str(found), f"80% of {alike}", found >= 0.8 * alike)


def report_rmats(bench: Bench, study: Study, changed: set[str]) -> None:
    first, second = ([sample.bam for sample in group] for group in study.groups)
    rows = peers.rmats(bench, study.gtf, (first, second), f"libraries-{study.name}")
    if rows is None:
        bench.figure(f"{study.name}, rMATS-turbo", "skipped: rmats.py is not on the PATH")
        return
    called = [row for row in rows if number(row["FDR"]) <= FDR]
    # Its users mostly ask for a change of 0.1 as well.
    large = [row for row in called if abs(number(row["IncLevelDifference"])) >= 0.1]
    for label, chosen in (("", called), (", |Δψ| ≥ 0.1", large)):
        calls = Calls.of((row["GeneID"] for row in chosen), changed)
        value = f"{len(calls.true)} changed genes, false calls {calls.false_calls()}"
        bench.figure(f"{study.name}, rMATS-turbo{label}", value)


def report_isoforms(bench: Bench, studies: Studies, study: Study) -> None:
    """On one sample of the second group. The truth is a share of the annotated isoforms."""
    sample = study.groups[1][0]
    truth = studies.truth(sample)
    by_gene: dict[str, list[Row]] = defaultdict(list)
    for row in read_table(study.steps.isoforms(sample)):
        by_gene[truth.genes[row["transcript_id"]]].append(row)
    scored: list[tuple[Row, float]] = []
    for gene, rows in by_gene.items():
        molecules = [truth.molecules[row["transcript_id"]] for row in rows]
        if len(rows) > 1 and truth.gene_fragments[gene] >= MIN_FRAGMENTS:
            scored += zip(rows, np.array(molecules) / sum(molecules))
    report_intervals(bench, f"{study.name}, isoforms", scored)


def report_events(bench: Bench, studies: Studies, study: Study, samples: list[Sample]) -> None:
    """The truth counts unannotated isoforms too."""
    events = {row["event_id"]: row for row in read_table(studies.complete.events())}
    scored: dict[str, list[tuple[Row, float]]] = defaultdict(list)
    unretained = []
    for sample in samples:
        molecules = studies.truth(sample).molecules
        for row in read_table(study.steps.psi(sample)):
            event = events.get(row["event_id"])
            if event is None:
                continue
            inclusion, skipping = (
                sum(molecules.get(one, 0) for one in event[f"{form}_transcripts"].split(","))
                for form in ("inclusion", "skipping")
            )
            if inclusion + skipping < LEAST_DEPTH:
                continue
            if event["inclusion_transcripts"] == "NA":
                unretained.append(number(row["psi"]))
            else:
                scored[event["type"]].append((row, inclusion / (inclusion + skipping)))
    for kind in TYPES:
        report_intervals(bench, f"{study.name}, {kind}", scored[kind])
    if study.name not in INCOMPLETE:
        bias = float(np.nanmean([number(row["psi"]) - psi for row, psi in scored["RI"]]))
        what = f"{study.name}: bias of intron retention"
        bench.target(what, f"{bias:+.4f}", "under 0.015", abs(bias) < 0.015)
    if unretained:
        what = f"{study.name}: mean ψ of {len(unretained):,} introns that no transcript retains"
        bench.figure(what, f"{np.nanmean(unretained):.4f}")


def report_intervals(bench: Bench, what: str, scored: list[tuple[Row, float]]) -> None:
    """Rows without an estimate are left out, and counted."""
    columns = ("psi_low", "psi", "psi_high")
    table = np.array([[*(number(row[name]) for name in columns), psi] for row, psi in scored])
    low, estimate, high, truth = table[~np.isnan(table).any(axis=1)].T
    covered = float(np.mean((low <= truth) & (truth <= high)))
    bench.target(
        f"{what}: coverage",
        f"{covered:.1%} (width {np.mean(high - low):.3f}, bias {np.mean(estimate - truth):+.4f},"
        f" RMSE {np.sqrt(np.mean((estimate - truth) ** 2)):.4f}; {len(truth)} of {len(table)})",
        "90–97%",
        0.90 <= covered <= 0.97,
    )
