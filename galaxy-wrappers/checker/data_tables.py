"""Reads the data tables that planemo gives a wrapper's tests, such as that of built-in genomes."""

from pathlib import Path
from types import SimpleNamespace

from . import macros
from .fault import require

_CONFIG = Path(__file__).resolve().parent.parent / "tool_data_table_conf.xml.test"


def rows(name: str) -> dict[str, SimpleNamespace]:
    """The rows of a table, by their column `value`."""
    tables = macros.parsed(_CONFIG).xpath("//table[@name=$name]", name=name)
    require(tables, f"there is no data table {name}")
    columns = [column.strip() for column in tables[0].findtext("columns").split(",")]
    file = Path(_located(tables[0].find("file").get("path"), _CONFIG))
    lines = _located(file.read_text(encoding="utf-8"), file).splitlines()
    found = (dict(zip(columns, line.split("\t"))) for line in lines if not line.startswith("#"))
    return {row["value"]: SimpleNamespace(**row) for row in found}


def _located(text: str, file: Path) -> str:
    return text.replace("${__HERE__}", str(file.parent))
