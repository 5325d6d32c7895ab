"""test-rmatsiso from whole BAMs, simulated and real."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

import human
import numpy as np
from harness import Bench, Usage, number, read_table

from suites._paired import Result, auc, report_calibration
from suites.paired_reads import CONTIGS, GRAPH, counted, simulated

WELL_COVERED = 100
CLEAR_CHANGE = 0.05

Rows = list[dict[str, str]]
Isoforms = dict[str, list[list[str]]]


def run(bench: Bench) -> None:
    sirv(bench)
    airway(bench)
    human_pairs(bench)


def sirv(bench: Bench) -> None:
    folder = bench.data / "sirv"
    bench.tool("build-splice-graph", "--gtf", folder / "SIRV.true69.gtf", "--prefix", "genes")
    names = list(counted(bench, folder / "samples.csv"))
    molarity = {row["transcript_id"]: row for row in read_table(folder / "truth_molarity.tsv")}
    truth = differences(isoforms_of(bench, "modules"), molarity, "mix1_E0", "mix2_E1")
    rows = [row for row in test(bench, folder / "samples.csv", names)[0] if row["status"] == "ok"]
    called = {row["module_id"] for row in rows if number(row["fdr"]) <= 0.05}
    largest = {row["module_id"]: max(abs(truth[row["module_id"]])) for row in rows}
    changed = {module for module, size in largest.items() if size >= CLEAR_CHANGE}
    steady = {module for module, size in largest.items() if size < 1e-9}
    value = f"{len(called & changed)} of {len(changed)}"
    bench.target("sirv: changed modules found", value, "all", changed <= called)
    bench.figure("sirv: unchanged modules called", f"{len(called & steady)} of {len(steady)}")
    estimates = columns_by_module(bench.work / "result.rmatsiso.isoforms.tsv", ["delta_psi"])
    signs = [
        true * estimate > 0
        for module in called & changed
        for true, estimate in zip(truth[module], estimates[module][:, 0])
        if abs(true) >= CLEAR_CHANGE
    ]
    value = f"{sum(signs)} of {len(signs)}"
    bench.target("sirv: changed isoforms with the right sign", value, "all", all(signs))
    calls = [split_calls(bench, mix, alone) for mix in (names[:3], names[3:]) for alone in mix]
    bench.target("sirv: calls in 6 splits of one mix", str(sum(calls)), "0", sum(calls) == 0)


def split_calls(bench: Bench, names: list[str], alone: str) -> int:
    sheet = write_sheet(bench, {name: str(name == alone) for name in names})
    return sum(number(row["fdr"]) <= 0.05 for row in test(bench, sheet, names)[0])


def airway(bench: Bench) -> None:
    sheet = bench.data / "airway/samples.csv"
    gtf = sheet.with_name("Homo_sapiens.GRCh37.75_subset.gtf")
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "genes")
    rows, _ = test(bench, sheet, list(counted(bench, sheet)))
    tested = sum(row["status"] == "ok" for row in rows)
    called = sum(number(row["fdr"]) <= 0.05 for row in rows)
    bench.figure("airway, 4 pairs", f"{tested} of {len(rows)} modules tested, {called} called")


def human_pairs(bench: Bench) -> None:
    """Three pairs, on two human chromosomes, with log-normal variation."""
    bench.tool("build-splice-graph", "--gtf", human.part(bench, *CONTIGS), "--prefix", "genes")
    sheet = simulated(bench, "pairs", "--groups", 2, "--subjects", "--replicates", 3)
    names = list(counted(bench, sheet))
    for unit in ("modules", "events", "genes"):
        rows, usage = test(bench, sheet, names, "--unit", unit)
        isoforms = isoforms_of(bench, unit)
        score(bench, f"BAMs, {unit}", rows, isoforms)
        bench.figure(f"BAMs, {unit}: CPU time", f"{usage.cpu:.0f} s for {len(rows):,} {unit}")
        if unit == "modules":
            correlate(bench, rows, isoforms, names)


def score(bench: Bench, what: str, rows: Rows, isoforms: Isoforms) -> None:
    """Nulls are the units of unchanged genes. Small changes in other genes are left out."""
    changes = {row["transcript_id"]: row for row in read_table(bench.work / "pairs.changes.tsv")}
    genes = {row["gene_id"] for row in changes.values() if row["gene_changed"] == "true"}
    truth = differences(isoforms, changes, "psi_reference", "psi_test")
    kept = [
        row
        for row in rows
        if row["status"] == "ok"
        and (row["gene_id"] not in genes or max(abs(truth[row["module_id"]])) >= CLEAR_CHANGE)
    ]
    result = Result.of(kept, [row["gene_id"] in genes for row in kept])
    report_calibration(bench, what, [result])
    bench.figure(f"{what}: AUC", f"{auc(result.p_value, result.differs):.3f}")


def correlate(bench: Bench, rows: Rows, isoforms: Isoforms, names: list[str]) -> None:
    tpm: dict[str, dict[str, str]] = defaultdict(dict)
    for row in read_table(bench.work / "pairs.truth.tsv"):
        tpm[row["transcript_id"]][row["sample"]] = row["tpm"]
    estimates = columns_by_module(bench.work / "result.rmatsiso.psi.tsv", names)
    covered = [r["module_id"] for r in rows if number(r["fragments"]) >= WELL_COVERED * len(names)]
    # An isoform that no transcript follows from end to end has no true share.
    covered = [module for module in covered if ["NA"] not in isoforms[module]]
    true = np.concatenate([shares(isoforms[m], tpm, name) for m in covered for name in names])
    estimated = np.concatenate([estimates[module].T.ravel() for module in covered])
    known = np.isfinite(true + estimated)
    r = np.corrcoef(true[known], estimated[known])[0, 1]
    what = f"BAMs: correlation of ψ with the truth, {len(covered):,} well-covered modules"
    bench.target(what, f"{r:.3f}", "at least 0.98", r >= 0.98)


def test(bench: Bench, sheet: Path, names: list[str], *options: object) -> tuple[Rows, Usage]:
    usage = bench.tool(
        "test-rmatsiso",
        *("--samples", sheet, "--graph", GRAPH, "--prefix", "result", *options),
        *("--paths", *(f"{name}.paths.tsv.gz" for name in names)),
        *("--fraglen", *(f"{name}.fraglen.json" for name in names)),
    )
    return list(read_table(bench.work / "result.rmatsiso.tsv")), usage


def write_sheet(bench: Bench, conditions: dict[str, str]) -> Path:
    sheet = bench.work / "sheet.csv"
    sheet.write_text("sample,condition\n" + "".join(f"{s},{c}\n" for s, c in conditions.items()))
    return sheet


def isoforms_of(bench: Bench, unit: str) -> Isoforms:
    """The transcripts behind each isoform of each module, event or gene."""
    isoforms: Isoforms = defaultdict(list)
    if unit == "modules":
        for row in read_table(bench.work / "genes.modules.tsv"):
            isoforms[row["module_id"]] = [one.split("|") for one in row["transcripts"].split(",")]
    elif unit == "events":
        for row in read_table(bench.work / "genes.events.tsv"):
            forms = ("inclusion_transcripts", "skipping_transcripts")
            isoforms[row["event_id"]] = [row[form].split(",") for form in forms]
    else:
        for row in read_table(bench.work / "pairs.changes.tsv"):
            isoforms[row["gene_id"]].append([row["transcript_id"]])
    return isoforms


def shares(
    isoforms: list[list[str]], table: Mapping[str, dict[str, str]], column: str
) -> np.ndarray:
    sums = np.array([sum(number(table[t][column]) for t in one if t in table) for one in isoforms])
    return sums / (sums.sum() or np.nan)


def differences(
    isoforms: Isoforms, table: Mapping[str, dict[str, str]], reference: str, test: str
) -> dict[str, np.ndarray]:
    return {
        name: shares(own, table, test) - shares(own, table, reference)
        for name, own in isoforms.items()
    }


def columns_by_module(path: Path, columns: list[str]) -> dict[str, np.ndarray]:
    """For each module, a matrix with a row per isoform."""
    rows = defaultdict(list)
    for row in read_table(path):
        rows[row["module_id"]].append([number(row[column]) for column in columns])
    return {module: np.array(values) for module, values in rows.items()}
