"""Sets of human genes like those of Huang's simulations, and samples with stated abundances."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import human
from harness import Bench

IDS = [re.compile(f'{kind}_id "([^"]+)"') for kind in ("gene", "transcript")]

Exons = list[tuple[int, int]]


@dataclass(frozen=True)
class Gene:
    name: str
    contig: str
    strand: str
    transcripts: dict[str, Exons]

    def span(self) -> tuple[int, int]:
        ends = [end for exons in self.transcripts.values() for exon in exons for end in exon]
        return min(ends), max(ends)

    def lengths(self) -> list[int]:
        return [sum(b - a + 1 for a, b in exons) for exons in self.transcripts.values()]

    def copy(self, label: str) -> "Gene":
        """The same gene on a contig of its own, with `label` before each name."""
        shift = self.span()[0] - 1
        transcripts = {
            f"{label}.{name}": [(a - shift, b - shift) for a, b in exons]
            for name, exons in self.transcripts.items()
        }
        return Gene(f"{label}.{self.name}", f"{label}.{self.name}", self.strand, transcripts)


def coding_genes(bench: Bench) -> list[Gene]:
    """The protein-coding genes with several isoforms, in the order of the annotation."""
    genes = read_genes(human.annotation(bench), 'gene_biotype "protein_coding"')
    return [gene for gene in genes if len(gene.transcripts) > 1]


def read_genes(gtf: Path, having: str = "") -> list[Gene]:
    """The genes whose exon lines have the text `having`."""
    places: dict[str, tuple[str, str]] = {}
    exons: dict[str, dict[str, Exons]] = defaultdict(lambda: defaultdict(list))
    with gtf.open() as lines:
        for line in lines:
            if "\texon\t" in line and having in line:
                contig, _, _, start, end, _, strand, _, attributes = line.split("\t")
                gene, transcript = (pattern.findall(attributes)[0] for pattern in IDS)
                places[gene] = contig, strand
                exons[gene][transcript].append((int(start), int(end)))
    return [Gene(name, *places[name], dict(own)) for name, own in exons.items()]


def spread(genes: list[Gene], count: int) -> list[Gene]:
    """`count` of the genes, at even steps."""
    return [genes[i * len(genes) // count] for i in range(count)]


def build_graph(bench: Bench, name: str, genes: Iterable[Gene]) -> Path:
    with (bench.work / f"{name}.gtf").open("w") as out:
        for gene in genes:
            for transcript, exons in gene.transcripts.items():
                ids = f'gene_id "{gene.name}"; transcript_id "{transcript}";'
                for start, end in exons:
                    cells = (gene.contig, ".", "exon", start, end, ".", gene.strand, ".", ids)
                    print(*cells, sep="\t", file=out)
    bench.tool("build-splice-graph", "--gtf", f"{name}.gtf", "--prefix", name)
    return bench.work / f"{name}.graph.json.gz"


def simulate(
    bench: Bench, graph: Path, name: str, molecules: dict[str, float], *options: object
) -> Path:
    """The BAM of a sample with these molecules of each transcript."""
    table = bench.work / f"{name}.molecules.tsv"
    table.write_text("transcript_id\ttpm\n" + "".join(f"{t}\t{n}\n" for t, n in molecules.items()))
    inputs = ("--graph", graph, "--abundances", table)
    bench.tool("simulate-reads", *inputs, *options, "--prefix", name)
    return bench.work / f"{name}.bam"


def count(bench: Bench, graph: Path, bam: Path, name: str) -> None:
    """Writes the path counts and the fragment model of a sample."""
    inputs = ("--graph", graph, "--bam", bam, "--sample", name)
    bench.tool("count-exon-paths", *inputs, "--prefix", name)
    bench.tool("estimate-fraglen", "--library", f"{name}.library.json", "--prefix", name)
