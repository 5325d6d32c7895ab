"""Simulated studies whose second group of libraries departs from the first, and their truth."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import human
from harness import Bench, number, read_table
from steps import Sample, Steps

CONTIG = "19"
REPLICATES = 3
DESIGN = ("--groups", 2, "--replicates", REPLICATES, "--changed", 0.1, "--fragments", 900_000)
UNANNOTATED = 0.2

# An ordinary library, as the first group has.
ORDINARY = {"degradation": 4000, "unspliced": 0.01, "gc-bias": 0.1}

# What the second group has in its place. The library model assumes only the first of each kind.
DEPARTURES: dict[str, dict[str, object]] = {
    "alike": {},
    "degraded": {"degradation": 1200},
    "degraded-by-gene": {"degradation": 1200, "degradation-shape": "by-gene"},
    "three-prime": {"degradation": 1500, "degradation-shape": "tag"},
    "unspliced": {"unspliced": 0.05},
    "nascent": {"unspliced": 0.05, "unspliced-shape": "nascent"},
    "gc": {"gc-bias": 0.5},
    "gc-stretches": {"gc-bias": 0.5, "gc-shape": "stretches"},
    "priming": {"sequence-bias": 0.5},
    "hexamers": {"sequence-bias": 0.5, "sequence-bias-shape": "hexamers"},
    "duplicates": {"duplicates": 0.3},
    "jackpots": {"duplicates": 0.3, "duplicate-shape": "jackpots"},
}
DEPARTURES["all"] = {
    option: value
    for name in ("degraded-by-gene", "nascent", "gc-stretches", "hexamers", "jackpots")
    for option, value in DEPARTURES[name].items()
}

# Scenarios in which the tools get an incomplete annotation, and the libraries that each has.
INCOMPLETE = {"incomplete": "alike", "all-incomplete": "all"}
SCENARIOS = [*DEPARTURES, *INCOMPLETE]


@dataclass(frozen=True)
class Truth:
    """Of one sample: each transcript's molecules, in fragments per place, and its gene's reads."""

    molecules: dict[str, float]
    genes: dict[str, str]
    gene_fragments: dict[str, int]


@dataclass(frozen=True)
class Study:
    name: str
    gtf: Path
    groups: tuple[list[Sample], list[Sample]]
    steps: Steps


class Studies:
    """Makes the inputs of each scenario when they are first needed. All share the first group."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._folder = bench.inputs / "libraries"
        self._gtf = self._folder / "genes.gtf"
        self._fasta = self._folder / "reference.genome.fa"
        self._partial_gtf = self._folder / "reference.annotation.gtf"
        if not self._fasta.exists():
            self._folder.mkdir(exist_ok=True)
            self._gtf.write_bytes(human.part(bench, CONTIG).read_bytes())
            options = ("--uneven-gc", "--write-genome", "--unannotated", UNANNOTATED)
            self._simulate("reference", *options, "--fragments", 1)
        self.complete = Steps(bench, "complete", self._gtf, self._fasta)
        self._incomplete = Steps(bench, "incomplete", self._partial_gtf, self._fasta)

    def study(self, name: str) -> Study:
        libraries = INCOMPLETE.get(name, name)
        groups = self._group(1, "first", {}), self._group(2, libraries, DEPARTURES[libraries])
        if name in INCOMPLETE:
            return Study(name, self._partial_gtf, groups, self._incomplete)
        return Study(name, self._gtf, groups, self.complete)

    def changed_genes(self) -> set[str]:
        rows = read_table(self._folder / "first.changes.tsv")
        return {row["gene_id"] for row in rows if row["gene_changed"] == "true"}

    def truth(self, sample: Sample) -> Truth:
        table = read_table(self._folder / f"{sample.folder}.truth.tsv")
        rows = [row for row in table if row["sample"] == sample.name]
        fragments: dict[str, int] = defaultdict(int)
        for row in rows:
            fragments[row["gene_id"]] += int(row["fragments"])
        places = sum(number(row["tpm"]) * number(row["effective_length"]) for row in rows)
        depth = sum(fragments.values()) / places
        molecules = {row["transcript_id"]: depth * number(row["tpm"]) for row in rows}
        return Truth(molecules, {row["transcript_id"]: row["gene_id"] for row in rows}, fragments)

    def _group(self, group: int, label: str, departures: dict[str, object]) -> list[Sample]:
        if not (self._folder / f"{label}.samples.csv").exists():
            options = [f"--{name}={value}" for name, value in (ORDINARY | departures).items()]
            self._simulate(label, "--fasta", self._fasta, *DESIGN, "--only-group", group, *options)
        rows = read_table(self._folder / f"{label}.samples.csv", ",")
        return [Sample(row["sample"], self._folder / row["bam"], label) for row in rows]

    def _simulate(self, label: str, *options: object) -> None:
        prefix = self._folder / label
        self._bench.tool("simulate-reads", "--gtf", self._gtf, *options, "--prefix", prefix)
