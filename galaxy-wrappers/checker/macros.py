"""Reads a wrapper and expands its macros and tokens."""

from copy import deepcopy
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from .fault import Fault, require


def expanded(file: Path) -> Element:
    tool = parsed(file)
    definitions = []
    for block in tool.findall("macros"):
        definitions += _definitions(block, file.parent)
        tool.remove(block)
    _expand(tool, {xml.get("name"): xml for xml in definitions if xml.tag == "xml"}, ())
    tokens = {token.get("name"): token.text for token in definitions if token.tag == "token"}
    _substitute(tool, {name: _replaced(text, tokens) for name, text in tokens.items()})
    return tool


def parsed(file: Path) -> Element:
    try:
        return etree.parse(str(file), etree.XMLParser(remove_comments=True)).getroot()
    except (OSError, etree.XMLSyntaxError) as error:
        raise Fault(str(error)) from error


def _definitions(block: Element, folder: Path) -> list[Element]:
    found = []
    for child in block:
        require(child.tag in ("import", "token", "xml"), f"unknown <{child.tag}> among the macros")
        imported = child.tag == "import"
        found += _definitions(parsed(folder / child.text), folder) if imported else [child]
    return found


def _expand(root: Element, macros: dict[str, Element], callers: tuple[str, ...]) -> None:
    while (call := root.find(".//expand")) is not None:
        name = call.get("macro")
        require(name in macros, f"no macro is named {name}")
        require(name not in callers, f"macro {name} is expanded inside itself")
        body = deepcopy(macros[name])
        for slot in body.findall(".//yield"):
            require(not slot.attrib, f"macro {name} has a named <yield>, which is unknown")
            _splice(slot, deepcopy(call))
        _substitute(body, _arguments(macros[name], call))
        _expand(body, macros, (*callers, name))
        _splice(call, body)


def _arguments(macro: Element, call: Element) -> dict[str, str]:
    values = {name: None for name in macro.get("tokens", "").split(",") if name}
    values |= {key[len("token_") :]: text for key, text in macro.items() if "token_" in key}
    given = {key: text for key, text in call.items() if key != "macro"}
    require(given.keys() <= values.keys(), f"macro {macro.get('name')} takes only {list(values)}")
    values |= given
    require(None not in values.values(), f"macro {macro.get('name')} needs {list(values)}")
    return {f"@{name.upper()}@": str(text) for name, text in values.items()}


def _splice(place: Element, holder: Element) -> None:
    parent = place.getparent()
    index = parent.index(place)
    parent[index : index + 1] = list(holder)


def _substitute(root: Element, tokens: dict[str, str]) -> None:
    for element in root.iter():
        element.text = element.text and _replaced(element.text, tokens)
        for key, text in element.items():
            element.set(key, _replaced(text, tokens))


def _replaced(text: str, tokens: dict[str, str]) -> str:
    for name, value in tokens.items():
        text = text.replace(name, value)
    return text
