"""The comparisons of cells.sh, in whose scratch folder this runs."""

import os
import subprocess
from pathlib import Path

import anndata
import numpy as np
import pandas as pd
import pyBigWig

DATA = Path(os.environ["ISOPATH_DATA"])


def table(name: str) -> pd.DataFrame:
    return pd.read_csv(name, sep="\t")


def load(prefix: str) -> anndata.AnnData:
    """As docs/tools/brie-fit.md tells users to."""
    cells = anndata.read_mtx(f"{prefix}.matrix/psi.mtx.gz").T
    cells.obs = pd.read_csv(f"{prefix}.matrix/cells.tsv", sep="\t", index_col="cell")
    cells.var = pd.read_csv(f"{prefix}.matrix/events.tsv", sep="\t", index_col="event_id")
    cells.layers["fragments"] = anndata.read_mtx(f"{prefix}.matrix/fragments.mtx.gz").X.T
    return cells


def check_matrices(prefix: str, cell_count: int) -> None:
    load(prefix).write_h5ad(f"{prefix}.h5ad")
    cells = anndata.read_h5ad(f"{prefix}.h5ad")
    rows = table(f"{prefix}.brie.tsv.gz")
    rows["psi"] *= ~rows["imputed"]
    assert cells.shape == (cell_count, 50), cells.shape
    assert cells.X.sum() > 0 and cells.layers["fragments"].sum() > 0, "nothing is measured"
    for column, matrix in (("psi", cells.X), ("fragments", cells.layers["fragments"])):
        dense = rows.pivot(index="cell", columns="event_id", values=column)
        assert np.allclose(matrix.toarray(), dense.loc[cells.obs_names, cells.var_names])
    print(f"{prefix}: AnnData has the {cells.X.nnz} measured values of the table")


def check_stages() -> None:
    """The covariate test and the Bayes factors agree on the events that change most surely."""
    both = table("plates.brie-test.tsv").merge(table("plates.brie-diff.tsv"), on="event_id")
    sure = both[both["fdr"] < 0.05]
    assert len(sure) > 0 and (sure["delta_psi_x"] * sure["delta_psi_y"] > 0).all(), sure
    assert sure["bayes_factor"].median() > 10, sure
    assert (both["gene_name_x"] == both["gene_name_y"]).all(), both
    print("stages differ in", ", ".join(sure["gene_name_y"]))


def check_umis() -> None:
    """No cell has more fragments than UMIs, and most cells with UMIs have fragments."""
    umis: dict[str, set[str]] = {}
    for line in Path("droplets.sam").read_text().splitlines():
        tags = {tag[:2]: tag[5:] for tag in line.split("\t")[11:]}
        if len(tags) == 2:
            umis.setdefault(tags["CB"], set()).add(tags["UB"])
    cells = table("droplets.matrix/cells.tsv")
    assert (cells["fragments"] > 0).sum() > len(umis.keys() & set(cells["cell"])) / 2
    assert (cells["fragments"] <= [len(umis.get(cell, ())) for cell in cells["cell"]]).all()


def check_bigwig() -> None:
    """Each of the format's three kinds of block gives the means that pyBigWig finds."""
    index = pd.read_csv(DATA / "fly/dm6.small.fa.fai", sep="\t", header=None)
    sizes = list(zip(index[0], index[1]))
    genome = ["--graph", "fly.graph.json.gz", "--fasta", str(DATA / "fly/dm6.small.fa")]
    for kind in ("fixed", "variable", "bedGraph"):
        write_bigwig(sizes, kind)
        Path("fly.features.tsv.gz").unlink(missing_ok=True)
        subprocess.run(
            ["brie-features", "--quiet", *genome, "--conservation", "track", "--prefix", "fly"],
            check=True,
        )
        features = table("fly.features.tsv.gz")
        assert features.shape[1] == 1 + 735 and len(features) > 10, features.shape
        with pyBigWig.open("track") as track:
            for event, ours in zip(features["event_id"], features["conservation_A"]):
                _, contig, first, second, _ = event.split(";")[1].split(":")
                start, end = int(first.split("-")[1]) - 1, int(second.split("-")[0])
                theirs = track.stats(contig, start, end, exact=True)[0]
                assert np.isclose(ours, np.nan if theirs is None else theirs, equal_nan=True), event
    print(f"conservation agrees with pyBigWig on {len(features)} exons")


def write_bigwig(sizes: list[tuple[str, int]], kind: str) -> None:
    rng = np.random.default_rng(1)
    with pyBigWig.open("track", "w") as track:
        track.addHeader(sizes, maxZooms=0)
        for contig, size in sizes:
            starts = list(range(0, size - 3, 3))
            values = rng.random(len(starts)).tolist()
            if kind == "fixed":
                track.addEntries(contig, 0, values=values, span=2, step=3)
            elif kind == "variable":
                track.addEntries(contig, starts, values=values, span=2)
            else:
                ends = [start + 2 for start in starts]
                track.addEntries([contig] * len(starts), starts, ends=ends, values=values)


check_matrices("plates", 130)
check_matrices("droplets", len(pd.read_csv(DATA / "tenx/barcodes.tsv.gz", header=None)))
check_stages()
check_umis()
check_bigwig()
