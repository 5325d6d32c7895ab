"""predict-effects on hidden NMD labels, beside LeafCutter2's classes, and on a whole annotation."""

import gzip
import re
from collections import Counter
from pathlib import Path

import human
from harness import Bench, read_table

from suites import junctions

NMD = "nonsense_mediated_decay"


def run(bench: Bench) -> None:
    parts = {"nmd": nmd, "peer": peer, "classes": classes, "whole": whole}
    for name in bench.chosen(list(parts)):
        parts[name](bench)


def hide_labels(bench: Bench) -> dict[str, str]:
    """Writes hidden.gtf, in which NMD transcripts have only exons; returns each one's label."""
    labels, lines = {}, []
    with gzip.open(bench.data / "long-reads/human-pacbio/example.gff.gz", "rt") as text:
        for cells in (line.rstrip().split("\t") for line in text if not line.startswith("#")):
            tags = dict(re.findall("([^=;]+)=([^;]*)", cells[8]))
            label = tags.get("transcript_type")
            if cells[2] == "exon" or (cells[2] in ("CDS", "stop_codon") and label != NMD):
                labels[tags["transcript_id"]] = str(label)
                ids = f'gene_id "{tags["gene_id"]}"; transcript_id "{tags["transcript_id"]}";'
                lines.append("\t".join([*cells[:8], ids]) + "\n")
    (bench.work / "hidden.gtf").write_text("".join(lines))
    return labels


def tally(labels: dict[str, str], table: Path, label: str) -> tuple[int, int]:
    """Of the transcripts with a label: how many the table flags, and how many there are."""
    flagged = {row["transcript_id"] for row in read_table(table) if row["nmd"].lower() == "true"}
    ids = {name for name, own in labels.items() if own == label}
    return len(ids & flagged), len(ids)


def nmd(bench: Bench) -> None:
    labels = hide_labels(bench)
    fasta = bench.data / "long-reads/human-pacbio/example.fa.gz"
    bench.tool("build-splice-graph", "--gtf", "hidden.gtf", "--prefix", "hidden")
    bench.tool(
        "predict-effects", "--graph", "hidden.graph.json.gz", "--fasta", fasta, "--prefix", "hidden"
    )
    table = bench.work / "hidden.transcript-effects.tsv"
    found, total = tally(labels, table, NMD)
    bench.target("NMD transcripts found", f"{found} of {total}", "85%", found >= 0.85 * total)
    false, total = tally(labels, table, "protein_coding")
    bench.target("coding ones flagged", f"{false} of {total}", "5%", false <= 0.05 * total)
    stops = sum("inner_stop" in row["flags"] for row in read_table(table))
    bench.target("annotated proteins with an inner stop", str(stops), "none", stops == 0)


def peer(bench: Bench) -> None:
    labels = hide_labels(bench)
    fasta = bench.data / "long-reads/human-pacbio/example.fa.gz"
    script = Path(__file__).with_name("isoformswitch.R")
    bench.command("Rscript", script, "hidden.gtf", fasta, "peer.tsv")
    for label in (NMD, "protein_coding"):
        flagged, total = tally(labels, bench.work / "peer.tsv", label)
        bench.figure(f"IsoformSwitchAnalyzeR flags of {label}", f"{flagged} of {total}")


def classes(bench: Bench) -> None:
    gtf = bench.data / "gtex-chr10/chr10.gtf.gz"
    bench.tool("build-splice-graph", "--gtf", gtf, "--prefix", "chr10")
    graph = ("--graph", "chr10.graph.json.gz")
    ours = junctions.gtex_clusters(bench, *graph)
    introns = ("--introns", "gtex.cluster-introns.tsv")
    bench.tool("predict-effects", *graph, *introns, "--prefix", "chr10")
    rows = {row["isoform_id"]: row for row in read_table(bench.work / "chr10.effects.tsv")}
    pairs = Counter(
        (kind, verdict(rows.get(ours[junction]["isoform_id"])))
        for junction, _, kind, _ in junctions.leafcutter2_rows(bench)
        if junction in ours
    )
    for kind in ("PR", "UP", "NE", "IN"):
        counts = sorted((own, count) for (other, own), count in pairs.items() if other == kind)
        bench.figure(f"LeafCutter2's {kind}", ", ".join(f"{n} {own}" for own, n in counts))


def verdict(row: dict[str, str] | None) -> str:
    if row is None:
        return "no row"
    if row["nmd"] == "true":
        return "NMD"
    if row["nmd"] == "NA":
        return "frameshift" if row["frame"] == "shifted" else "unknown"
    return "noncoding" if row["start_codon"] == "NA" else "productive"


def whole(bench: Bench) -> None:
    graph = human.graph(bench)
    usage = bench.tool(
        "predict-effects", "--graph", graph, "--fasta", stopless_genome(bench), "--prefix", "human"
    )
    bench.figure("whole annotation, CPU time", f"{usage.cpu:.0f} s")
    bench.target("its time", f"{usage.wall:.0f} s", "at most 30 s", usage.wall <= 30)
    memory = usage.megabytes
    bench.target("its memory", f"{memory:.0f} MB", "at most 2,000 MB", memory <= 2000)


def stopless_genome(bench: Bench) -> Path:
    """Contigs as long as the annotation needs. They have no stop codon, so every ORF is longest."""
    fasta = bench.inputs / "stopless.fa"
    if not fasta.exists():
        ends: dict[str, int] = {}
        with human.annotation(bench).open() as text:
            for cells in (line.split("\t", 5) for line in text if "\tgene\t" in line):
                ends[cells[0]] = max(ends.get(cells[0], 0), int(cells[4]))
        with fasta.open("w") as out:
            for contig, end in ends.items():
                out.write(f">{contig}\n" + ("CGGCC" * 12 + "\n") * (end // 60 + 1))
    return fasta
