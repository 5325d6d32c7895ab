"""Long reads: isoform shares beside StringTie and salmon, novel isoforms, false calls and speed."""

import gzip
import json
import re
from collections import defaultdict
from pathlib import Path

import numpy as np

import human
from harness import THREADS, Bench, number, read_table
from suites._isoforms import Shares, column, coverage, rmse, shares, testable

# For each SIRV sample: its BAM, and the largest mean absolute error of ψ that is allowed.
SIRV = {
    "simulated Nanopore": ("sirv-ont/simulated.noseq.bam", 0.012),
    "PacBio BT474": ("sirv-pacbio/BT474.e0.bam", 0.037),
    "PacBio HG002": ("sirv-pacbio/HG002.e0.bam", 0.037),
    "real Nanopore": ("sirv-ont/e0.noseq.bam", 0.090),
}
COMPLETE = "sirv-ont/SIRV_C_150601a.gtf"
INSUFFICIENT = "sirv-ont/SIRV_isoforms_multi-fasta-annotation_I_170612a.gtf"
LONG = ("--long-reads", "--truncation", 1500)

Chain = tuple[str, tuple[tuple[int, int], ...]]


def run(bench: Bench) -> None:
    parts = {part.__name__: part for part in (sirv, pbsim, novel, simulated, calls, speed)}
    for name in bench.chosen(list(parts)):
        parts[name](bench)


def sirv(bench: Bench) -> None:
    data = bench.data / "long-reads"
    gtf = data / COMPLETE
    genes = genes_of(gtf)
    graph = build(bench, gtf, "sirv")
    for label, (bam, limit) in SIRV.items():
        name = label.replace(" ", "-")
        reads = dict.fromkeys(genes, 1.0)
        if "simulated" in label:
            reads = column(data / "sirv-ont/simulated.truth.tsv", "reads")
        truth = shares(defaultdict(float, reads), genes)
        table = quantify(bench, graph, name, data / bam)
        error = mean_error(column(table, "psi"), truth)
        peer = mean_error(shares(stringtie(bench, gtf, data / bam), genes), truth)
        measured = f"{error:.4f} (StringTie {peer:.4f})"
        bench.target(f"mean absolute error of ψ, {label}", measured, f"{limit}", error <= limit)
    library = json.loads((bench.work / "real-Nanopore.library.json").read_text())
    counted = library["fates"]["counted"] / library["fragments"]
    bench.target("real Nanopore reads counted", f"{counted:.1%}", "90%", counted >= 0.9)


def pbsim(bench: Bench) -> None:
    """Reads of another simulator, cut at both ends and 12% wrong, through a real aligner."""
    data = bench.data / "long-reads"
    gtf = data / COMPLETE
    genes = genes_of(gtf)
    (bench.work / "sirv.fa").write_bytes(
        gzip.decompress((data / "sirv-ont/SIRV_150601a.fasta.gz").read_bytes())
    )
    bench.command("gffread", "-w", "transcripts.fa", "-g", "sirv.fa", gtf)
    (bench.work / "pbsim").mkdir(exist_ok=True)
    bench.command(
        *("pbsim", "--prefix", "pbsim/reads", "--seed", 1, "--depth", 150),
        *("--model_qc", "/usr/share/pbsim/models/model_qc_clr", "--accuracy-mean", 0.88),
        *("--length-mean", 1500, "--length-sd", 700, "transcripts.fa"),
    )
    reads: Shares = defaultdict(float)
    with (bench.work / "pbsim.fastq").open("w") as out:
        for reference in sorted((bench.work / "pbsim").glob("*.ref")):
            text = reference.with_suffix(".fastq").read_text()
            reads[reference.read_text().split()[0][1:]] = text.count("\n") / 4
            out.write(text)
    bench.command("minimap2", "-ax", "splice", "-o", "pbsim.sam", "sirv.fa", "pbsim.fastq")
    bench.command("samtools", "sort", "-o", "pbsim.bam", "pbsim.sam")
    bam = bench.work / "pbsim.bam"
    truth = shares(reads, genes)
    estimates = {
        "isopath": column(quantify(bench, build(bench, gtf, "sirv"), "pbsim", bam), "psi"),
        "StringTie": shares(stringtie(bench, gtf, bam), genes),
        "salmon": shares(salmon(bench, "transcripts.fa", "pbsim.fastq"), genes),
    }
    errors = {tool: mean_error(psi, truth) for tool, psi in estimates.items()}
    bench.target(
        "mean absolute error of ψ, pbsim and minimap2",
        ", ".join(f"{tool} {error:.4f}" for tool, error in errors.items()),
        "below StringTie's",
        errors["isopath"] < errors["StringTie"],
    )


