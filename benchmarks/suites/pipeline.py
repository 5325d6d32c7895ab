"""The pipeline's time on the test data, and what its head job needs for 1,000 samples."""

import gzip
import os
import random
import re
import shutil
from pathlib import Path

from harness import ROOT, Bench, Usage, read_table
from suites.scale_samples import renamed

DATA = ROOT / "test-data"
SAMPLES = 1000

# A task of one sample takes prepared files and ends, with the answer to its question for the
# tool's version. Nextflow's own work on it is the same. The last task notes its parent's memory.
CONFIG = r"""
params.multiqc = false
process {
    withName: 'COUNT_EXON_PATHS|ESTIMATE_FRAGLEN|QUANTIFY|ESTIMATE_PSI' {
        beforeScript = { '''
            cp -rl "@WORK@/prepared/@ID@/." .
            : >.command.err
            [[ $(<.command.sh) =~ nxf_out_eval_[0-9]+ ]]
            printf '%s\\n' "$BASH_REMATCH=prepared" "/$BASH_REMATCH/=exit:0" >.command.env
            exit
            '''.replace('@ID@', meta.id) }
    }
    withName: SPLICE_REPORT {
        afterScript = 'grep VmHWM /proc/$PPID/status >"@WORK@/head.txt"'
    }
}
"""


def run(bench: Bench) -> None:
    parts = bench.chosen(["test-data", "cohort"])
    if "test-data" in parts:
        time_test_data(bench)
    if "cohort" in parts:
        measure_cohort(bench)


def pipeline(bench: Bench, checkout: Path, sheet: Path, outdir: str, *options: object) -> Usage:
    for folder in ("work", outdir):
        shutil.rmtree(bench.work / folder, ignore_errors=True)
    inputs = ("--input", sheet, "--gtf", DATA / "genes.gtf")
    return bench.command(checkout / "nf/run", *inputs, "--outdir", outdir, *options)


def time_test_data(bench: Bench) -> None:
    def timed(checkout: Path, outdir: str) -> Usage:
        # This fetches and builds whatever is missing.
        bench.command(checkout / "nf/run", "--help")
        return pipeline(bench, checkout, DATA / "samples.csv", outdir)

    ours = timed(ROOT, "results")
    bench.figure("nf/run on the test data", f"{ours.wall:.0f} s, {ours.cpu:.0f} CPU s")
    if bench.settings.release:
        theirs = timed(bench.settings.release, "released")
        ratio = ours.wall / theirs.wall
        value = f"{ratio:.2f}× ({theirs.wall:.0f} s), and {ours.cpu / theirs.cpu:.2f}× in CPU time"
        bench.target("the same against the release", value, "at most 0.5×", ratio <= 0.5)


def measure_cohort(bench: Bench) -> None:
    if not (bench.work / "results").exists():
        pipeline(bench, ROOT, DATA / "samples.csv", "results")
    config = bench.work / "prepared.config"
    config.write_text(CONFIG.replace("@WORK@", str(bench.work)))
    options = ("-c", config, "--fasta", DATA / "genome.fa", "--outliers", "--qtl")
    pipeline(bench, ROOT, prepare_cohort(bench), "cohort", *options)

    with (bench.work / "cohort/psi/all.psi.matrix.tsv").open() as matrix:
        columns = matrix.readline().count("\t")
    bench.target("samples in the matrix", f"{columns:,}", f"{SAMPLES:,}", columns == SAMPLES)
    head = int((bench.work / "head.txt").read_text().split()[1]) / 1024
    bench.target("memory of the head job", f"{head:.0f} MB", "under 2 GB", head < 2000)
    longest = max(script.stat().st_size for script in bench.work.glob("work/*/*/.command.sh"))
    limit = os.sysconf("SC_ARG_MAX")
    bench.target(
        "longest script", f"{longest / 1000:.0f} kB", f"under {limit // 1000} kB", longest < limit
    )


def prepare_cohort(bench: Bench) -> Path:
    """Copies the results of the test samples under long new names, and returns their sheet."""
    shutil.rmtree(bench.work / "prepared", ignore_errors=True)
    originals = list(read_table(DATA / "samples.csv", ","))
    conditions = sorted({row["condition"] for row in originals})
    sheet = ["sample,bam,condition,subject"]
    for number in range(SAMPLES):
        subject, condition = number // 2, conditions[number % 2]
        alike = [row for row in originals if row["condition"] == condition]
        row = alike[subject % len(alike)]
        name = f"{condition}_donor{subject:04}_".ljust(60, "x")
        folder = bench.work / "prepared" / name
        (folder / f"{name}.salmon").mkdir(parents=True)
        for file in bench.work.glob(f"results/*/{row['sample']}.*"):
            if file.is_file():
                renamed(file, row["sample"], folder, name)
        vary(folder / f"{name}.paths.tsv.gz", random.Random(number))
        bam = folder.with_suffix(".bam")
        bam.symlink_to(DATA / row["bam"])
        sheet.append(f"{name},{bam},{condition},donor{subject}")
    (bench.work / "cohort.csv").write_text("\n".join(sheet) + "\n")
    return bench.work / "cohort.csv"


def vary(paths: Path, rng: random.Random) -> None:
    """Adds up to two fragments to each path, since find-outliers refuses copies of a sample."""
    text = gzip.decompress(paths.read_bytes()).decode()
    text = re.sub(
        r"(?m)^(\d.*\t)(\d+)$", lambda row: f"{row[1]}{int(row[2]) + rng.randrange(3)}", text
    )
    paths.write_bytes(gzip.compress(text.encode(), 1))
