#!/usr/bin/env bash
# MultiQC joins what count-exon-paths and estimate-fraglen write for it, and has their numbers.
set -euo pipefail
data=$PWD/test-data
cd "$SCRATCH"

build-splice-graph --quiet --gtf "$data/genes.gtf" --prefix genes
for i in 1 2; do
  count-exon-paths --quiet --graph genes.graph.json.gz --bam "$data/group${i}_1.bam" \
    --sample "liver<b>$i" --prefix s$i
  estimate-fraglen --quiet --library s$i.library.json --prefix s$i
done
echo 'no_version_check: true' >multiqc_config.yaml
multiqc --quiet .

/usr/bin/python3 - <<'CHECK'
import json
from pathlib import Path

data = json.loads(Path("multiqc_data/multiqc_data.json").read_text())
plots, tables = data["report_plot_data"], data["report_saved_raw_data"]
libraries = [json.loads(Path(f"s{i}.library.json").read_text()) for i in (1, 2)]
names = ["liver_b_1", "liver_b_2"]
assert "liver<b>" not in Path("multiqc_report.html").read_text()

fates = plots["isopath_fates_plot"]
counted = fates["datasets"][0][0]
assert fates["samples"] == [names] and counted["name"] == "counted"
assert counted["data"] == [library["fates"]["counted"] for library in libraries]

table = tables["multiqc_isopath_library_plot"]
assert [table[name]["Strandedness"] for name in names] == ["reverse", "reverse"]

# The fragments of the test data have a mean length of 200, and start evenly.
biases = tables["multiqc_isopath_biases_plot"]
assert all(abs(float(biases[name]["Mean fragment length"]) - 200) < 5 for name in names)
lengths, starts = (plots[f"isopath_{name}_plot"]["datasets"][0] for name in ("lengths", "starts"))
assert [curve["name"] for curve in lengths + starts] == 2 * names
for curve in lengths:
    assert abs(sum(length * percent / 100 for length, percent in curve["data"]) - 200) < 5
for curve in starts:
    assert curve["data"] and all(0.5 < rate < 2 for _, rate in curve["data"])
print("MultiQC shows both samples in all five sections")
CHECK