def novel(bench: Bench) -> None:
    data = bench.data / "long-reads"
    true = chains(data / COMPLETE)
    known = chains(data / INSUFFICIENT)
    missing = set(true.values()) - set(known.values())
    graph = build(bench, data / INSUFFICIENT, "insufficient")
    for label, (bam, _) in SIRV.items():
        bench.tool("count-exon-paths", "--graph", graph, "--bam", data / bam, "--prefix", "first")
        build(bench, data / INSUFFICIENT, "novel", "--junctions", "first.junctions.tsv.gz")
        extended = chains(bench.work / "novel.graph.gtf")
        added = [chain for name, chain in extended.items() if name not in known]
        found, right = len(missing & set(added)), sum(chain in true.values() for chain in added)
        bench.target(
            f"junction chains that the annotation lacks, {label}",
            f"{found} of {len(missing)} found; {right} of {len(added)} added ones are true",
            "80%; 90%",
            found >= 0.8 * len(missing) and right >= 0.9 * len(added),
        )


def simulated(bench: Bench) -> None:
    gtf = human.part(bench, "22")
    graph = build(bench, gtf, "chr22")
    common = ("--gtf", gtf, "--fragments")
    bench.tool("simulate-reads", *common, 100_000, *LONG, "--prefix", "long")
    bench.tool("simulate-reads", *common, 400_000, "--prefix", "short")
    long, short = bench.work / "long.bam", bench.work / "short.bam"
    rows = list(read_table(bench.work / "long.truth.tsv"))
    genes = {row["transcript_id"]: row["gene_id"] for row in rows}
    truth = testable(rows)
    samples = {"long": [long], "short": [short], "both": [long, short]}
    tables = {name: quantify(bench, graph, name, *bams) for name, bams in samples.items()}
    both_seen = testable(list(read_table(bench.work / "short.truth.tsv"))).keys() & truth.keys()
    errors = {
        name: rmse(column(table, "psi"), {t: truth[t] for t in both_seen})
        for name, table in tables.items()
    }
    error = rmse(column(tables["long"], "psi"), truth)
    peer = rmse(shares(stringtie(bench, gtf, long), genes), truth)
    bench.target(
        f"RMSE of ψ, {len(truth):,} human isoforms",
        f"{error:.4f} (StringTie {peer:.4f})",
        "half of StringTie's",
        error <= peer / 2,
    )
    for name in ("long", "both"):
        covered = coverage(tables[name], truth)
        bench.target(f"coverage, {name}", f"{covered:.1%}", "90–97%", 0.9 <= covered <= 0.97)
    bench.target(
        "RMSE of ψ by kind of read",
        ", ".join(f"{name} {value:.4f}" for name, value in errors.items()),
        "lowest with both",
        errors["both"] < min(errors["long"], errors["short"]),
    )


def calls(bench: Bench) -> None:
    gtf = human.part(bench, "19")
    graph = build(bench, gtf, "chr19")
    design = ("--groups", 2, "--replicates", 3, "--fragments", 150_000)
    bench.tool("simulate-reads", "--gtf", gtf, *design, *LONG, "--prefix", "study")
    bams = sorted((bench.work / "study.bams").glob("*.bam"))
    for bam in bams:
        count(bench, graph, bam.stem, bam)
    bench.tool(
        *("test-rmatsiso", "--samples", "study.samples.csv", "--graph", graph, "--prefix", "study"),
        *("--paths", *(f"{bam.stem}.paths.tsv.gz" for bam in bams)),
        *("--fraglen", *(f"{bam.stem}.fraglen.json" for bam in bams)),
    )
    changed = {row["gene_id"] for row in read_table(bench.work / "study.changes.tsv")}
    rows = read_table(bench.work / "study.rmatsiso.tsv")
    called = [row["gene_id"] for row in rows if number(row["fdr"]) <= 0.05]
    false = sum(gene not in changed for gene in called)
    bench.target(
        "false calls at FDR 5%, 3 against 3",
        f"{false} of {len(called)} modules",
        "at most 6%",
        false <= 0.06 * len(called),
    )


