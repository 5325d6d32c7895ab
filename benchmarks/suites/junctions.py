"""cluster-junctions beside LeafCutter2 and on a large cohort, and export-qtl on GEUVADIS."""

import gzip
from collections import defaultdict
from pathlib import Path

import numpy as np
from harness import Bench, read_table

JUNCTIONS = 300_000
SIZES = (100, 1000)
FDR = 0.1

Junction = tuple[int, int, str]


def run(bench: Bench) -> None:
    parts = {"leafcutter": leafcutter, "geuvadis": geuvadis, "scale": scale}
    for name in bench.chosen(list(parts)):
        parts[name](bench)


def leafcutter2_rows(bench: Bench) -> list[tuple[Junction, str, str, list[int]]]:
    """Each junction of LeafCutter2's own result, with its cluster, class and counts."""
    with gzip.open(bench.data / "gtex-chr10/junction_counts.txt.gz", "rt") as text:
        lines = [line.split() for line in text][1:]
    rows = []
    for name, *counts in lines:
        _, start, end, cluster, kind = name.split(":")
        rows.append(((int(start) + 1, int(end), cluster[-1]), cluster, kind, [*map(int, counts)]))
    return rows


def gtex_clusters(bench: Bench, *options: object) -> dict[Junction, dict[str, str]]:
    files = sorted((bench.data / "gtex-chr10").glob("*.bed.gz"))
    bench.tool("cluster-junctions", "--junctions", *files, *options, "--prefix", "gtex")
    rows = read_table(bench.work / "gtex.cluster-introns.tsv")
    return {(int(row["start"]), int(row["end"]), row["strand"]): row for row in rows}


def leafcutter(bench: Bench) -> None:
    ours = gtex_clusters(bench)
    counts = {
        row["isoform_id"]: [int(cell) for cell in list(row.values())[2:]]
        for row in read_table(bench.work / "gtex.counts.tsv.gz")
    }
    theirs = leafcutter2_rows(bench)
    shared = [row for row in theirs if row[0] in ours]
    equal = sum(counts[ours[junction]["isoform_id"]] == reads for junction, _, _, reads in shared)
    bench.figure("junctions: ours, LeafCutter2's", f"{len(ours)}, {len(theirs)}")
    bench.figure("shared junctions (with equal counts)", f"{len(shared)} ({equal})")
    kept = sum(sum(row[3]) for row in shared) / sum(sum(row[3]) for row in theirs)
    bench.figure("share of LeafCutter2's reads on those", f"{kept:.2%}")
    own: dict[str, set[Junction]] = defaultdict(set)
    other: dict[str, set[Junction]] = defaultdict(set)
    for junction, cluster, _, _ in shared:
        own[ours[junction]["module_id"]].add(junction)
        other[cluster].add(junction)
    same = {frozenset(group) for group in own.values()} & {frozenset(g) for g in other.values()}
    clusters = len({row["module_id"] for row in ours.values()}), len({row[1] for row in theirs})
    bench.figure("clusters: ours, LeafCutter2's", f"{clusters[0]}, {clusters[1]}")
    bench.figure("clusters that group the shared junctions alike", str(len(same)))


def geuvadis(bench: Bench) -> None:
    data = bench.data / "cohorts/geuvadis_tx"
    inputs = ("--counts", data / "counts.tsv.gz", "--samples", data / "samples.tsv")
    bench.tool("export-qtl", *inputs, "--positions", data / "genes.bed.gz", "--prefix", "ceu")
    variants = write_vcf(data / "genotypes.tsv.gz", bench.work / "ceu.vcf")
    bench.command("sh", "-c", "bgzip -f ceu.vcf && tabix -f -p vcf ceu.vcf.gz")
    # sQTLseekeR, whose hits are published, tested the variants within 5 kb of a gene.
    scan = ("QTLtools", "cis", "--vcf", "ceu.vcf.gz", "--bed", "ceu.qtltools.bed.gz")
    options = ("--cov", "ceu.covariates.tsv", "--window", 5000, "--grp-best", "--seed", 1)
    bench.command(*scan, *options, "--permute", 1000, "--out", "ceu.hits.txt")
    lines = [line.split() for line in (bench.work / "ceu.hits.txt").read_text().splitlines()]
    tested = sorted((float(cells[-1]), cells[0]) for cells in lines if cells[-1] != "NA")
    last = max((i for i, (p, _) in enumerate(tested, 1) if p <= FDR * i / len(tested)), default=0)
    found = {gene for _, gene in tested[:last]}
    bench.figure("GEUVADIS genes tested (found at FDR 10%)", f"{len(tested)} ({len(found)})")
    hits = list(read_table(data / "sQTLs-FDR10-CEU.tsv.gz"))
    typed = sum(row["snpId"] in variants for row in hits)
    bench.figure("published hits whose variant has genotypes here", str(typed))
    testable = {row["geneId"] for row in hits} & {gene for _, gene in tested}
    bench.figure("published genes that are tested", str(len(testable)))


def write_vcf(genotypes: Path, vcf: Path) -> set[str]:
    """Writes the common variants of a table of dosages, and returns their ids."""
    calls = {"0": "0/0", "1": "0/1", "2": "1/1"}
    rows = sorted(read_table(genotypes), key=lambda row: int(row["start"]))
    people = list(rows[0])[4:]
    lines = ["##fileformat=VCFv4.2", '##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">']
    lines.append("\t".join(["#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT", *people]))
    ids = set()
    for row in rows:
        dosages = [int(row[person]) for person in people if row[person] in calls]
        if dosages and 0.05 <= np.mean(dosages) / 2 <= 0.95:
            ids.add(row["snpId"])
            fixed = [row["chr"], row["start"], row["snpId"], "A\tG\t.\tPASS\t.\tGT"]
            lines.append("\t".join(fixed + [calls.get(row[person], "./.") for person in people]))
    vcf.write_text("\n".join(lines) + "\n")
    return ids


def scale(bench: Bench) -> None:
    usages = []
    for size in SIZES:
        table = cohort(bench, size)
        usage = bench.tool("cluster-junctions", "--junctions", table, "--prefix", "large")
        usages.append(usage)
        bench.figure(f"{size} samples", f"{usage.cpu:.0f} CPU s, {usage.megabytes:.0f} MB")
    growth = usages[1].cpu / usages[0].cpu
    bench.target("time for ten times the samples", f"{growth:.1f}×", "at most 11×", growth <= 11)
    memory = usages[1].megabytes
    bench.target("memory", f"{memory:.0f} MB", "at most 4,000 MB", memory <= 4000)


def cohort(bench: Bench, samples: int) -> Path:
    """A table in clusters of three junctions, each of which has 1 to 99 reads in every sample."""
    table = bench.inputs / f"junctions-{samples}.tsv"
    if not table.exists():
        random = np.random.default_rng(1)
        rows = ["\t".join(map(str, random.integers(1, 100, samples))) for _ in range(1009)]
        with table.open("w") as out:
            out.write("\t".join(["junction", *(f"s{i}" for i in range(samples))]) + "\n")
            for i in range(JUNCTIONS):
                start = 1000 * (i // 3) + 100
                out.write(f"chr1:{start}-{start + 100 * (1 + i % 3)}:+\t{rows[i % len(rows)]}\n")
    return table
