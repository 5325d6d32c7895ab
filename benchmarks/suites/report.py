"""The size of splice-report's page for a whole-human study, and how soon it can be used."""

import browser
import human
from harness import Bench

FRAGMENTS = 1_000_000
REPLICATES = 6
MAX_MEGABYTES = 20
MAX_SECONDS = 3


def run(bench: Bench) -> None:
    analyse(bench)
    measure(bench)


def analyse(bench: Bench) -> None:
    """Makes what the pipeline would. Expression is even, so that most events fill the tables."""
    study = bench.inputs / "report"
    sheet = study.with_suffix(".samples.csv")
    if not sheet.exists():
        bench.tool(
            "simulate-reads",
            *("--gtf", human.annotation(bench), "--prefix", study, "--fragments", FRAGMENTS),
            *("--groups", 2, "--replicates", REPLICATES, "--subjects"),
            *("--expression-sd", 0.5, "--silent", 0.3, "--concentration", 2),
        )
    graph = ("--graph", human.graph(bench))
    bams = sorted(study.with_suffix(".bams").glob("*.bam"))
    for bam in bams:
        name, prefix = bam.stem, ("--prefix", bam.stem)
        counts = ("--paths", f"{name}.paths.tsv.gz", "--fraglen", f"{name}.fraglen.json")
        bench.tool("count-exon-paths", *graph, "--bam", bam, *prefix)
        bench.tool("estimate-fraglen", "--library", f"{name}.library.json", *prefix)
        bench.tool("quantify", *graph, *counts, *prefix)
        junctions = ("--junctions", f"{name}.junctions.tsv.gz")
        bench.tool("estimate-psi", *graph, *counts, *junctions, *prefix)

    def each(option: str, kind: str) -> list[str]:
        return [option, *(f"{bam.stem}.{kind}" for bam in bams)]

    design = ("--samples", sheet, "--prefix", "all")
    paths, fraglens = each("--paths", "paths.tsv.gz"), each("--fraglen", "fraglen.json")
    bench.tool("test-rmatsiso", *design, *graph, *paths, *fraglens, "--unpaired")
    bench.tool("test-pairadise", *design, *each("--psi", "psi.tsv"))


def measure(bench: Bench) -> None:
    sheet = bench.inputs / "report.samples.csv"
    usage = bench.tool("splice-report", "--results", ".", "--samples", sheet, "--prefix", "page")
    page = bench.work / "page.html"
    size = page.stat().st_size / 1e6
    bench.figure("writing the page", f"{usage.cpu:.0f} s of CPU, {usage.megabytes:.0f} MB")
    bench.target("its size", f"{size:.1f} MB", f"at most {MAX_MEGABYTES}", size <= MAX_MEGABYTES)
    with browser.start(bench.work) as chromium:
        ready = chromium.open(page)
        goal = f"at most {MAX_SECONDS}"
        bench.target("until all of it can be used", f"{ready:.1f} s", goal, ready <= MAX_SECONDS)
        bench.figure("the browser's work until then", f"{chromium.cpu_seconds():.1f} s of CPU")
        start = chromium.cpu_seconds()
        chromium.open_detail("#rows button.link")
        bench.figure("opening a row's plots", f"{chromium.cpu_seconds() - start:.1f} s of CPU")
        chromium.click("#close")
        for table, name in enumerate(chromium.texts("#choices button")):
            start = chromium.cpu_seconds()
            chromium.choose(table)
            used = chromium.cpu_seconds() - start
            extent = chromium.texts("#extent")[0].split(" For ")[0]
            bench.figure(f"showing “{name}”", f"{used:.1f} s of CPU. {extent}")
