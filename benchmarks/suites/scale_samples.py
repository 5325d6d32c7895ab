"""The tools that take a cohort, on 50 and on 500 samples."""

import gzip
from pathlib import Path

import gene_sets
import human
from harness import Bench, Usage, read_table

SIZES = (50, 500)
KINDS = ("paths.tsv.gz", "junctions.tsv.gz", "library.json", "fraglen.json", "psi.tsv")
GRAPH = ("--graph", "genes.graph.json.gz")


def run(bench: Bench) -> None:
    bench.tool("build-splice-graph", "--gtf", human.part(bench, "22"), "--prefix", "genes")
    originals = count_originals(bench)
    few, many = (analyse(bench, copies(bench, originals, size)) for size in SIZES)
    for tool, usage in many.items():
        time, memory = usage.cpu / few[tool].cpu, usage.megabytes / few[tool].megabytes
        value = f"{usage.cpu:.0f} CPU s ({time:.1f}×), {usage.megabytes:.0f} MB ({memory:.1f}×)"
        what = f"{tool}, 500 samples against 50"
        bench.target(what, value, "at most 10×", max(time, memory) <= 10)


def count_originals(bench: Bench) -> list[dict[str, str]]:
    """Five subjects in two conditions, each as deep for each gene as the standard sample."""
    design = ("--groups", 2, "--subjects", "--replicates", 5, "--fragments", 250_000)
    bench.tool("simulate-reads", *GRAPH, *design, "--prefix", "study")
    rows = list(read_table(bench.work / "study.samples.csv", ","))
    for row in rows:
        name = row["sample"]
        gene_sets.count(bench, bench.work / GRAPH[1], bench.work / row["bam"], name)
        counts = ("--paths", f"{name}.paths.tsv.gz", "--junctions", f"{name}.junctions.tsv.gz")
        model = ("--fraglen", f"{name}.fraglen.json")
        bench.tool("estimate-psi", *GRAPH, *counts, *model, "--prefix", name)
    return rows


def copies(bench: Bench, originals: list[dict[str, str]], size: int) -> Path:
    """A folder with the samples' files under new names, and with their sheet."""
    folder = bench.work / f"cohort{size}"
    folder.mkdir(exist_ok=True)
    sheet = ["sample,condition,subject,time"]
    for row in originals:
        for copy in range(size // len(originals)):
            name = f"{row['sample']}_{copy}"
            sheet.append(f"{name},{row['condition']},{row['subject']}_{copy},{copy % 5}")
            for kind in KINDS:
                renamed(bench.work / f"{row['sample']}.{kind}", row["sample"], folder, name)
    (folder / "samples.csv").write_text("\n".join(sheet) + "\n")
    return folder


def renamed(file: Path, old: str, folder: Path, new: str) -> None:
    packed = file.suffix == ".gz"
    content = gzip.decompress(file.read_bytes()) if packed else file.read_bytes()
    content = content.replace(old.encode(), new.encode())
    out = folder / file.name.replace(old, new)
    out.write_bytes(gzip.compress(content, 1) if packed else content)


def analyse(bench: Bench, folder: Path) -> dict[str, Usage]:
    psi = ("--psi", *sorted(folder.glob("group*.psi.tsv")))
    paths = (*GRAPH, "--paths", *sorted(folder.glob("*.paths.tsv.gz")))
    counts = (*paths, "--fraglen", *sorted(folder.glob("*.fraglen.json")))
    tools = {
        "merge-samples": psi,
        "test-pairadise": psi,
        "test-rmatsiso": counts,
        "dice-fit": counts,
        "splice-report": (*GRAPH, "--results", folder),
    }
    common = ("--samples", folder / "samples.csv", "--prefix", folder / "all")
    return {tool: bench.tool(tool, *args, *common) for tool, args in tools.items()}
