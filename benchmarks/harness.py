"""What every benchmark suite uses: timed commands, cached inputs, and the report."""

import csv
import functools
import gzip
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
THREADS = 2


@dataclass(frozen=True)
class Usage:
    """What a command took: seconds on the clock and on all cores, and peak memory."""

    wall: float
    cpu: float
    megabytes: float


@dataclass(frozen=True)
class Settings:
    """What the command line of benchmarks/run says."""

    work: Path
    data: Path
    inputs: Path
    tools: Path
    release: Path | None = None
    only: Sequence[str] = ()
    keep: Sequence[str] = ()
    tool_options: Mapping[str, Sequence[str]] = field(default_factory=dict)


class Bench:
    """The run of one suite. `work` is its own folder; all suites share `inputs`."""

    def __init__(self, suite: str, settings: Settings) -> None:
        self.settings = settings
        self.data = settings.data
        self.work = settings.work / suite
        self.inputs = settings.inputs
        self.work.mkdir(parents=True, exist_ok=True)
        self.inputs.mkdir(parents=True, exist_ok=True)
        self._report = settings.work / f"{suite}.md"
        self._rows: list[tuple[str, str, str, str]] = []

    def tool(self, name: str, *args: object) -> Usage:
        """Runs one of our tools."""
        extra = self.settings.tool_options.get(name, ())
        return self.command(self.settings.tools / name, *args, *extra, "--threads", THREADS)

    def offers(self, name: str, option: str) -> bool:
        """Whether a tool has an option, so that a suite can measure an older release too."""
        return option in _help(self.settings.tools / name).replace("=", " ").split()

    def chosen(self, parts: Sequence[str]) -> list[str]:
        """Those of `parts` that --only names, or all if it names none of them."""
        return [part for part in parts if part in self.settings.only] or list(parts)

    def command(self, *args: object) -> Usage:
        """Runs a command in the suite's folder, with its output in `commands.log`."""
        words = [str(arg) for arg in args]
        if shutil.which(words[0]) is None:
            sys.exit(f"{words[0]} is not installed; see benchmarks/packages.txt")
        usage, log = self.work / "usage.txt", self.work / "commands.log"
        with log.open("a") as out:
            print("$", shlex.join(words), file=out, flush=True)
            timed = ["/usr/bin/time", "-o", str(usage), "-f", "%e %U %S %M", *words]
            if subprocess.run(timed, cwd=self.work, stdout=out, stderr=out).returncode:
                sys.exit(f"{words[0]} failed; see {log}")
        wall, user, system, kilobytes = map(float, usage.read_text().split())
        return Usage(wall, user + system, kilobytes / 1024)

    def figure(self, what: str, value: str) -> None:
        """Reports a figure that has no target."""
        self._add(what, value, "", "")

    def target(self, what: str, value: str, target: str, met: bool) -> None:
        """Reports a figure beside its target."""
        self._add(what, value, target, "met" if met else "MISSED")

    def ratio(self, what: str, ours: float, peer: str, theirs: float, most: float) -> None:
        """Reports a time as a multiple of a peer's."""
        measured = f"{ours / theirs:.2f}× ({ours:.1f} s against {theirs:.1f} s)"
        self.target(f"{what}, time", measured, f"at most {most}× `{peer}`", ours <= most * theirs)

    def finish(self) -> int:
        """Writes the report as a Markdown table, and returns how many targets it misses."""
        rows = [("what", "measured", "target", ""), ("---",) * 4, *self._rows]
        self._report.write_text("".join(f"| {' | '.join(row)} |\n" for row in rows))
        print(f"wrote {self._report}")
        return sum(row[3] == "MISSED" for row in self._rows)

    def _add(self, what: str, value: str, target: str, verdict: str) -> None:
        self._rows.append((what, value, target, verdict))
        goal = f" [{target}: {verdict}]" if target else ""
        print(f"{what}: {value}{goal}", flush=True)


@functools.cache
def _help(tool: Path) -> str:
    return subprocess.run([tool, "--help"], capture_output=True, text=True, check=True).stdout


def read_table(path: Path, delimiter: str = "\t") -> Iterator[dict[str, str]]:
    """The rows of a table with one header line, plain or gzipped."""
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as text:
        yield from csv.DictReader(text, delimiter=delimiter)


def number(cell: str) -> float:
    return float("nan") if cell == "NA" else float(cell)
