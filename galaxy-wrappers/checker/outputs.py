"""Collects what a job wrote: the outputs that pass their filters, and discovered collections."""

import re
from itertools import groupby
from pathlib import Path
from typing import Union

from lxml.etree import _Element as Element

from . import form
from .fault import Fault, require
from .history import content, is_gzipped
from .values import Collection, Dataset

Output = Union[Dataset, Collection]


def collected(tool: Element, state: form.State, folder: Path) -> dict[str, Output]:
    return {
        own.get("name"): _dataset(own, folder) if own.tag == "data" else _collection(own, folder)
        for own in wanted(tool, state)
    }


def wanted(tool: Element, state: form.State) -> list[Element]:
    values = form.plain(state)
    return [
        output
        for output in tool.find("outputs")
        if all(_passes(rule.text, values) for rule in output.iterfind("filter"))
    ]


def _passes(expression: str, values: form.State) -> bool:
    try:
        return bool(eval(expression.strip(), dict(values)))
    except Exception as error:  # Galaxy would log this and keep the output.
        raise Fault(f"the filter {expression} fails: {error!r}") from error


def _dataset(output: Element, folder: Path) -> Dataset:
    name = output.get("name")
    dataset = _found(folder / output.get("from_work_dir"), output.get("format"), name)
    for columns in output.xpath("actions/action[@name='column_names']/@default"):
        header = content(dataset, decompress=True).partition("\n")[0].replace("\t", ",")
        require(columns == header, f"the column_names of {name} must be {header}")
    return dataset


def _collection(output: Element, folder: Path) -> Collection:
    (rule,) = output.findall("discover_datasets")
    root = folder / rule.get("directory", "")
    depth = len(output.get("type").split(":"))
    levels = ["designation"] if depth == 1 else [f"identifier_{level}" for level in range(depth)]
    found = []
    for file in sorted(root.glob("**/*" if rule.get("recurse") == "true" else "*")):
        relative = rule.get("match_relative_path") == "true"
        match = re.match(
            rule.get("pattern"), str(file.relative_to(root)) if relative else file.name
        )
        if match and file.is_file():
            names = [match[level] for level in levels]
            found.append((names, _found(file, rule.get("format"), names[-1])))
    require(found, f"nothing is discovered for {output.get('name')}")
    return _nested(output.get("name"), found)


def _nested(name: str, found: list[tuple[list[str], Dataset]]) -> Collection:
    if len(found[0][0]) == 1:
        return Collection(name, tuple(dataset for _, dataset in found))
    inner = (
        _nested(outer, [(names[1:], dataset) for names, dataset in members])
        for outer, members in groupby(found, key=lambda member: member[0][0])
    )
    return Collection(name, tuple(inner))


def _found(file: Path, datatype: str, name: str) -> Dataset:
    require(file.is_file() and file.stat().st_size, f"the job wrote no {file.name}")
    require(
        datatype == "binary" or is_gzipped(file) == datatype.endswith(("gz", "bam")),
        f"the compression of {file.name} does not fit the datatype {datatype}",
    )
    return Dataset(file, datatype, name)
