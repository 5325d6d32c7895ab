"""The bound of plan-depth against the variance of maximum likelihood, after Huang's thesis."""

from collections import Counter, defaultdict

import numpy as np
from scipy import stats

import gene_sets
from gene_sets import Gene
from harness import Bench, number, read_table

GENES = 60
COPIES = 80
FRAGMENTS = 2000
MAX_ISOFORMS = 11
LIBRARY = ("--read-length", 50, "--fragment-mean", 100, "--fragment-sd", 20)


def run(bench: Bench) -> None:
    small = [g for g in gene_sets.coding_genes(bench) if len(g.transcripts) <= MAX_ISOFORMS]
    genes = gene_sets.spread(small, GENES)
    graph = gene_sets.build_graph(bench, "genes", genes)
    bench.tool("plan-depth", "--graph", graph, *LIBRARY, "--prefix", "genes")
    rows = [row for row in read_table(bench.work / "genes.depth.tsv") if row["status"] == "ok"]
    simulated = variances(bench, genes)
    bound = np.array([number(row["mean_cr_bound"]) for row in rows])
    variance = np.array([simulated[row["gene_id"]] for row in rows])
    # An estimate that often hits 0 is biased, and may vary less than the bound.
    inside = np.array(
        [np.sqrt(number(row["cr_bound"]) / FRAGMENTS) < 1 / int(row["isoforms"]) for row in rows]
    )
    for what, chosen in {
        "genes with a bound": np.ones_like(inside),
        "genes whose bound on the SD is below their shares": inside,
    }.items():
        r = np.corrcoef(bound[chosen], variance[chosen])[0, 1]
        bench.target(
            f"Pearson correlation, the {chosen.sum()} {what}", f"{r:.3f}", "at least 0.9", r >= 0.9
        )
    bench.figure("Spearman correlation, all", f"{stats.spearmanr(bound, variance)[0]:.3f}")
    bench.figure("median of variance over bound", f"{np.median(variance / bound):.2f}")


def variances(bench: Bench, genes: list[Gene]) -> dict[str, float]:
    """Each gene's mean squared error times its fragments, over copies with equal shares."""
    copies = [gene.copy(f"copy{i}") for gene in genes for i in range(COPIES)]
    graph = gene_sets.build_graph(bench, "copies", copies)
    molecules = {t: 1e6 / sum(gene.lengths()) for gene in copies for t in gene.transcripts}
    options = ("--fragments", FRAGMENTS * len(copies), *LIBRARY)
    bam = gene_sets.simulate(bench, graph, "copies", molecules, *options)
    gene_sets.count(bench, graph, bam, "copies")
    bench.tool(
        "quantify",
        *("--graph", graph, "--paths", "copies.paths.tsv.gz", "--fraglen", "copies.fraglen.json"),
        *("--model", "casper", "--prior-q", 1, "--prefix", "copies"),
    )
    truth = {row["transcript_id"]: row for row in read_table(bam.with_suffix(".truth.tsv"))}
    fragments: Counter[str] = Counter()
    for row in truth.values():
        fragments[row["gene_id"]] += int(row["fragments"])
    squares = defaultdict(list)
    for row in read_table(bench.work / "copies.isoforms.tsv"):
        error = number(row["psi"]) - number(truth[row["transcript_id"]]["psi"])
        squares[row["gene_id"].split(".")[1]].append(error**2 * fragments[row["gene_id"]])
    return {gene: float(np.mean(own)) for gene, own in squares.items()}
