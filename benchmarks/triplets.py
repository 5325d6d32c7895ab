"""Made-up genes of three exons, of which the middle one can be skipped, and their features."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from harness import Bench, read_table
from numpy.typing import NDArray

Floats = NDArray[np.float64]
INTRON = 400


@dataclass(frozen=True)
class Triplets:
    """`lengths` has a row of three exons for each gene; gene i is named Gi and is island i."""

    graph: Path
    ids: list[str]
    lengths: Floats

    def write_features(self, path: Path, features: Floats) -> Path:
        """Writes a table with a row of `features` for each event."""
        with path.open("w") as out:
            print("event_id", *(f"f{i}" for i in range(features.shape[1])), sep="\t", file=out)
            for event, row in zip(self.ids, features.round(3).tolist()):
                print(event, "\t".join(map(str, row)), sep="\t", file=out)
        return path

    def write_abundances(self, path: Path, psi: Floats, expression: Floats) -> Path:
        with path.open("w") as out:
            print("transcript_id\ttpm", file=out)
            for gene, (share, level) in enumerate(zip(psi, expression)):
                print(f"G{gene}.in\t{share * level:.9f}", file=out)
                print(f"G{gene}.out\t{(1 - share) * level:.9f}", file=out)
        return path

    def kilobases(self, psi: Floats) -> Floats:
        """The mean length of each gene's molecules."""
        return np.asarray(self.lengths.sum(axis=1) - (1 - psi) * self.lengths[:, 1]) / 1000


def make(bench: Bench, name: str, count: int, rng: np.random.Generator) -> Triplets:
    """Exons have log-normal lengths, with a median of 110 bases if skipped and 150 if not."""
    lengths = rng.lognormal(np.log([150, 110, 150]), [0.6, 0.45, 0.6], (count, 3))
    lengths = lengths.clip([80, 50, 80], [2000, 450, 2000]).round()
    gtf = bench.work / f"{name}.gtf"
    with gtf.open("w") as out:
        start = 1
        for gene, exons in enumerate(lengths.astype(int)):
            for exon, length in enumerate(exons):
                for form in ("in",) if exon == 1 else ("in", "out"):
                    names = f'gene_id "G{gene}"; transcript_id "G{gene}.{form}";'
                    print(f"1\t.\texon\t{start}\t{start + length - 1}\t.\t+\t.\t{names}", file=out)
                start += length + INTRON
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", name)
    ids = [row["event_id"] for row in read_table(bench.work / f"{name}.events.tsv")]
    return Triplets(bench.work / f"{name}.graph.json.gz", ids, lengths)


def logistic(logits: Floats) -> Floats:
    return np.asarray(1 / (1 + np.exp(-logits)))
