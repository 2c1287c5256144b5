"""How much a store holds, counted without reading any provision."""

from dataclasses import dataclass

import msgspec
from sqlalchemy import func, select

from shiprules.store import tables
from shiprules.store.reader import Reader


@dataclass(frozen=True)
class Sizes:
    provisions: dict[str, int]
    """By the key of their Part or resolution."""
    amendments: int
    """One that changes several Parts counts once for each."""


def sizes_of(reader: Reader) -> Sizes:
    return reader.index(Sizes, lambda: _count(reader))


def _count(reader: Reader) -> Sizes:
    part = tables.nodes.c.part
    counts = reader.rows(select(part, func.count().label("provisions")).group_by(part))
    steps = reader.rows(select(tables.parts.c.steps))
    return Sizes(
        provisions={row.part: row.provisions for row in counts},
        amendments=sum(len(msgspec.json.decode(row.steps, type=list[msgspec.Raw])) for row in steps),
    )
