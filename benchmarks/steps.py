"""Runs the tools on samples, each step once, and keeps earlier results where --keep says so."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from harness import Bench


@dataclass(frozen=True)
class Sample:
    """`folder` tells it from other samples of the same name."""

    name: str
    bam: Path
    folder: str


class Steps:
    """The tools' results for one annotation and genome, in a folder of their own."""

    def __init__(self, bench: Bench, name: str, gtf: Path, fasta: Path) -> None:
        self._bench = bench
        self._folder = bench.work / name
        self._gtf = gtf
        self._fasta = fasta
        self._done: set[Path] = set()

    def graph(self) -> Path:
        return self._run("build-splice-graph", "genes", "graph.json.gz", "--gtf", self._gtf)

    def events(self) -> Path:
        return self.graph().with_name("genes.events.tsv")

    def isoforms(self, sample: Sample) -> Path:
        return self._run("quantify", _prefix(sample), "isoforms.tsv", *self._evidence([sample]))

    def psi(self, sample: Sample) -> Path:
        junctions = ("--junctions", self._counts(sample, "junctions.tsv.gz"))
        inputs = (*self._evidence([sample]), *junctions)
        return self._run("estimate-psi", _prefix(sample), "psi.tsv", *inputs)

    def test(self, name: str, unit: str, groups: Sequence[Sequence[Sample]]) -> Path:
        """test-rmatsiso's table of modules or events."""
        sheet = self._sheet(name, groups)
        evidence = self._evidence([sample for group in groups for sample in group])
        options = ("--samples", sheet, "--unpaired", "--unit", unit, *evidence)
        return self._run("test-rmatsiso", f"{name}/{unit}", "rmatsiso.tsv", *options)

    def paired_test(self, name: str, groups: Sequence[Sequence[Sample]]) -> Path:
        """test-pairadise's table, with the samples paired by their order."""
        tables = [self.psi(sample) for group in groups for sample in group]
        sheet = self._sheet(name, groups)
        options: tuple[object, ...] = ("--samples", sheet, "--psi", *tables)
        if self._bench.offers("test-pairadise", "--paths"):
            options += self._evidence([sample for group in groups for sample in group])
        return self._run("test-pairadise", f"{name}/paired", "pairadise.tsv", *options)

    def _evidence(self, samples: Sequence[Sample]) -> tuple[object, ...]:
        paths = [self._counts(sample, "paths.tsv.gz") for sample in samples]
        models = [self._model(sample) for sample in samples]
        return ("--graph", self.graph(), "--paths", *paths, "--fraglen", *models)

    def _counts(self, sample: Sample, kind: str) -> Path:
        inputs = ("--graph", self.graph(), "--bam", sample.bam)
        paths = self._run("count-exon-paths", _prefix(sample), "paths.tsv.gz", *inputs)
        return paths.with_name(f"{sample.name}.{kind}")

    def _model(self, sample: Sample) -> Path:
        inputs: tuple[object, ...] = ("--library", self._counts(sample, "library.json"))
        if self._bench.offers("estimate-fraglen", "--paths"):
            inputs += ("--graph", self.graph(), "--paths", self._counts(sample, "paths.tsv.gz"))
        return self._run("estimate-fraglen", _prefix(sample), "fraglen.json", *inputs)

    def _sheet(self, name: str, groups: Sequence[Sequence[Sample]]) -> Path:
        rows = [
            f"{sample.name},group{index + 1},subject{subject + 1}\n"
            for index, group in enumerate(groups)
            for subject, sample in enumerate(group)
        ]
        sheet = self._folder / name / "samples.csv"
        sheet.parent.mkdir(parents=True, exist_ok=True)
        sheet.write_text("sample,condition,subject\n" + "".join(rows))
        return sheet

    def _run(self, tool: str, prefix: str, kind: str, *args: object) -> Path:
        result = self._folder / f"{prefix}.{kind}"
        kept = tool in self._bench.settings.keep and result.exists()
        if not kept and result not in self._done:
            genome = ("--fasta", self._fasta) if self._bench.offers(tool, "--fasta") else ()
            self._bench.tool(tool, *args, *genome, "--prefix", self._folder / prefix)
            self._done.add(result)
        return result


def _prefix(sample: Sample) -> str:
    return f"{sample.folder}/{sample.name}"
