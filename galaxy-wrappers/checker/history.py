"""Keeps datasets as Galaxy does: under names that say nothing of their content."""

import gzip
import shutil
from pathlib import Path
from tempfile import mkstemp

from .fault import require
from .values import Dataset


def stored(file: Path, datatype: str, name: str, scratch: Path) -> Dataset:
    require(file.is_file(), f"there is no {file}")
    handle, path = mkstemp(prefix="dataset_", suffix=".dat", dir=scratch)
    # An upload is unpacked, unless its datatype is a compressed one.
    unpack = is_gzipped(file) and not datatype.endswith(("gz", "bam", "bgzip"))
    with open(handle, "wb") as target, gzip.open(file) if unpack else file.open("rb") as source:
        shutil.copyfileobj(source, target)
    return Dataset(Path(path), datatype, name)


def is_gzipped(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(2) == b"\x1f\x8b"


def content(dataset: Dataset, decompress: bool) -> str:
    data = dataset.path.read_bytes()
    if decompress and is_gzipped(dataset.path):
        data = gzip.decompress(data)
    return data.decode("utf-8", errors="surrogateescape")
