"""What a template sees of each kind of input: only what Galaxy's own objects offer too."""

from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Iterator, Optional, Union


@dataclass(frozen=True)
class Dataset:
    path: Path
    ext: str
    element_identifier: str

    def __str__(self) -> str:
        return str(self.path)


@dataclass(frozen=True)
class Collection:
    element_identifier: str
    elements: tuple[Union[Dataset, "Collection"], ...]

    def __iter__(self) -> Iterator[Union[Dataset, "Collection"]]:
        return iter(self.elements)

    def __bool__(self) -> bool:
        return bool(self.elements)


@dataclass(frozen=True, eq=False)
class Scalar:
    """A template prints `text`, and a filter sees `value`. As in Galaxy, 0 is false."""

    value: object
    text: str
    # The chosen row of a data table.
    fields: Optional[SimpleNamespace] = None

    def __str__(self) -> str:
        return self.text

    def __bool__(self) -> bool:
        return bool(self.value)

    def __eq__(self, other: object) -> bool:
        return other == (self.text if isinstance(other, str) else self.value)


NO_DATASET = Scalar(None, "None")

# What a test or a workflow gives for one parameter.
Given = Union[str, list[Dataset], Collection]
