"""Renders every branch of a form, also those that no test takes, with shell code for each name."""

import re
from pathlib import Path
from typing import Any, Optional

from lxml.etree import _Element as Element

from . import form, job, outputs
from .fault import require
from .values import Collection, Dataset, Given, Scalar

_ODD_NAME = "a b'; $(touch x)"

# A text that the validators let through. The odd name then takes its place.
_VALID_TEXT = "a1"

# What the shell takes literally; double quotes, which it still expands, are the group.
_QUOTED = re.compile(r"""("(?:\\.|[^"\\])*")|\\.|'[^']*'""")


def check(tool: Element, scratch: Path) -> None:
    inputs = tool.find("inputs")
    texts = {form.name_of(param) for param in inputs.iterfind(".//param[@type='text']")}
    for branch in inputs.iter("inputs", "when"):
        for full in (False, True):
            given = _given(inputs, "", [branch, *branch.iterancestors("when")], full)
            state = _renamed(form.filled(inputs, given), "", texts)
            outputs.wanted(tool, state)
            command = job.command_line(tool, state, scratch)
            live = _QUOTED.sub(lambda match: match[1] or "", command)
            require("$(touch" not in live, f"a name would be run by the shell: {command}")


def _given(group: Element, prefix: str, taken: list[Element], full: bool) -> dict[str, Given]:
    """What the `taken` branches need; if `full`, also every optional dataset and every switch."""
    given: dict[str, Given] = {}
    for child in group:
        path = prefix + form.name_of(child)
        if child.tag == "conditional":
            whens = child.findall("when")
            when = next((own for own in whens if own in taken), whens[0])
            given[f"{path}|{form.name_of(child[0])}"] = when.get("value")
            given |= _given(when, path + "|", taken, full)
        elif child.tag != "param":
            given |= _given(child, path + ("_0|" if child.tag == "repeat" else "|"), taken, full)
        elif value := _value(child, full):
            given[path] = value
    return given


def _value(param: Element, full: bool) -> Optional[Given]:
    kind, optional = param.get("type"), param.get("optional") == "true"
    if kind == "boolean":
        return str(full).lower()
    if kind == "text" and not optional:
        return param.get("value", _VALID_TEXT)
    if kind.startswith("data") and (full or not optional):
        dataset = Dataset(Path("dataset.dat"), param.get("format").split(",")[0], _ODD_NAME)
        return [dataset] if kind == "data" else Collection(_ODD_NAME, (dataset,))
    return None


def _renamed(state: Any, name: str, texts: set[str]) -> Any:
    if isinstance(state, dict):
        return {key: _renamed(value, key, texts) for key, value in state.items()}
    if isinstance(state, list):
        return [_renamed(value, name, texts) for value in state]
    return Scalar(_ODD_NAME, _ODD_NAME) if name in texts else state
