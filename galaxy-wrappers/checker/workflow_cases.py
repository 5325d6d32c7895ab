"""Runs the tests that stand beside a workflow, in the format that planemo reads."""

import json
from pathlib import Path

import yaml  # type: ignore[import]

from . import assertions, history
from .fault import require
from .outputs import Output
from .values import Collection, Dataset
from .workflow import Json, Runner


def check(file: Path, runner: Runner) -> None:
    workflow = json.loads(file.read_text(encoding="utf-8"))
    tests = yaml.safe_load(file.with_name(f"{file.stem}-tests.yml").read_text(encoding="utf-8"))
    for test in tests:
        _require_keys(test, "doc job outputs")
        inputs = {
            label: _input(given, label, file.parent, runner.scratch)
            for label, given in test["job"].items()
        }
        _verify(test["outputs"], runner.run(workflow, inputs))


def _input(given: Json, name: str, folder: Path, scratch: Path) -> Output:
    _require_keys(given, "class collection_type elements filetype identifier path")
    if given["class"] == "File":
        return history.stored(folder / given["path"], given["filetype"], name, scratch)
    elements = (_input(own, own["identifier"], folder, scratch) for own in given["elements"])
    return Collection(name, tuple(elements))


def _verify(expected: Json, made: dict[str, Output]) -> None:
    for name, expectation in expected.items():
        require(name in made, f"there is no {name} among {list(made)}")
        output = made[name]
        if isinstance(output, Dataset):
            _require_keys(expectation, "asserts decompress")
            content = history.content(output, expectation.get("decompress", False))
            for assertion in expectation["asserts"]:
                arguments = {key: str(value) for key, value in assertion.items() if key != "that"}
                assertions.verify(assertion["that"], arguments, content)
        else:
            _require_keys(expectation, "element_tests")
            _verify(expectation["element_tests"], {own.element_identifier: own for own in output})


def _require_keys(mapping: Json, known: str) -> None:
    unknown = set(mapping) - set(known.split())
    require(not unknown, f"{unknown} is unknown to the checker")
