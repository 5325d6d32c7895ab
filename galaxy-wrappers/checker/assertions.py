"""Galaxy's assertions about a text."""

import re
from typing import Callable, Mapping

from .fault import require

Arguments = Mapping[str, str]

# For each assertion: the arguments that it needs, and the number that it finds in a text.
_COUNTS: dict[str, tuple[str, Callable[[str, Arguments], int]]] = {
    "has_line": ("line", lambda text, own: text.splitlines().count(own["line"])),
    "has_line_matching": (
        "expression",
        lambda text, own: len(re.findall(f"^{own['expression']}$", text, re.MULTILINE)),
    ),
    "has_n_columns": ("", lambda text, own: text.partition("\n")[0].count("\t") + 1),
    "has_n_lines": ("", lambda text, own: len(text.splitlines())),
    "has_size": ("", lambda text, own: len(text.encode(errors="surrogateescape"))),
    "has_text": ("text", lambda text, own: text.count(own["text"])),
    "has_text_matching": ("expression", lambda text, own: len(re.findall(own["expression"], text))),
}

ATTRIBUTES = {name: f"{needed} n min max" for name, (needed, _) in _COUNTS.items()}
ATTRIBUTES["not_has_text"] = "text"


def verify(name: str, arguments: Arguments, text: str) -> None:
    require(name in ATTRIBUTES, f"the assertion {name} is unknown to the checker")
    unknown = set(arguments) - set(ATTRIBUTES[name].split())
    require(not unknown, f"{unknown} of {name} is unknown to the checker")
    if name == "not_has_text":
        found, least, most = text.count(arguments["text"]), 0.0, 0.0
    else:
        needed, count = _COUNTS[name]
        bounded = bool({"n", "min", "max"} & set(arguments))
        require(needed or bounded, f"{name} needs n, min or max")
        found = count(text, arguments)
        least = float(arguments.get("n", arguments.get("min", 0 if bounded else 1)))
        most = float(arguments.get("n", arguments.get("max", "inf")))
    require(least <= found <= most, f"{name} {dict(arguments)} finds {found} in:\n{text[:2000]}")
