"""Shows that names from users reach a command only as text, without running the command."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from lxml.etree import _Element as Element

from . import form, job
from .fault import require
from .values import Collection, Dataset, Scalar

_ODD_NAME = "a b'; $(touch x)"

# What the shell takes literally; double quotes, which it still expands, are the group.
_QUOTED = re.compile(r"""("(?:\\.|[^"\\])*")|\\.|'[^']*'""")


def check(tool: Element, state: form.State, scratch: Path) -> None:
    """Renders the command with the odd name as every text and as the name of every dataset."""
    texts = {form.name_of(param) for param in tool.iterfind("inputs//param[@type='text']")}
    command = job.command_line(tool, _renamed(state, "", texts), scratch)
    live = _QUOTED.sub(lambda match: match[1] or "", command)
    require("$(touch" not in live, f"a name would be run by the shell: {command}")


def _renamed(state: Any, name: str, texts: set[str]) -> Any:
    if isinstance(state, dict):
        return {key: _renamed(value, key, texts) for key, value in state.items()}
    if isinstance(state, list):
        return [_renamed(value, name, texts) for value in state]
    if isinstance(state, Collection):
        return Collection(_ODD_NAME, tuple(_renamed(own, name, texts) for own in state))
    if isinstance(state, Dataset):
        return replace(state, element_identifier=_ODD_NAME)
    return Scalar(_ODD_NAME, _ODD_NAME) if name in texts else state
