"""Whole-human inputs that several suites share. Each is made once and kept in `inputs`."""

from pathlib import Path

from harness import Bench

PAIRS = 10_000_000


def annotation(bench: Bench) -> Path:
    """Ensembl 75, unpacked, since not every peer reads gzip."""
    gtf = bench.inputs / "human.gtf"
    if not gtf.exists():
        packed = bench.data / "annotations/Homo_sapiens.GRCh37.75.chr.gtf.gz"
        bench.command("sh", "-c", 'zcat "$0" >"$1.part" && mv "$1.part" "$1"', packed, gtf)
    return gtf


def part(bench: Bench, *contigs: str) -> Path:
    """The annotation of some chromosomes."""
    gtf = bench.work / f"chr{'-'.join(contigs)}.gtf"
    with annotation(bench).open() as whole, gtf.open("w") as out:
        out.writelines(line for line in whole if line.split("\t", 1)[0] in contigs)
    return gtf


def graph(bench: Bench) -> Path:
    """Built anew for each suite, so that it is always of the code under test."""
    bench.tool("build-splice-graph", "--gtf", annotation(bench), "--prefix", "human")
    return bench.work / "human.graph.json.gz"


def sample(bench: Bench, name: str, *options: object) -> Path:
    """The BAM of a simulated sample; its other files are beside it."""
    bam = bench.inputs / f"{name}.bam"
    if not bam.exists():
        prefix = bench.inputs / name
        bench.tool("simulate-reads", "--gtf", annotation(bench), *options, "--prefix", prefix)
    return bam


def genome(bench: Bench) -> Path:
    """The random genome that the simulated samples are read from."""
    fasta = bench.inputs / "bases.genome.fa"
    if not fasta.exists():
        sample(bench, "bases", "--fragments", 1000, "--write-genome")
    return fasta


def standard_sample(bench: Bench, concentration: float = 0.5) -> Path:
    """Ten million unstranded pairs of 100 bases, with their transcripts as FASTA."""
    return sample(
        bench,
        f"human-{concentration}",
        *("--fragments", PAIRS, "--concentration", concentration),
        "--write-transcripts",
    )


def study(bench: Bench) -> Path:
    """The sheet of three subjects in two conditions, each sample as deep as the standard one."""
    sheet = bench.inputs / "study.samples.csv"
    if not sheet.exists():
        design = ("--groups", 2, "--subjects", "--replicates", 3, "--fragments", PAIRS)
        prefix = ("--prefix", bench.inputs / "study")
        bench.tool("simulate-reads", "--gtf", annotation(bench), *design, *prefix)
    return sheet
