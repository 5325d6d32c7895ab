"""Where the time of a whole-human run with six samples goes."""

from collections import defaultdict

import human
from harness import Bench, Usage, read_table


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
    bench.figure("all steps", f"{total:.0f} s")
