"""Runs the benchmark suites, each a module of `suites` with a function `run(bench)`."""

import argparse
import importlib
import os
import shlex
import subprocess
import sys
from pathlib import Path

from harness import ROOT, Bench, Settings


def main() -> int:
    known = sorted(path.stem for path in (ROOT / "benchmarks/suites").glob("[!_]*.py"))
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("suites", nargs="*", help=f"of {', '.join(known)}; default all")
    parser.add_argument("--work", type=Path, default=ROOT / "target/benchmarks")
    parser.add_argument(
        "--data",
        type=Path,
        default=os.environ.get("ISOPATH_DATA", ROOT.parent / "shared/data"),
        help="the folder of public data",
    )
    parser.add_argument("--no-build", action="store_true", help="use target/dist as is")
    parser.add_argument("--tools", type=Path, help="a folder of tools to measure, as they are")
    parser.add_argument("--release", type=Path, help="a built checkout to compare the pipeline to")
    parser.add_argument("--inputs", type=Path, help="the folder of simulated inputs")
    parser.add_argument("--only", nargs="+", default=[], help="parts of a suite that has parts")
    parser.add_argument("--keep", nargs="+", default=[], help="tools whose last results stand")
    parser.add_argument(
        "--with",
        dest="options",
        action="append",
        default=[],
        metavar="'TOOL OPTION...'",
        help="further options for every run of a tool",
    )
    args = parser.parse_args()
    for unknown in set(args.suites) - set(known):
        parser.error(f"no suite {unknown}; there are {', '.join(known)}")
    if not args.no_build and not args.tools:
        subprocess.run(["mvn", "-q", "-DskipTests", "package"], cwd=ROOT, check=True)

    settings = Settings(
        work=args.work.resolve(),
        data=args.data.resolve(),
        inputs=(args.inputs or args.work / "inputs").resolve(),
        tools=(args.tools or ROOT / "target/dist/bin").resolve(),
        release=args.release and args.release.resolve(),
        only=args.only,
        keep=args.keep,
        tool_options={words[0]: words[1:] for words in map(shlex.split, args.options)},
    )
    missed = 0
    for name in args.suites or known:
        bench = Bench(name, settings)
        importlib.import_module(f"suites.{name}").run(bench)
        missed += bench.finish()
    print(f"{missed} target(s) missed")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
