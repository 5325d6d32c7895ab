#!/usr/bin/env bash
# Makes report.png from test-data. Needs Debian's chromium-driver and python3-selenium.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

"$root/nf/run" --input "$root/test-data/samples.csv" --gtf "$root/test-data/genes.gtf" --outdir results

PYTHONPATH=$root/benchmarks /usr/bin/python3 -B - "$root/docs/images/report.png" <<'SCREENSHOT'
import sys
from pathlib import Path

from browser import start

with start(Path.cwd()) as browser:
    browser.resize(1100, 960)
    browser.driver.execute_cdp_cmd("Emulation.setScrollbarsHidden", {"hidden": True})
    browser.open(Path("results/report/splicing.html"))
    labels = browser.texts("#choices button")
    browser.choose(next(i for i, label in enumerate(labels) if "events" in label))
    browser.find("#search").send_keys("skipped exon")
    browser.open_detail("#rows button.link")
    browser.driver.save_screenshot(sys.argv[1])
SCREENSHOT
