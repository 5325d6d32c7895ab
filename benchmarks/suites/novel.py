"""How many junctions that an annotation lacks build-splice-graph gets back from real reads."""

import random
import re
from collections import Counter, defaultdict
from pathlib import Path

from harness import Bench, read_table

REMOVALS = 5
WELL_COVERED = 20

Intron = tuple[int, int]


def run(bench: Bench) -> None:
    sirv(bench)
    fbxo31(bench)


def sirv(bench: Bench) -> None:
    data = bench.data / "sirv"
    whole = data / "SIRV.true69.gtf"
    star = sorted(data.glob("*.SJ.out.tab"))
    reads: Counter[Intron] = Counter()
    for cells in (line.split() for file in star for line in file.read_text().splitlines()):
        reads[int(cells[1]), int(cells[2])] += int(cells[6])
    lines = whole.read_text().splitlines(keepends=True)
    ids = sorted({transcript_id(line) for line in lines})
    tally: dict[str, Counter[str]] = defaultdict(Counter)
    for seed in range(REMOVALS):
        removed = set(random.Random(seed).sample(ids, len(ids) // 3))
        reduced = bench.work / "reduced.gtf"
        reduced.write_text("".join(line for line in lines if transcript_id(line) not in removed))
        lost = {i for i in introns(whole) - introns(reduced) if reads[i] >= WELL_COVERED}
        own = count(bench, reduced, sorted(data.glob("*.bam")))
        for source, files in (("count-exon-paths", own), ("STAR", star)):
            found = extend(bench, reduced, files)
            tally[source].update(
                lost=len(lost), back=len(lost & found), false=len(found - introns(whole))
            )
    for source, sums in tally.items():
        bench.target(
            f"SIRV, lost junctions recovered from {source}",
            f"{sums['back']} of {sums['lost']}, with {sums['false']} false in {REMOVALS} runs",
            "at least 90%",
            sums["back"] >= 0.9 * sums["lost"],
        )


def fbxo31(bench: Bench) -> None:
    data = bench.data / "fbxo31"
    gtf = data / "ensembl75.FBXO31.gtf"
    added = extend(bench, gtf, count(bench, gtf, sorted(data.glob("*.bam")))) - introns(gtf)
    events = read_table(bench.work / "extended.events.tsv")
    types = sorted(row["type"] for row in events if row["novel"] == "true")
    bench.figure("FBXO31, new junctions (new events)", f"{len(added)} ({', '.join(types)})")


def count(bench: Bench, gtf: Path, bams: list[Path]) -> list[Path]:
    """The junctions of all samples together, as the first pass of the pipeline finds them."""
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "plain")
    bench.tool(
        "count-exon-paths", "--graph", "plain.graph.json.gz", "--bam", *bams, "--prefix", "all"
    )
    return [bench.work / "all.junctions.tsv.gz"]


def extend(bench: Bench, gtf: Path, junctions: list[Path]) -> set[Intron]:
    bench.tool(
        "build-splice-graph", "--gtf", gtf, "--junctions", *junctions, "--prefix", "extended"
    )
    return introns(bench.work / "extended.graph.gtf")


def introns(gtf: Path) -> set[Intron]:
    exons = defaultdict(list)
    for line in gtf.read_text().splitlines():
        cells = line.split("\t")
        if cells[2:3] == ["exon"]:
            exons[transcript_id(line)].append((int(cells[3]), int(cells[4])))
    chains = [sorted(chain) for chain in exons.values()]
    return {(a[1] + 1, b[0] - 1) for chain in chains for a, b in zip(chain, chain[1:])}


def transcript_id(line: str) -> str:
    return str(re.findall('transcript_id "([^"]*)"', line)[0])
