"""Other tools, run on the same reads as isopath. Their results are kept in `inputs`."""

import shutil
from pathlib import Path

from harness import THREADS, Bench, Usage, read_table


def salmon(
    bench: Bench, transcripts: Path, reads: tuple[Path, Path], name: str
) -> dict[str, float]:
    """The TPM of each transcript. `name` starts with that of the index, up to a hyphen."""
    index, out = _places(bench, "salmon", name)
    if not (index / "versionInfo.json").exists():
        build = ("-t", transcripts, "-i", index, "-p", THREADS, "--keepDuplicates")
        bench.command("salmon", "--no-version-check", "index", *build)
    if not (out / "quant.sf").exists():
        run = ("-i", index, "-l", "A", "-1", reads[0], "-2", reads[1], "-p", THREADS, "-o", out)
        bench.command("salmon", "--no-version-check", "quant", *run)
    return {row["Name"]: float(row["TPM"]) for row in read_table(out / "quant.sf")}


def kallisto(
    bench: Bench, transcripts: Path, reads: tuple[Path, Path], name: str
) -> dict[str, float]:
    """As `salmon`."""
    index, out = _places(bench, "kallisto", name)
    if not index.exists():
        unfinished = index.with_suffix(".part")
        bench.command("kallisto", "index", "-i", unfinished, transcripts)
        unfinished.rename(index)
    if not (out / "abundance.tsv").exists():
        bench.command("kallisto", "quant", "-i", index, "-t", THREADS, "-o", out, *reads)
    return {row["target_id"]: float(row["tpm"]) for row in read_table(out / "abundance.tsv")}


def rmats(
    bench: Bench, gtf: Path, groups: tuple[list[Path], list[Path]], name: str
) -> list[dict[str, str]] | None:
    """rMATS-turbo's junction-count tests of 100-base pairs; None if it is not on the PATH."""
    out = bench.inputs / f"rmats.{name}"
    if not (out / "summary.txt").exists():
        if shutil.which("rmats.py") is None:
            return None
        run_rmats(bench, gtf, groups, out)
    return [row for table in sorted(out.glob("*.MATS.JC.txt")) for row in read_table(table)]


def run_rmats(bench: Bench, gtf: Path, groups: tuple[list[Path], list[Path]], out: Path) -> Usage:
    """Runs rMATS-turbo anew, into the folder `out`."""
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir()
    for label, bams in zip(("b1", "b2"), groups):
        (out / label).write_text(",".join(map(str, bams)))
    return bench.command(
        *("rmats.py", "--b1", out / "b1", "--b2", out / "b2", "--gtf", gtf),
        *("--readLength", 100, "--nthread", THREADS, "--od", out, "--tmp", out / "prep"),
    )


def _places(bench: Bench, peer: str, name: str) -> tuple[Path, Path]:
    return bench.inputs / f"{peer}.{name.split('-')[0]}.index", bench.inputs / f"{peer}.{name}"
