"""Runs the shell blocks of a page, and requires each line of its text blocks in their output.

Usage: manual.py PAGE, in the folder to run in. Maven's commands are left out: .ci/run has run them.
"""

import re
import subprocess
import sys
from pathlib import Path


def blocks(page: str, language: str) -> list[str]:
    """The lines of all fenced blocks in a language."""
    found = re.findall(f"^```{language}\n(.*?)^```$", page, flags=re.MULTILINE | re.DOTALL)
    return "".join(found).splitlines()


def main(page: Path) -> None:
    text = page.read_text()
    script = "\n".join(line for line in blocks(text, "sh") if not line.startswith("mvn "))
    if not script:
        sys.exit(f"{page} has no command")
    command = ["bash", "-euo", "pipefail", "-c", f"exec 2>&1\n{script}"]
    run = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    missing = [line for line in blocks(text, "text") if line not in run.stdout.splitlines()]
    if run.returncode or missing:
        problem = "a command failed" if run.returncode else f"no command printed {missing}"
        sys.exit(f"{run.stdout}\n{page}: {problem}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
