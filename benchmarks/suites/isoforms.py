"""Accuracy of isoform shares, on simulated human reads and on the SIRV spike-ins."""

import re
from collections import defaultdict
from pathlib import Path

import numpy as np

import human
import peers
from harness import Bench, read_table
from suites._isoforms import column, coverage, estimate, rmse, shares, testable

# For each concentration of the true shares: its name, and the least gain over the better peer.
SETTINGS = {0.15: ("sparse", 0.05), 0.5: ("middling", 0.15), 2.0: ("even", 0.30)}

# Indexing all human transcripts would take the peers far longer than the rest of the benchmark.
# Simulated contigs share no sequence, so a peer loses nothing by getting only some of them.
PEER_CONTIGS = ("19", "22")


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
    covered = coverage(default, everywhere)
    bench.target(f"coverage, {label} shares", f"{covered:.1%}", "92–97%", 0.92 <= covered <= 0.97)


def peer_transcripts(bench: Bench, fasta: Path) -> tuple[Path, set[str]]:
    """The transcripts of the peers' contigs, as FASTA and by name."""
    text = human.part(bench, *PEER_CONTIGS).read_text()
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