def speed(bench: Bench) -> None:
    bam = human.sample(bench, "human-long", "--fragments", 5_000_000, *LONG)
    graph = human.graph(bench)
    evidence = ("--paths", "speed.paths.tsv.gz", "--fraglen", "speed.fraglen.json")
    steps = [
        bench.tool("count-exon-paths", "--graph", graph, "--bam", bam, "--prefix", "speed"),
        bench.tool("estimate-fraglen", "--library", "speed.library.json", "--prefix", "speed"),
        bench.tool("quantify", "--graph", graph, *evidence, "--prefix", "speed"),
    ]
    peer = bench.command(*stringtie_command(human.annotation(bench), bam))
    cpu, memory = sum(step.cpu for step in steps), max(step.megabytes for step in steps)
    bench.target(
        "5 million reads, BAM to isoforms",
        f"{cpu:.0f} CPU s and {memory:.0f} MB (StringTie {peer.cpu:.0f} CPU s)",
        "no slower than StringTie, and at most 1,500 MB",
        cpu <= peer.cpu and memory <= 1500,
    )


def build(bench: Bench, gtf: Path, name: str, *options: object) -> Path:
    bench.tool("build-splice-graph", "--gtf", gtf, *options, "--prefix", name)
    return bench.work / f"{name}.graph.json.gz"


def count(bench: Bench, graph: Path, name: str, *bams: Path) -> None:
    bench.tool("count-exon-paths", "--graph", graph, "--bam", *bams, "--prefix", name)
    bench.tool("estimate-fraglen", "--library", f"{name}.library.json", "--prefix", name)


def quantify(bench: Bench, graph: Path, name: str, *bams: Path) -> Path:
    count(bench, graph, name, *bams)
    evidence = ("--paths", f"{name}.paths.tsv.gz", "--fraglen", f"{name}.fraglen.json")
    bench.tool("quantify", "--graph", graph, *evidence, "--prefix", name)
    return bench.work / f"{name}.isoforms.tsv"


def stringtie_command(gtf: Path, bam: Path) -> tuple[object, ...]:
    return ("stringtie", "-L", "-e", "-p", THREADS, "-G", gtf, "-o", "stringtie.gtf", bam)


def stringtie(bench: Bench, gtf: Path, bam: Path) -> Shares:
    """The TPM of each transcript."""
    bench.command(*stringtie_command(gtf, bam))
    text = (bench.work / "stringtie.gtf").read_text()
    found = re.findall(r'transcript_id "([^"]+)".*TPM "([^"]+)"', text)
    return defaultdict(float, {name: float(tpm) for name, tpm in found})


def salmon(bench: Bench, transcripts: str, reads: str) -> Shares:
    """The reads of each transcript, from alignments to the transcriptome."""
    bench.command("minimap2", "-ax", "map-ont", "-N", 100, "-o", "tx.sam", transcripts, reads)
    options = ("--ont", "-l", "U", "-t", transcripts, "-a", "tx.sam", "-p", THREADS, "-o", "salmon")
    bench.command("salmon", "--no-version-check", "quant", *options)
    table = read_table(bench.work / "salmon/quant.sf")
    return {row["Name"]: float(row["NumReads"]) for row in table}


def mean_error(estimates: Shares, truth: Shares) -> float:
    return float(np.mean([abs(estimates[name] - psi) for name, psi in truth.items()]))


def genes_of(gtf: Path) -> dict[str, str]:
    ids = re.findall(r'gene_id "([^"]+)".*?transcript_id "([^"]+)"', gtf.read_text())
    return {transcript: gene for gene, transcript in ids}


def chains(gtf: Path) -> dict[str, Chain]:
    """The contig and the junctions of each spliced transcript."""
    exons = defaultdict(list)
    for cells in (line.split("\t") for line in gtf.read_text().splitlines()):
        if cells[2:3] == ["exon"]:
            name = re.findall('transcript_id "([^"]*)"', cells[8])[0]
            exons[name, cells[0]].append((int(cells[3]), int(cells[4])))
    ordered = {key: sorted(own) for key, own in exons.items() if len(own) > 1}
    return {
        name: (contig, tuple((a[1], b[0]) for a, b in zip(own, own[1:])))
        for (name, contig), own in ordered.items()
    }
