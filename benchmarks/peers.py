"""salmon and kallisto, run on the same reads as isopath. Their results are kept in `inputs`."""

from pathlib import Path

from harness import THREADS, Bench, read_table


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


def _places(bench: Bench, peer: str, name: str) -> tuple[Path, Path]:
    return bench.inputs / f"{peer}.{name.split('-')[0]}.index", bench.inputs / f"{peer}.{name}"
