"""Renders a tool's command as Galaxy does, and runs it in an empty folder."""

import os
import re
import signal
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

from Cheetah.Template import Template
from lxml.etree import _Element as Element

from .fault import Fault, Refusal
from .form import State

_RESOURCES = {"GALAXY_SLOTS": "1", "GALAXY_MEMORY_MB": "1024"}
_TIMEOUT_SECONDS = 300


@dataclass(frozen=True)
class Job:
    command: str
    folder: Path
    exit_code: int
    stdout: str
    stderr: str


def command_line(tool: Element, state: State, scratch: Path) -> str:
    """Galaxy joins the lines of a command with spaces, also inside quotes."""
    context = dict(state)
    for configfile in tool.iterfind("configfiles/configfile"):
        file = Path(mkdtemp(dir=scratch)) / "config"
        file.write_text(_rendered(configfile.text, context), encoding="utf-8")
        context[configfile.get("name")] = str(file)
    lines = _rendered(tool.findtext("command"), context).split("\n")
    return " ".join(line.strip() for line in lines).replace("\r", " ").strip()


def run(command: str, scratch: Path) -> Job:
    folder = Path(mkdtemp(dir=scratch))
    with subprocess.Popen(
        ["bash", "-e", "-c", command],
        cwd=folder,
        env=_RESOURCES | dict(os.environ),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
    ) as process:
        try:
            stdout, stderr = process.communicate(timeout=_TIMEOUT_SECONDS)
        except subprocess.TimeoutExpired as error:
            os.killpg(process.pid, signal.SIGKILL)
            raise Fault(f"no end after {_TIMEOUT_SECONDS} s: {command}") from error
    return Job(command, folder, process.returncode, stdout, stderr)


def require_success(tool: Element, job: Job) -> None:
    patterns = tool.xpath("stdio/regex/@match")
    if job.exit_code or any(re.search(pattern, job.stderr, re.I) for pattern in patterns):
        raise Refusal(f"exit code {job.exit_code}: {job.stderr.strip()}\n  from: {job.command}")


def _rendered(source: str, context: State) -> str:
    try:
        return str(_compiled(source)(searchList=[context]))
    except Exception as error:  # A template is a program, and may raise anything.
        raise Fault(f"the template fails: {error!r}") from error


@cache
def _compiled(source: str) -> Any:
    return Template.compile(source=source)
