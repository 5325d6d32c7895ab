"""test-pairadise from whole BAMs, simulated and real, and beside the original program."""

from collections.abc import Iterator
from pathlib import Path

import human
from harness import Bench, number, read_table
from scipy import stats

from suites._paired import Result, auc, report_calibration, test

CONTIGS = ("17", "19")
GRAPH = "genes.graph.json.gz"


def run(bench: Bench) -> None:
    for cohort in ("CEU", "LUSC"):
        compare_with_original(bench, cohort)
    airway(bench)
    bench.tool("build-splice-graph", "--gtf", human.part(bench, *CONTIGS), "--prefix", "genes")
    conditions(bench)
    alleles(bench)


def compare_with_original(bench: Bench, cohort: str) -> None:
    folder = bench.data / "pairadise"
    rows = test(bench, "--counts", folder / f"{cohort}.counts.tsv", "--method", "pairadise")
    pairs = [
        (number(ours["p_value"]), number(theirs["pvalue"]))
        for ours, theirs in zip(rows, read_table(folder / f"{cohort}.original.tsv"))
        if ours["status"] == theirs["status"] == "ok"
    ]
    value = f"{stats.spearmanr(pairs).correlation:.2f} over {len(pairs)} events"
    bench.figure(f"{cohort}: Spearman correlation of p with the original", value)


def airway(bench: Bench) -> None:
    sheet = bench.data / "airway/samples.csv"
    gtf = sheet.with_name("Homo_sapiens.GRCh37.75_subset.gtf")
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "genes")
    rows = test(bench, "--samples", sheet, "--psi", *psi_tables(bench, sheet))
    tested = [row for row in rows if row["status"] == "ok"]
    called = sum(number(row["fdr"]) <= 0.05 for row in tested)
    bench.figure("airway, 4 pairs", f"{len(tested)} of {len(rows)} events tested, {called} called")


def conditions(bench: Bench) -> None:
    sheet = simulated(bench, "pairs", "--groups", 2, "--subjects", "--replicates", 3)
    rows = test(bench, "--samples", sheet, "--psi", *psi_tables(bench, sheet))
    score(bench, "BAMs, 3 pairs", "pairs", rows)


def alleles(bench: Bench) -> None:
    sheet = simulated(bench, "alleles", "--alleles", "--replicates", 5)
    names = list(counted(bench, sheet))
    rows = test(
        bench,
        *("--graph", GRAPH, "--alleles", *(f"{name}.alleles.tsv.gz" for name in names)),
        *("--fraglen", *(f"{name}.fraglen.json" for name in names)),
    )
    score(bench, "BAMs, alleles of 5 individuals", "alleles", rows)


def simulated(bench: Bench, name: str, *design: object) -> Path:
    bench.tool(
        "simulate-reads", "--graph", GRAPH, *design, "--fragments", 1_500_000, "--prefix", name
    )
    return bench.work / f"{name}.samples.csv"


def counted(bench: Bench, sheet: Path) -> Iterator[str]:
    """Counts each sample, by allele if it has a VCF, and yields its name."""
    for row in read_table(sheet, ","):
        name, bam = row["sample"], sheet.parent / row["bam"]
        vcf = ("--vcf", row["vcf"], "--vcf-sample", row["vcf_sample"]) if "vcf" in row else ()
        bench.tool("count-exon-paths", "--graph", GRAPH, "--bam", bam, *vcf, "--prefix", name)
        bench.tool("estimate-fraglen", "--library", f"{name}.library.json", "--prefix", name)
        yield name


def psi_tables(bench: Bench, sheet: Path) -> Iterator[str]:
    for name in counted(bench, sheet):
        bench.tool(
            "estimate-psi",
            *("--graph", GRAPH, "--paths", f"{name}.paths.tsv.gz"),
            *("--junctions", f"{name}.junctions.tsv.gz", "--fraglen", f"{name}.fraglen.json"),
            *("--prefix", name),
        )
        yield f"{name}.psi.tsv"


def score(bench: Bench, what: str, design: str, rows: list[dict[str, str]]) -> None:
    """Nulls are the events of unchanged genes. Changes below 0.05 in other genes are left out."""
    changes = {
        row["transcript_id"]: row for row in read_table(bench.work / f"{design}.changes.tsv")
    }
    changed_genes = {row["gene_id"] for row in changes.values() if row["gene_changed"] == "true"}
    truth = {
        event["event_id"]: true_difference(event, changes)
        for event in read_table(bench.work / "genes.events.tsv")
        if event["gene_id"] in changed_genes
    }
    kept = [
        row for row in rows if row["status"] == "ok" and abs(truth.get(row["event_id"], 1)) >= 0.05
    ]
    result = Result.of(kept, [row["event_id"] in truth for row in kept])
    report_calibration(bench, what, [result])
    bench.figure(f"{what}: AUC", f"{auc(result.p_value, result.differs):.3f}")
    errors = [
        (truth[row["event_id"]], number(row["delta_psi"]))
        for row in kept
        if row["event_id"] in truth
    ]
    line = stats.linregress(errors)
    value = f"slope {line.slope:.2f}, correlation {line.rvalue:.2f} over {len(errors):,} rows"
    bench.figure(f"{what}: delta_psi against the truth", value)


def true_difference(event: dict[str, str], changes: dict[str, dict[str, str]]) -> float:
    def psi(column: str) -> float:
        included, skipped = (
            sum(number(changes[name][column]) for name in event[form].split(","))
            for form in ("inclusion_transcripts", "skipping_transcripts")
        )
        return included / (included + skipped) if included + skipped > 0 else float("nan")

    return psi("psi_test") - psi("psi_reference")
