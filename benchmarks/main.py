"""Runs the benchmark suites, each a module of `suites` with a function `run(bench)`."""

import argparse
import importlib
import os
import subprocess
import sys
from pathlib import Path

from harness import ROOT, Bench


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
    args = parser.parse_args()
    for unknown in set(args.suites) - set(known):
        parser.error(f"no suite {unknown}; there are {', '.join(known)}")
    if not args.no_build:
        subprocess.run(["mvn", "-q", "-DskipTests", "package"], cwd=ROOT, check=True)

    missed = 0
    for name in args.suites or known:
        bench = Bench(name, args.work.resolve(), args.data.resolve())
        importlib.import_module(f"suites.{name}").run(bench)
        missed += bench.finish()
    print(f"{missed} target(s) missed")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
