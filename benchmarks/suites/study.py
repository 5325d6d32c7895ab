"""The time of a whole-human run with six samples, beside samtools and rMATS-turbo."""

import shutil
from collections import defaultdict

import human
import peers
from harness import THREADS, Bench, Usage, read_table

TO_THE_TESTS = ("build-splice-graph", "count-exon-paths", "estimate-fraglen", "test-rmatsiso")


def run(bench: Bench) -> None:
    sheet = human.study(bench)
    steps: dict[str, list[Usage]] = defaultdict(list)

    def step(tool: str, *args: object, prefix: str) -> None:
        steps[tool].append(bench.tool(tool, *args, "--prefix", f"results/{prefix}"))

    def files(kind: str) -> list[str]:
        return [f"results/{name}.{kind}" for name in bams]

    bams = {row["sample"]: sheet.parent / row["bam"] for row in read_table(sheet, ",")}
    graph = ("--graph", "results/human.graph.json.gz")
    step("build-splice-graph", "--gtf", human.annotation(bench), prefix="human")
    for name, bam in bams.items():
        own = f"results/{name}"
        counts = (*graph, "--paths", f"{own}.paths.tsv.gz", "--fraglen", f"{own}.fraglen.json")
        step("count-exon-paths", *graph, "--bam", bam, prefix=name)
        step("estimate-fraglen", "--library", f"{own}.library.json", prefix=name)
        step("quantify", *counts, prefix=name)
        step("estimate-psi", *counts, "--junctions", f"{own}.junctions.tsv.gz", prefix=name)
    cohort = ("--paths", *files("paths.tsv.gz"), "--fraglen", *files("fraglen.json"))
    step("merge-samples", "--psi", *files("psi.tsv"), prefix="all")
    step("test-rmatsiso", "--samples", sheet, *graph, *cohort, prefix="all")
    step("test-pairadise", "--samples", sheet, "--psi", *files("psi.tsv"), prefix="all")
    step("splice-report", "--samples", sheet, "--results", "results", prefix="all")

    total = sum(usage.wall for usages in steps.values() for usage in usages)
    for tool, usages in steps.items():
        wall, cpu = sum(usage.wall for usage in usages), sum(usage.cpu for usage in usages)
        most = max(usage.megabytes for usage in usages)
        value = f"{wall:.0f} s ({wall / total:.0%}), {cpu:.0f} CPU s, {most:.0f} MB"
        bench.figure(f"{tool}, {len(usages)} run(s)", value)

    tests = sum(usage.wall for tool in TO_THE_TESTS for usage in steps[tool])
    reading = sum(
        bench.command("samtools", "view", "-c", f"-@{THREADS}", bam).wall for bam in bams.values()
    )
    bench.ratio("from annotation and BAMs to the module tests", tests, "samtools", reading, 3)
    bench.ratio("all steps", total, "samtools", reading, 6)
    if shutil.which("rmats.py"):
        groups = list(bams.values())[:3], list(bams.values())[3:]
        rmats = peers.run_rmats(bench, human.annotation(bench), groups, bench.work / "rmats")
        bench.ratio("the same, to the module tests", tests, "rMATS-turbo", rmats.wall, 0.5)
        bench.figure("rMATS-turbo", f"{rmats.cpu:.0f} CPU s, {rmats.megabytes:.0f} MB")
    (test,) = steps["test-rmatsiso"]
    bench.target("test-rmatsiso", f"{test.cpu:.0f} CPU s", "35 CPU s", test.cpu <= 35)
    largest = max(usage.megabytes for usages in steps.values() for usage in usages)
    bench.target("memory of any step", f"{largest:.0f} MB", "1,300 MB", largest <= 1300)
