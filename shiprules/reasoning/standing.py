"""Whether the wording that a formula implements is the one that a ship is under."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal

from shiprules.ontology.reason import Reason
from shiprules.ontology.records import Table


@dataclass(frozen=True)
class Clause:
    """A provision's wording on one side of an amendment, or on both, numbered as on that side."""

    citation: str
    amendment: str
    side: Literal["old", "new", "both"]


class Hold(Enum):
    IN_FORCE = auto()
    OTHER_SIDE = auto()  # the ship has this provision as on the amendment's other side
    ABSENT = auto()  # not yet added, or deleted, for this ship
    UNDECIDED = auto()  # a date is missing, or the record conflicts
    NOT_ON_RECORD = auto()  # unknown to the store, or reworded by another notice


@dataclass(frozen=True, kw_only=True)
class Standing:
    hold: Hold
    citation: str
    """As numbered for this ship."""
    in_scope: bool | None = None
    missing_dates: tuple[str, ...] = ()
    missing_scope: tuple[str, ...] = ()
    reasons: tuple[Reason, ...] = ()
    """Why this version, and the options that the ship has."""
    scope_reasons: tuple[Reason, ...] = ()
    readings: tuple[Reason, ...] = ()
    table: Table | None = None
