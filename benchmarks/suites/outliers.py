"""find-outliers on real patients, on real cohorts with planted outliers, and on null cohorts.

--only takes the names of PARTS.
"""

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from harness import Bench, number, read_table
from suites import _outliers as outliers
from suites._outliers import FDR, Calls, Cohort

# For each size of cohort, how many are drawn.
DRAWS = {10: 4, 20: 2, 40: 1}
PLANTED_PER_SAMPLE = 4
CLUSTERS_AT_ONCE = 2000

# The genes of the FRASER example, on hg19, and their patients.
GENES = {"TIMMDC1": ("chr3", 119217368, 119243937), "MCOLN1": ("chr19", 7587496, 7598895)}
PATIENTS = {"sample1": "TIMMDC1", "sample2": "TIMMDC1", "sample3": "MCOLN1"}


def run(bench: Bench) -> None:
    for name in bench.chosen(list(PARTS)):
        PARTS[name](bench)


def patients(bench: Bench) -> None:
    write_patients_table(bench)
    bench.tool("find-outliers", "--counts", "patients.tsv", "--prefix", "patients")
    rows = list(read_table(bench.work / "patients.outliers.genes.tsv"))
    for sample, gene in PATIENTS.items():
        none: dict[str, str] = defaultdict(lambda: "NA")
        first = next((row for row in rows if row["sample"] == sample), none)
        bench.target(
            f"{sample}: first gene",
            f"{first['gene_id']}, {first['change']}, FDR {number(first['fdr']):.1g}",
            gene,
            first["gene_id"] == gene,
        )
    others = [
        r for r in rows if number(r["fdr"]) <= FDR and PATIENTS.get(r["sample"]) != r["gene_id"]
    ]
    bench.figure("other genes called in the 12 samples", str(len(others)))


def write_patients_table(bench: Bench) -> None:
    """A module for the junctions at each splice site, and one for the retention of each intron."""
    junctions = list(read_table(bench.data / "fraser/raw_junction_counts.tsv.gz"))
    sites = {r["spliceSiteID"]: r for r in read_table(bench.data / "fraser/raw_site_counts.tsv.gz")}
    samples = [name for name in junctions[0] if name.startswith("sample")]
    with (bench.work / "patients.tsv").open("w") as out:
        write = partial(print, sep="\t", file=out)
        write("module_id", "isoform_id", "gene_id", *samples)
        for row in junctions:
            contig, start, end = row["seqnames"], int(row["start"]), int(row["end"])
            inside = (g for g, (c, a, b) in GENES.items() if c == contig and a < start < end < b)
            gene, intron = next(inside, ""), f"{contig}:{start}-{end}"
            spliced = [int(row[sample]) for sample in samples]
            ends = [sites[row[site]] for site in ("startID", "endID")]
            for site in ends:
                write(f"site{site['spliceSiteID']}", intron, gene, *spliced)
            if np.median(spliced) >= outliers.MIN_READS:
                write(intron, intron, gene, *spliced)
                write(
                    intron, "unspliced", gene, *(sum(int(e[s]) for e in ends) / 2 for s in samples)
                )


def real_cohorts(bench: Bench) -> dict[str, Cohort]:
    cohorts = {}
    for name in ("hnsc", "vast46"):
        folder = bench.data / "cohorts" / name
        samples = [
            r["sample"] for r in read_table(folder / "samples.tsv") if r["condition"] != "tumour"
        ]
        cohorts[name] = Cohort.read(folder / "counts.tsv.gz", samples)
    return cohorts


def planted(bench: Bench, relatives: int = 1) -> None:
    methods: dict[str, Callable[[Cohort], Calls]] = {
        "find-outliers": partial(outliers.find_outliers, bench),
        "beta-binomial": outliers.plain_baseline,
        "PCA": outliers.pca_baseline,
    }
    for name, whole in real_cohorts(bench).items():
        oracle = outliers.oracle(whole)
        for size, draws in DRAWS.items():
            rng = np.random.default_rng([size, relatives])
            found: Counter[str] = Counter()
            other: Counter[str] = Counter()
            total = 0
            for _ in range(draws):
                drawn = rng.permutation(whole.counts.shape[1])[:size]
                cohort, truth = outliers.plant(whole.of(drawn), PLANTED_PER_SAMPLE, relatives, rng)
                total += len(truth)
                results = {method: call(cohort) for method, call in methods.items()}
                for method, calls in (results | {"oracle": oracle(cohort, drawn)}).items():
                    found[method] += len(calls & truth)
                    other[method] += len(calls - truth)
            what = f"{name}, {size} samples" + (f", {relatives} relatives" if relatives > 1 else "")
            value = "; ".join(
                f"{m} {found[m] / total:.0%} and {other[m] / (size * draws):.2f}" for m in found
            )
            met = found["find-outliers"] >= 0.9 * total
            met &= other["find-outliers"] < min(other["beta-binomial"], other["PCA"])
            bench.target(f"{what}: found, and other calls per sample", value, "90%, fewest", met)


