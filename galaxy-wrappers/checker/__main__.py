"""The command line: python3 -m checker --schema galaxy.xsd, with the tools on the PATH."""

import argparse
import os
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from lxml.etree import _Element as Element

from . import branches, cases, macros, standards, workflow_cases
from .fault import Fault
from .workflow import Runner

FOLDER = Path(__file__).resolve().parent.parent


def main() -> int:
    parser = argparse.ArgumentParser(prog="checker", description="Checks the Galaxy wrappers.")
    parser.add_argument("--schema", type=Path, help="Galaxy's galaxy.xsd, to validate against")
    parser.add_argument("names", nargs="*", help="file names of wrappers or workflows; default all")
    options = parser.parse_args()
    tools, faults = _load(options.schema)
    with TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        runner = Runner({tool.get("id"): tool for tool in tools.values()}, pool, Path(scratch))
        # A workflow waits for its jobs, so it must not take a place among them.
        with ThreadPoolExecutor() as waiting:
            checks: dict[str, Future[None]] = {
                file.name: waiting.submit(workflow_cases.check, file, runner)
                for file in sorted(FOLDER.glob("workflows/*.ga"))
                if file.name in options.names or not options.names
            }
            for name, tool in tools.items():
                if name in options.names or not options.names:
                    checks |= _start_tests(name, tool, runner)
    for name, check in checks.items():
        if error := check.exception():
            faults.append(f"{name}: {error if isinstance(error, Fault) else repr(error)}")
    for fault in faults:
        print(fault, file=sys.stderr)
    print(f"{len(tools)} wrappers read, {len(checks)} checks run, {len(faults)} faults")
    return 1 if faults or not checks else 0


def _load(schema: Path | None) -> tuple[dict[str, Element], list[str]]:
    xsd = standards.schema(schema)
    tools, faults = {}, []
    for name in macros.parsed(FOLDER / "tool_conf.xml").xpath("//tool/@file"):
        try:
            tool = macros.expanded(FOLDER / name)
            standards.check(tool, xsd)
            tools[name] = tool
        except Fault as fault:
            faults.append(f"{name}: {fault}")
    return tools, faults


def _start_tests(name: str, tool: Element, runner: Runner) -> dict[str, Future[None]]:
    checks = {
        f"{name}, branches": runner.pool.submit(branches.check, tool, runner.scratch),
        f"{name}, version": runner.pool.submit(cases.check_version, tool, runner.scratch),
    }
    for number, test in enumerate(tool.find("tests"), 1):
        checks[f"{name}, test {number}"] = runner.pool.submit(
            cases.check, tool, test, FOLDER / "test-data", runner.scratch
        )
    return checks


if __name__ == "__main__":
    sys.exit(main())
