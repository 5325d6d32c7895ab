"""The pipeline on 1,000 samples: its longest command line, and the memory of Nextflow itself.

The tools and the scheduler are stand-ins, since neither figure depends on what the tasks compute.
"""

import os
from pathlib import Path

from harness import ROOT, Bench

SAMPLES = 1000
# check-samples cuts the names of files to this length.
LONGEST_NAME = 100


def run(bench: Bench) -> None:
    _write_study(bench.work)
    programs = bench.work / "stand-ins"
    programs.mkdir(exist_ok=True)
    links = {pom.parent.name: ".ci/checks/stand-in" for pom in ROOT.glob("tools/*/pom.xml")}
    links |= {name: "benchmarks/scheduler-stand-in" for name in ("sbatch", "squeue", "scancel")}
    for name, target in links.items():
        (programs / name).unlink(missing_ok=True)
        (programs / name).symlink_to(ROOT / target)
    (bench.work / "site.config").write_text(
        f"env.PATH = '{programs}:$PATH'\n"
        f"env.REAL_TOOLS = '{ROOT}/target/dist/bin'\n"
        "executor.pollInterval = '200 ms'\n"
    )

    launcher = ("env", f"PATH={programs}:{os.environ['PATH']}", ROOT / "nf/run")
    options = ("--input", "samples.csv", "--gtf", ROOT / "test-data/genes.gtf", "--multiqc=false")
    usage = bench.command(*launcher, "-profile", "slurm", "-c", "site.config", *options)

    tasks = len((bench.work / "results/pipeline_info/trace.txt").read_text().splitlines()) - 1
    longest = max(calls.stat().st_size for calls in bench.work.glob("work/*/*/.calls"))
    limit = os.sysconf("SC_ARG_MAX")
    bench.figure("tasks", f"{tasks:,}")
    bench.target("longest command line", f"{longest:,} bytes", f"under {limit:,}", longest < limit)
    bench.target("head job", f"{usage.megabytes:.0f} MB", "under 2 GB", usage.megabytes < 2000)


def _write_study(folder: Path) -> None:
    rows = ["sample,bam,condition,subject,time"]
    for i in range(SAMPLES):
        name = f"s{i}_".ljust(LONGEST_NAME, "x")
        (folder / f"{i}.bam").write_text("reads")
        rows.append(f"{name},{i}.bam,group{i % 2},subject{i // 2},{i % 2}")
    (folder / "samples.csv").write_text("\n".join(rows) + "\n")
