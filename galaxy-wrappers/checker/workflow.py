"""Checks the steps of a .ga workflow against the wrappers, and runs them."""

import json
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from lxml.etree import _Element as Element

from . import form, history, job, outputs, standards
from .fault import Fault, require
from .outputs import Output
from .values import Collection, Dataset, Given

Json = dict[str, Any]

_CONNECTED = {"__class__": "ConnectedValue"}
_INPUTS = {"data_input": Dataset, "data_collection_input": Collection}


@dataclass(frozen=True)
class Runner:
    tools: dict[str, Element]
    pool: Executor
    scratch: Path

    def run(self, workflow: Json, inputs: dict[str, Output]) -> dict[str, Output]:
        """Takes the inputs, and gives the workflow's outputs, by their labels."""
        marks = (workflow.get("a_galaxy_workflow"), workflow.get("format-version"))
        require(marks == ("true", "0.1"), "this is not marked as a Galaxy workflow")
        made: dict[tuple[int, str], Output] = {}
        results = {}
        for key, step in workflow["steps"].items():
            try:
                require(key == str(step["id"]), "its id is not its key")
                own = self._step(step, inputs, made)
                for shown in step["workflow_outputs"]:
                    require(shown["output_name"] in own, f"no output {shown['output_name']}")
                    results[shown["label"]] = own[shown["output_name"]]
            except Fault as fault:
                raise Fault(f"step {key}, {step['label']}: {fault}") from fault
            made |= {(step["id"], name): output for name, output in own.items()}
        return results

    def _step(
        self, step: Json, inputs: dict[str, Output], made: dict[tuple[int, str], Output]
    ) -> dict[str, Output]:
        if step["type"] in _INPUTS:
            require(isinstance(inputs.get(step["label"]), _INPUTS[step["type"]]), "it is not given")
            standards.require_uploads("it", json.loads(step["tool_state"])["format"])
            return {"output": inputs[step["label"]]}
        require(step["type"] == "tool", f"steps of type {step['type']} are unknown to the checker")
        require(not step["post_job_actions"], "post-job actions are unknown to the checker")
        require(step["tool_id"] in self.tools, f"there is no tool {step['tool_id']}")
        tool = self.tools[step["tool_id"]]
        require(step["tool_version"] == tool.get("version"), f"use version {tool.get('version')}")
        settings = _flattened(json.loads(step["tool_state"]), tool.find("inputs"), "")
        linked = {path for path, value in settings.items() if value == _CONNECTED}
        require(linked == set(step["input_connections"]), f"connect exactly {sorted(linked)}")
        for path, source in step["input_connections"].items():
            require((source["id"], source["output_name"]) in made, f"no earlier output {source}")
            settings[path] = made[source["id"], source["output_name"]]
        return self._mapped(tool, settings)

    def _mapped(self, tool: Element, settings: Json) -> dict[str, Output]:
        """A collection on an input of one dataset makes a job for each element."""
        single = {
            form.name_of(param)
            for param in tool.xpath("inputs//param[@type='data' and not(@multiple='true')]")
        }
        mapped = {
            path: value.elements
            for path, value in settings.items()
            if isinstance(value, Collection) and path.rpartition("|")[2] in single
        }
        if not mapped:
            return self._job(tool, settings)
        rows = list(zip(*mapped.values(), strict=True))
        require(rows, "a collection is empty")
        jobs = list(
            self.pool.map(lambda row: self._job(tool, settings | dict(zip(mapped, row))), rows)
        )
        identifiers = [row[0].element_identifier for row in rows]
        return {name: _gathered(name, [own[name] for own in jobs], identifiers) for name in jobs[0]}

    def _job(self, tool: Element, settings: Json) -> dict[str, Output]:
        given: dict[str, Given] = {
            path: [value] if isinstance(value, Dataset) else value
            for path, value in settings.items()
        }
        state = form.filled(tool.find("inputs"), given)
        ran = job.run(job.command_line(tool, state, self.scratch), self.scratch)
        job.require_success(tool, ran)
        made = outputs.collected(tool, state, ran.folder)
        return {name: self._stored(output) for name, output in made.items()}

    def _stored(self, output: Output) -> Output:
        if isinstance(output, Collection):
            return replace(output, elements=tuple(map(self._stored, output)))
        return history.stored(output.path, output.ext, output.element_identifier, self.scratch)


def _gathered(name: str, elements: list[Output], identifiers: list[str]) -> Collection:
    renamed = (replace(own, element_identifier=it) for own, it in zip(elements, identifiers))
    return Collection(name, tuple(renamed))


def _flattened(state: Json, group: Element, prefix: str) -> Json:
    """The values by path. Galaxy warns on import of each parameter that a step leaves out."""
    children = list(group)
    if group.tag == "conditional":
        branch = group.xpath("param/option/@value").index(state[form.name_of(group[0])])
        require(state.get("__current_case__") == branch, f"{prefix} is at case {branch}")
        children = [group[0], *group[branch + 1]]
    names = [form.name_of(child) for child in children]
    stated = [name for name in state if not name.startswith("__")]
    require(sorted(stated) == sorted(names), f"the state of {prefix or 'the step'} needs {names}")
    flat: Json = {}
    for name, child in zip(names, children):
        value = state[name]
        if child.tag == "repeat":
            for index, own in enumerate(value):
                flat |= _flattened(own, child, f"{prefix}{name}_{index}|")
        elif child.tag != "param":
            flat |= _flattened(value, child, f"{prefix}{name}|")
        elif value is not None:
            flat[prefix + name] = _as_typed(value)
    return flat


def _as_typed(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return ",".join(value) if isinstance(value, list) else value
