"""Runs a wrapper's <test> and checks what it expects."""

from collections import Counter
from pathlib import Path

from lxml.etree import _Element as Element

from . import assertions, form, history, job, outputs
from .fault import Fault, Refusal, require
from .values import Collection, Dataset, Given


def check(tool: Element, test: Element, data: Path, scratch: Path) -> None:
    given = _given(test, "", data, scratch)
    state = form.filled(tool.find("inputs"), given)
    ran = job.run(job.command_line(tool, state, scratch), scratch)
    if test.get("expect_failure") == "true":
        _check_failure(tool, test, ran)
    else:
        job.require_success(tool, ran)
        _check_outputs(test, outputs.collected(tool, state, ran.folder))
    wanted_code = int(test.get("expect_exit_code", ran.exit_code))
    require(ran.exit_code == wanted_code, f"the exit code is {ran.exit_code}")
    _verify(test.findall("assert_command/*"), ran.command)
    _verify(test.findall("assert_stderr/*"), ran.stderr)


def check_version(tool: Element, scratch: Path) -> None:
    printed = job.run(tool.findtext("version_command"), scratch).stdout.strip()
    require(printed == tool.get("version").partition("+")[0], f"the tool is at {printed!r}")


def _given(group: Element, prefix: str, data: Path, scratch: Path) -> dict[str, Given]:
    given: dict[str, Given] = {}
    repeats: Counter[str] = Counter()
    for child in group.iterchildren("param", "conditional", "section", "repeat"):
        path = prefix + child.get("name")
        if child.tag == "param":
            given[path] = _value(child, data, scratch)
        elif child.tag == "repeat":
            given |= _given(child, f"{path}_{repeats[path]}|", data, scratch)
            repeats[path] += 1
        else:
            given |= _given(child, path + "|", data, scratch)
    return given


def _value(param: Element, data: Path, scratch: Path) -> Given:
    collection = param.find("collection")
    if collection is not None:
        elements = (
            history.stored(data / own.get("value"), own.get("ftype"), own.get("name"), scratch)
            for own in collection
        )
        return Collection(collection.get("name", "Unnamed Collection"), tuple(elements))
    if datatype := param.get("ftype"):
        files = param.get("value").split(",")
        return [history.stored(data / file, datatype, file, scratch) for file in files]
    return param.get("value")


def _check_failure(tool: Element, test: Element, ran: job.Job) -> None:
    require(test.findall("assert_stderr/*"), "a test of a failure must assert its message")
    require(not test.xpath("output | output_collection"), "a failed job has no outputs to test")
    try:
        job.require_success(tool, ran)
    except Refusal:
        return
    raise Fault("the job was expected to fail")


def _check_outputs(test: Element, made: dict[str, outputs.Output]) -> None:
    require(
        test.get("expect_num_outputs") == str(len(made)),
        f"expect_num_outputs must be {len(made)}, for {list(made)}",
    )
    expectations = test.xpath("output | output_collection")
    require(expectations, "the test looks at no output")
    for expected in expectations:
        _check_output(expected, made)


def _check_output(expected: Element, made: dict[str, outputs.Output]) -> None:
    name = expected.get("name")
    require(name in made, f"there is no {name} among {list(made)}")
    output = made[name]
    if isinstance(output, Dataset):
        require(expected.get("ftype", output.ext) == output.ext, f"{name} is a {output.ext}")
        require(expected.findall("assert_contents/*"), f"nothing is asserted of {name}")
        text = history.content(output, expected.get("decompress") == "true")
        _verify(expected.findall("assert_contents/*"), text)
        return
    elements = {element.element_identifier: element for element in output}
    count = int(expected.get("count", len(elements)))
    require(count == len(elements), f"{name} has {list(elements)}")
    named = expected.xpath("element/@name")
    require(named, f"nothing is asserted of {name}")
    in_order = [own for own in elements if own in named]
    require(named == in_order, f"the elements of {name} are {list(elements)}, in this order")
    for element in expected:
        _check_output(element, elements)


def _verify(expected: list[Element], text: str) -> None:
    for assertion in expected:
        assertions.verify(assertion.tag, dict(assertion.attrib), text)