def new_samples(bench: Bench) -> None:
    """Each half of a real cohort is tested against a stored reference of the other half."""
    for name, whole in real_cohorts(bench).items():
        rng = np.random.default_rng(1)
        halves = np.array_split(rng.permutation(whole.counts.shape[1]), 2)
        found = other = total = 0
        for stored, new in (halves, halves[::-1]):
            outliers.find_outliers(bench, whole.of(stored), "--write-reference")
            cohort, truth = outliers.plant(whole.of(new), PLANTED_PER_SAMPLE, 1, rng)
            calls = outliers.find_outliers(bench, cohort, "--reference", "result.reference.tsv.gz")
            found, other, total = (
                found + len(calls & truth),
                other + len(calls - truth),
                total + len(truth),
            )
        bench.figure(
            f"{name}, against a reference of {len(halves[0])}: found, and other calls per sample",
            f"{found / total:.0%} and {other / whole.counts.shape[1]:.2f}",
        )


def null(bench: Bench) -> None:
    for size in (10, 20, 40, 100):
        rng, draws = np.random.default_rng(size), max(1, 80 // size)
        cohorts = (outliers.simulate(1000, size, rng, layout=draw) for draw in range(draws))
        called = sum(
            len({sample for _, sample in outliers.find_outliers(bench, c)}) for c in cohorts
        )
        share = called / (size * draws)
        bench.target(
            f"null, {size} samples: samples with a call", f"{share:.0%}", "15%", share <= 0.15
        )


def scale(bench: Bench, clusters: int) -> None:
    """From a matrix of three junctions per cluster to outliers, and then one sample more."""
    seconds = {}
    for size in (100, 1000):
        write_matrix(bench.work / "matrix.tsv", clusters, size)
        inputs = ("--junctions", "matrix.tsv", "--keep-single")
        clustering = bench.tool("cluster-junctions", *inputs, "--prefix", "large")
        inputs = ("--counts", "large.counts.tsv.gz", "--write-reference")
        search = bench.tool("find-outliers", *inputs, "--prefix", "large")
        seconds[size], memory = clustering.cpu + search.cpu, max(
            clustering.megabytes, search.megabytes
        )
        bench.target(
            f"{size:,} samples of {3 * clusters:,} junctions: clustering + outliers",
            f"{clustering.cpu:.0f} + {search.cpu:.0f} CPU s, {memory:.0f} MB",
            "900 s, 4,000 MB",
            seconds[size] <= 900 and memory <= 4000,
        )
    growth = seconds[1000] / seconds[100]
    bench.target("time for ten times the samples", f"{growth:.1f}×", "10×", growth <= 10)
    bench.command("sh", "-c", "cut -f 1,1001 matrix.tsv >one.tsv")
    unfiltered = ("--keep-single", "--min-reads=1", "--min-share=0", "--min-cluster-reads=1")
    bench.tool("cluster-junctions", "--junctions", "one.tsv", *unfiltered, "--prefix", "new")
    inputs = ("--counts", "new.counts.tsv.gz", "--reference=large.reference.tsv.gz")
    usage = bench.tool("find-outliers", *inputs, "--prefix", "new")
    bench.figure("one sample against that reference", f"{usage.cpu:.0f} CPU s")


def write_matrix(table: Path, clusters: int, samples: int) -> None:
    rng = np.random.default_rng(1)
    with table.open("w") as out:
        print("junction", *(f"s{i}" for i in range(samples)), sep="\t", file=out)
        for first in range(0, clusters, CLUSTERS_AT_ONCE):
            part = outliers.simulate(CLUSTERS_AT_ONCE, samples, rng, first)
            texts = np.array([str(count) for count in range(part.counts.max() + 1)], dtype=object)
            for junction, row in zip(part.isoform_ids, part.counts):
                out.write(junction + "\t" + "\t".join(texts[row].tolist()) + "\n")


PARTS: dict[str, Callable[[Bench], None]] = {
    "patients": patients,
    "planted": planted,
    "relatives": partial(planted, relatives=3),
    "reference": new_samples,
    "null": null,
    "tenth-scale": partial(scale, clusters=10_000),
    "scale": partial(scale, clusters=100_000),
}
