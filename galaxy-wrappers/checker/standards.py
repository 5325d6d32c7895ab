"""What Galaxy's schema and tools-iuc's standards ask of a wrapper before any of it runs."""

import re
from pathlib import Path

from docutils.core import publish_doctree  # type: ignore[import]
from docutils.utils import SystemMessage  # type: ignore[import]
from lxml import etree
from lxml.etree import _Element as Element

from . import form, vocabulary
from .fault import Fault, require

_OPTIONAL_PARTS = {"configfiles"}

# What a file of each datatype can become on upload. Galaxy unpacks gzip, and takes many small
# tables for plain text.
_UPLOADED_AS = {
    "csv": "txt",
    "tsv": "txt",
    "gz": "json",
    "tabular.gz": "tabular",
    "fasta.gz": "fasta",
}


def schema(file: Path | str | None) -> etree.XMLSchema | None:
    return etree.XMLSchema(file=str(file)) if file else None


def check(tool: Element, xsd: etree.XMLSchema | None) -> None:
    if xsd is not None and not xsd.validate(tool):
        raise Fault(f"against the schema: {xsd.error_log[0].message}")
    vocabulary.check(tool)
    left = re.search(r"@[A-Z_]+@", etree.tostring(tool, encoding="unicode"))
    require(not left, f"the token {left and left[0]} is not defined")
    _check_parts(tool)
    _check_inputs(tool.find("inputs"))
    _check_outputs(tool)
    _check_help(tool.findtext("help"))


def require_uploads(name: str, formats: list[str]) -> None:
    """An input that takes these datatypes must also take what their files become on upload."""
    for own, uploaded in _UPLOADED_AS.items():
        offered = own not in formats or uploaded in formats
        require(offered, f"{name} takes {own}, and must take {uploaded} too, for uploads")


def _check_parts(tool: Element) -> None:
    parts = [part.tag for part in tool]
    wanted = [part for part in vocabulary.ORDER if part in parts or part not in _OPTIONAL_PARTS]
    require(parts == wanted, f"the parts must be {wanted}, in this order")
    require(tool.get("profile"), "there is no profile")
    kinds = [requirement.tag for requirement in tool.find("requirements")]
    require(kinds == ["requirement", "container"], "name a Conda package and a container")
    command = tool.find("command")
    require(command.get("detect_errors") == "exit_code", 'detect_errors must be "exit_code"')
    for variable in ("GALAXY_SLOTS", "GALAXY_MEMORY_MB"):
        require(variable in command.text, f"the command does not heed {variable}")
    dois = [citation.text for citation in tool.iterfind("citations/citation[@type='doi']")]
    require(dois and all(re.fullmatch(r"10\.\d+/\S+", doi) for doi in dois), "cite by DOI")


def _check_inputs(inputs: Element) -> None:
    for group in inputs.iter("inputs", "section", "repeat", "when"):
        names = [form.name_of(child) for child in group]
        require(len(set(names)) == len(names), f"two inputs have one name: {names}")
    for param in inputs.iter("param"):
        name = form.name_of(param)
        require(param.get("label"), f"{name} has no label")
        require_uploads(name, param.get("format", "").split(","))
        if param.get("argument") == "--fasta":
            built_in = param.xpath("../param/options[@from_data_table='all_fasta']")
            require(built_in, "the form does not offer the built-in genomes")
        if param.get("type") == "text":
            require(param.find("validator") is not None, f"{name} has no validator")
    for conditional in inputs.iter("conditional"):
        options = conditional.xpath("param/option/@value")
        require(
            options == conditional.xpath("when/@value"),
            f"{conditional.get('name')} needs a <when> for each of {options}, in this order",
        )


def _check_outputs(tool: Element) -> None:
    names = tool.xpath("outputs/*/@name")
    taken = names + [form.name_of(child) for child in tool.find("inputs")]
    require(len(set(taken)) == len(taken), "an output has the name of another, or of an input")
    untested = set(names) - set(
        tool.xpath("tests/test/output/@name | tests/test/output_collection/@name")
    )
    require(not untested, f"no test looks at {sorted(untested)}")


def _check_help(text: str) -> None:
    try:
        publish_doctree(text, settings_overrides={"halt_level": 2, "report_level": 5})
    except SystemMessage as error:
        raise Fault(f"the help is not reStructuredText: {error}") from error
