"""Accuracy of isoform shares, on simulated human reads and on the SIRV spike-ins."""

import re
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

import human
import peers
from harness import Bench, number, read_table

# For each concentration of the true shares: its name, and the least gain over the better peer.
SETTINGS = {0.15: ("sparse", 0.05), 0.5: ("middling", 0.15), 2.0: ("even", 0.30)}
MIN_FRAGMENTS = 20

# Indexing all human transcripts would take the peers far longer than the rest of the benchmark.
# Simulated contigs share no sequence, so a peer loses nothing by getting only some of them.
PEER_CONTIGS = ("19", "22")

Shares = dict[str, float]


def run(bench: Bench) -> None:
    sirv(bench)
    graph = human.graph(bench)
    for concentration in SETTINGS:
        simulated(bench, graph, concentration)


def simulated(bench: Bench, graph: Path, concentration: float) -> None:
    label, least_gain = SETTINGS[concentration]
    bam = human.standard_sample(bench, concentration)
    rows = list(read_table(bam.with_suffix(".truth.tsv")))
    transcripts, chosen = peer_transcripts(bench, bam.with_suffix(".transcripts.fa"))
    genes = {r["transcript_id"]: r["gene_id"] for r in rows if r["transcript_id"] in chosen}
    everywhere = testable(rows)
    truth = {transcript: psi for transcript, psi in everywhere.items() if transcript in chosen}
    on_contigs = " || ".join(f'rname == "{contig}"' for contig in PEER_CONTIGS)
    bench.command("samtools", "view", "-u", "-e", on_contigs, "-o", "part.bam", bam)
    reads = fastq(bench, bench.work / "part.bam")
    errors = {
        peer.__name__: rmse(shares(peer(bench, transcripts, reads, bam.stem), genes), truth)
        for peer in (peers.salmon, peers.kallisto)
    }
    default, casper = estimate(bench, graph, bam, label)
    error = rmse(column(default, "psi"), truth)
    gain = 1 - error / min(errors.values())
    errors["casper model"] = rmse(column(casper, "psi"), truth)
    others = ", ".join(f"{name} {value:.4f}" for name, value in errors.items())
    bench.target(
        f"RMSE of ψ, {label} shares, {len(truth):,} isoforms",
        f"{error:.4f}, {gain:.1%} below ({others})",
        f"{least_gain:.0%} below the better peer",
        gain >= least_gain,
    )
    whole = rmse(column(default, "psi"), everywhere)
    bench.figure(f"the same on all contigs, {len(everywhere):,} isoforms", f"{whole:.4f}")
    low, high = column(default, "psi_low"), column(default, "psi_high")
    covered = sum(low[t] <= psi <= high[t] for t, psi in everywhere.items()) / len(everywhere)
    bench.target(f"coverage, {label} shares", f"{covered:.1%}", "92–97%", 0.92 <= covered <= 0.97)


def peer_transcripts(bench: Bench, fasta: Path) -> tuple[Path, set[str]]:
    """The transcripts of the peers' contigs, as FASTA and by name."""
    starts = tuple(f"{contig}\t" for contig in PEER_CONTIGS)
    with human.annotation(bench).open() as gtf:
        text = "".join(line for line in gtf if line.startswith(starts))
    chosen = set(re.findall(r'transcript_id "([^"]+)"', text))
    records = fasta.read_text().split(">")[1:]
    part = bench.work / "part.fa"
    part.write_text("".join(f">{one}" for one in records if one.split(None, 1)[0] in chosen))
    return part, chosen


def fastq(bench: Bench, bam: Path) -> tuple[Path, Path]:
    """The pairs of a BAM, in the scattered order that salmon needs."""
    first, second = bench.work / "R1.fastq", bench.work / "R2.fastq"
    bench.command("samtools", "collate", "-u", "-o", "collated.bam", bam)
    bench.command("samtools", "fastq", "-1", first, "-2", second, "-s", "lone.fq", "collated.bam")
    return first, second


def sirv(bench: Bench) -> None:
    data = bench.data / "sirv"
    gtf, transcripts = data / "SIRV.true69.gtf", bench.work / "sirv.fa"
    rows = list(read_table(data / "truth_molarity.tsv"))
    genes = {row["transcript_id"]: row["gene_id"] for row in rows}
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "sirv")
    bench.command("gffread", "-w", transcripts, "-g", data / "SIRV.fa", gtf)
    errors: dict[str, list[float]] = defaultdict(list)
    for sample in read_table(data / "samples.csv", ","):
        name, bam = sample["sample"], data / sample["bam"]
        mix = {"mix1": "mix1_E0", "mix2": "mix2_E1"}[sample["condition"]]
        truth = shares({row["transcript_id"]: float(row[mix]) for row in rows}, genes)
        reads = fastq(bench, bam)
        default, casper = estimate(bench, bench.work / "sirv.graph.json.gz", bam, name)
        for method, psi in {
            "default": column(default, "psi"),
            "casper": column(casper, "psi"),
            "salmon": shares(peers.salmon(bench, transcripts, reads, f"sirv-{name}"), genes),
        }.items():
            errors[method] += [abs(psi[t] - truth[t]) for t in truth]
    ours, published, salmon = (float(np.mean(errors[m])) for m in ("default", "casper", "salmon"))
    bench.target(
        "mean absolute error of ψ, SIRV",
        f"{ours:.4f} (salmon {salmon:.4f}, casper model {published:.4f})",
        "below salmon's and 0.029",
        ours < min(salmon, 0.029),
    )


def estimate(bench: Bench, graph: Path, bam: Path, name: str) -> tuple[Path, Path]:
    """The isoform tables of the default and of the casper model."""
    bench.tool("count-exon-paths", "--graph", graph, "--bam", bam, "--prefix", name)
    bench.tool("estimate-fraglen", "--library", f"{name}.library.json", "--prefix", name)
    inputs = (
        "--graph",
        graph,
        "--paths",
        f"{name}.paths.tsv.gz",
        "--fraglen",
        f"{name}.fraglen.json",
    )
    bench.tool("quantify", *inputs, "--prefix", name)
    bench.tool("quantify", *inputs, "--model", "casper", "--prefix", f"{name}.casper")
    return bench.work / f"{name}.isoforms.tsv", bench.work / f"{name}.casper.isoforms.tsv"


def testable(truth: list[dict[str, str]]) -> Shares:
    """The true shares in genes with several isoforms and enough fragments."""
    isoforms = Counter(row["gene_id"] for row in truth)
    fragments: Counter[str] = Counter()
    for row in truth:
        fragments[row["gene_id"]] += int(row["fragments"])
    return {
        row["transcript_id"]: float(row["psi"])
        for row in truth
        if isoforms[row["gene_id"]] > 1 and fragments[row["gene_id"]] >= MIN_FRAGMENTS
    }


def shares(abundances: Shares, genes: dict[str, str]) -> Shares:
    """Each transcript's share of its gene; equal shares in a gene that has nothing."""
    totals: Shares = defaultdict(float)
    for transcript, gene in genes.items():
        totals[gene] += abundances[transcript]
    isoforms = Counter(genes.values())
    return {
        t: abundances[t] / totals[g] if totals[g] else 1 / isoforms[g] for t, g in genes.items()
    }


def column(table: Path, name: str) -> Shares:
    return {row["transcript_id"]: number(row[name]) for row in read_table(table)}


def rmse(estimates: Shares, truth: Shares) -> float:
    return float(np.sqrt(np.mean([(estimates[t] - psi) ** 2 for t, psi in truth.items()])))
