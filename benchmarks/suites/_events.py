"""What the suites on events share: genes with one event each, runs of the tools, and the truth."""

import random
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from harness import Bench, Usage, number, read_table

TYPES = ("SE", "A5", "A3", "MX", "RI", "AF", "AL")
JUNCTION_MODELS = ("ratio", "native", "gaussian", "bootstrap", "robust")
MODELS = ("path", *JUNCTION_MODELS)

Exons = list[tuple[int, int]]


def write_genes(gtf: Path, types: Sequence[str], each: int) -> None:
    """Genes of two transcripts on either strand. Half of the varying parts are below 100 bases."""
    rng = random.Random(1)
    with gtf.open("w") as out:
        for index in range(each * len(types)):
            strand = rng.choice("+-")
            for form, exons in zip("ab", _forms(types[index % len(types)], rng)):
                for start, end in exons:
                    low, high = (start, end) if strand == "+" else (9000 - end, 9000 - start)
                    place = f"{10_000 * index + low}\t{10_000 * index + high}\t.\t{strand}\t."
                    ids = f'gene_id "G{index}"; transcript_id "G{index}{form}";'
                    print(f"chr1\t.\texon\t{place}\t{ids}", file=out)


def _forms(kind: str, rng: random.Random) -> tuple[Exons, Exons]:
    def size() -> int:
        return round(20 * 25 ** rng.random())

    first, left, right, last = (1, 300), (1001, 1000 + size()), (5001, 5000 + size()), (7001, 7300)
    one, other = (2001, 2000 + size()), (3001, 3000 + size())
    plain = [first, left, right, last]
    return {
        "SE": ([first, left, one, right, last], plain),
        "A5": ([first, (left[0], left[1] + size()), right, last], plain),
        "A3": ([first, left, (right[0] - size(), right[1]), last], plain),
        "MX": ([first, left, one, right, last], [first, left, other, right, last]),
        "RI": ([first, (1001, 2200), last], [first, left, (left[1] + size(), 2200), last]),
        "AF": ([one, right, (7001, 7600)], [other, right, (7001, 7600)]),
        "AL": ([(1, 600), left, one], [(1, 600), left, other]),
    }[kind]


def count(bench: Bench, graph: str, bam: Path | str, name: str, *fraglen: object) -> Usage:
    """Makes the inputs of estimate-psi, and returns what counting took."""
    inputs = ("--graph", f"{graph}.graph.json.gz", "--bam", bam)
    usage = bench.tool("count-exon-paths", *inputs, "--prefix", name)
    bench.tool("estimate-fraglen", "--library", f"{name}.library.json", *fraglen, "--prefix", name)
    return usage


def estimate(bench: Bench, graph: str, name: str, model: str, *options: object) -> Usage:
    """Writes `name.model.psi.tsv`. The options may name other junctions."""
    junctions = () if "--junctions" in options else ("--junctions", f"{name}.junctions.tsv.gz")
    return bench.tool(
        "estimate-psi",
        *("--graph", f"{graph}.graph.json.gz", "--paths", f"{name}.paths.tsv.gz"),
        *("--fraglen", f"{name}.fraglen.json", *junctions, *options),
        *("--model", model, "--prefix", f"{name}.{model}"),
    )


def column(bench: Bench, name: str, model: str, header: str) -> np.ndarray:
    rows = read_table(bench.work / f"{name}.{model}.psi.tsv")
    return np.array([number(row[header]) for row in rows])


def true_psi(events: Path, molecules: Mapping[str, float]) -> np.ndarray:
    """The share of the inclusion transcripts among those of both forms, for each event."""
    values = []
    for row in read_table(events):
        inclusion, skipping = (
            sum(molecules[transcript] for transcript in row[f"{form}_transcripts"].split(","))
            for form in ("inclusion", "skipping")
        )
        values.append(inclusion / (inclusion + skipping) if inclusion + skipping else np.nan)
    return np.array(values)


def simulated_molecules(truth: Path) -> dict[str, float]:
    return {row["transcript_id"]: float(row["tpm"]) for row in read_table(truth)}


def rmse(errors: np.ndarray) -> float:
    return float(np.sqrt(np.mean(errors**2)))
