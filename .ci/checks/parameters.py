"""Runs the sections of parameters.txt, and compares it with the command lines that tools got.

Usage: parameters.py LAUNCHER [SECTION...], in the folder that pipeline-parameters.sh prepares.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

CHECKS = Path(__file__).resolve().parent
NF = CHECKS.parent.parent / "nf"


class Row(NamedTuple):
    name: str
    value: str
    text: str
    processes: str


def read_sections() -> dict[str, list[Row]]:
    sections: dict[str, list[Row]] = {}
    for line in (CHECKS / "parameters.txt").read_text().splitlines():
        if line.startswith("["):
            rows = sections[line.strip("[]")] = []
        elif line and not line.startswith("#"):
            rows.append(Row(*(cell.strip() for cell in line.split("|"))))
    return sections


def read_rules() -> dict[str, dict[str, Any]]:
    groups = json.loads((NF / "nextflow_schema.json").read_text())["$defs"].values()
    return {name: rule for group in groups for name, rule in group["properties"].items()}


def unchecked(rows: list[Row]) -> Iterator[str]:
    """The parameters for which the table shows no effect."""
    rules = read_rules()
    block = (NF / "nextflow.config").read_text().split("params {")[1].split("\n}")[0]
    for name in rules.keys() ^ set(re.findall(r"^ *(\w+) =", block, re.MULTILINE)):
        yield f"--{name} is in only one of the schema and nextflow.config"
    for name, rule in rules.items():
        own = [row for row in rows if row.name == name]
        # These two reach no tool; faults_of_run looks at their effects.
        if not any(row.processes or name in ("outdir", "help") for row in own):
            yield f"--{name} has no row with a process in parameters.txt"
        if rule["type"] == "boolean" and {row.value for row in own} != {"true", "false"}:
            yield f"--{name} needs a row for true and one for false"


def command_lines(work: str) -> Iterator[tuple[str, str]]:
    """Each task's process, and its image and calls as one line."""
    for calls in Path(work).glob("*/*/.calls"):
        # The report is told all parameters, as text for its methods paragraph.
        process, *words = calls.read_text().split("--run-options")[0].split()
        yield process.split(":")[-1], " ".join(words)


def faults_of_run(launcher: str, section: str, rows: list[Row]) -> Iterator[str]:
    values = {"outdir": section} | {row.name: row.value for row in rows}
    options = [f"--{name}={value}" for name, value in values.items()]
    work = tempfile.mkdtemp(prefix=f"work-{section}-", dir=".")
    command = [launcher, "-c", "site.config", "-work-dir", work, *options]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode:
        sys.exit(f"{run.stdout}{run.stderr}the run [{section}] failed")
    tasks = list(command_lines(work))
    if values.get("help") == "true":
        yield from (f"the help lacks --{n}" for n in read_rules() if f"  --{n} " not in run.stdout)
        if tasks:
            yield "--help runs the pipeline"
        return
    if not Path(values["outdir"], "report/splicing.html").exists():
        yield "the report is not in --outdir"
    for row in rows:
        ran = {process for process, _ in tasks}
        expected = ran if row.processes == "*" else set(row.processes.split())
        reached = {process for process, line in tasks if row.text in line}
        if reached != expected:
            yield f"--{row.name} reaches {sorted(reached)}, and should reach {sorted(expected)}"
        unused = row.name.endswith("_args") and not expected
        if unused != (f"--{row.name} had no effect" in run.stdout):
            yield f"--{row.name} is {'dropped in silence' if unused else 'said to have no effect'}"


def main(launcher: str, *chosen: str) -> None:
    sections = read_sections()
    faults = list(unchecked([row for rows in sections.values() for row in rows]))
    for section in chosen or sections:
        faults += (f"[{section}] {f}" for f in faults_of_run(launcher, section, sections[section]))
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main(*sys.argv[1:])
