"""From a file to marked-up text, and from there to packs. A file goes by its content, never its name."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from shiprules.errors import LoadError
from shiprules.loaders.decoding import read_bytes
from shiprules.loaders.file_types import extract_text
from shiprules.loaders.plain_text import marked_up

if TYPE_CHECKING:
    from shiprules.ontology.pack import Pack

__all__ = ["Reading", "read_file", "read_text"]

_PACK = re.compile(
    r"\A\s*(?:\[\s*)?\{|^[\"']?(?:format[\"']? ?: +[\"']?\d|(?:amendments|editions)[\"']? ?:(?: *$| \[))",
    re.MULTILINE,
)


@dataclass(frozen=True)
class Reading:
    packs: tuple[Pack, ...]
    parsed: bool
    """False where the file is itself a pack."""


def read_text(path: Path) -> str:
    """The file as text with ~~struck~~ and <u>underlined</u> wording, line for line."""
    data = read_bytes(path)
    with _naming(path):
        return marked_up(extract_text(data))


def read_file(path: Path) -> Reading:
    data = read_bytes(path)
    with _naming(path):
        text = extract_text(data)
        if _PACK.search(text):
            from shiprules.loaders.pack_file import read_packs

            return Reading(tuple(read_packs(text)), parsed=False)
        from shiprules.loaders.house_styles import parse

        return Reading(tuple(parse(marked_up(text))), parsed=True)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except LoadError as error:
        raise LoadError(f"{path}: {error}") from None
