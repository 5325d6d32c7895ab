"""Fills in a tool's form: defaults, the chosen branches, and the limits on each value."""

import re
from typing import Any, Optional

from lxml.etree import _Element as Element

from . import data_tables
from .fault import Fault, Refusal, require
from .values import NO_DATASET, Collection, Dataset, Given, Scalar

State = dict[str, Any]


def name_of(element: Element) -> str:
    return element.get("name") or element.get("argument").lstrip("-").replace("-", "_")


def filled(inputs: Element, given: dict[str, Given]) -> State:
    """The keys of `given` are paths such as `section|repeat_0|name`."""
    unused = dict(given)
    state = _group(inputs, "", unused)
    require(not unused, f"the form has no {sorted(unused)}")
    return state


def plain(state: Any) -> Any:
    """The state as an output's filter sees it."""
    if isinstance(state, dict):
        return {name: plain(value) for name, value in state.items()}
    if isinstance(state, list):
        return [plain(value) for value in state]
    return state.value if isinstance(state, Scalar) else state


def _group(group: Element, prefix: str, given: dict[str, Given]) -> State:
    state: State = {}
    for child in group:
        name = name_of(child)
        path = prefix + name
        if child.tag == "param":
            state[name] = _param(child, given.pop(path, None))
        elif child.tag == "section":
            state[name] = _group(child, path + "|", given)
        elif child.tag == "conditional":
            state[name] = _conditional(child, path + "|", given)
        else:
            state[name] = _repeat(child, path, given)
    return state


def _conditional(conditional: Element, prefix: str, given: dict[str, Given]) -> State:
    name = name_of(conditional[0])
    choice = _param(conditional[0], given.pop(prefix + name, None))
    (branch,) = conditional.xpath("when[@value=$choice]", choice=str(choice))
    return {name: choice, **_group(branch, prefix, given)}


def _repeat(repeat: Element, path: str, given: dict[str, Given]) -> list[State]:
    states: list[State] = []
    while True:
        prefix = f"{path}_{len(states)}|"
        wanted = len(states) < int(repeat.get("min", 0))
        if not wanted and not any(key.startswith(prefix) for key in given):
            return states
        states.append(_group(repeat, prefix, given))


def _param(param: Element, given: Optional[Given]) -> object:
    kind = param.get("type")
    if kind in ("data", "data_collection"):
        return _data(param, given)
    require(kind in _SCALARS, f"parameters of type {kind} are unknown to the checker")
    if not (given is None or isinstance(given, str)):
        raise Fault(f"{name_of(param)} takes no dataset")
    return _SCALARS[kind](param, given)


def _data(param: Element, given: Optional[Given]) -> object:
    name = name_of(param)
    if given is None:
        require(param.get("optional") == "true", f"{name} is not given")
        return NO_DATASET
    require(not isinstance(given, str), f"{name} takes datasets, each with a datatype")
    datasets = list(given)
    for dataset in datasets:
        fits = isinstance(dataset, Dataset) and dataset.ext in param.get("format").split(",")
        require(fits, f"{name} takes only datasets of {param.get('format')}")
    if param.get("type") == "data_collection":
        require(param.get("collection_type") == "list", f"{name} is of an unknown collection_type")
        require(isinstance(given, Collection), f"{name} takes a collection")
        return given
    if param.get("multiple") == "true":
        return datasets
    require(isinstance(given, list) and len(given) == 1, f"{name} takes one dataset")
    return datasets[0]


def _boolean(param: Element, given: Optional[str]) -> Scalar:
    text = given or param.get("checked", "false")
    require(text in ("true", "false"), f"{name_of(param)} is true or false")
    return Scalar(text == "true", param.get(text + "value", text))


def _number(param: Element, given: Optional[str]) -> Scalar:
    text = param.get("value") if given is None else given
    if not text:
        require(param.get("optional") == "true", f"{name_of(param)} has no value")
        return Scalar(None, "")
    value = int(text) if param.get("type") == "integer" else float(text)
    if not float(param.get("min", "-inf")) <= value <= float(param.get("max", "inf")):
        raise Refusal(f"{name_of(param)} cannot be {text}")
    return Scalar(value, str(value))


def _select(param: Element, given: Optional[str]) -> Scalar:
    if param.find("options") is not None:
        return _row_of_table(param, given)
    options = param.xpath("option/@value")
    chosen = given.split(",") if given else param.xpath("option[@selected='true']/@value")
    require(set(chosen) <= set(options), f"{name_of(param)} has only {options}")
    if param.get("multiple") == "true":
        return Scalar(chosen or None, ",".join(chosen) or "None")
    require(len(chosen) == 1, f"{name_of(param)} needs one selected option")
    return Scalar(chosen[0], chosen[0])


def _row_of_table(param: Element, given: Optional[str]) -> Scalar:
    require(param.get("optional") == "true", "a server may have an empty data table")
    rows = data_tables.rows(param.find("options").get("from_data_table"))
    require(given is None or given in rows, f"{name_of(param)} has only {list(rows)}")
    return NO_DATASET if given is None else Scalar(given, given, rows[given])


def _text(param: Element, given: Optional[str]) -> Scalar:
    require(
        param.xpath("sanitizer/@sanitize") == ["false"],
        f"{name_of(param)} is rewritten by a sanitizer, which is unknown to the checker",
    )
    text = param.get("value", "") if given is None else given
    if text or param.get("optional") != "true":
        for validator in param.iterfind("validator"):
            require(validator.get("type") == "regex", "the checker knows only regex validators")
            if not re.match(validator.text, text):
                raise Refusal(f"{name_of(param)}: {validator.get('message')}")
    return Scalar(text or None, text)


_SCALARS = {
    "boolean": _boolean,
    "float": _number,
    "integer": _number,
    "select": _select,
    "text": _text,
}
