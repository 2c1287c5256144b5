"""One field of a form, ready to show."""

from collections.abc import Mapping
from dataclasses import dataclass, field

YES_OR_NO = {"yes": "Yes", "no": "No"}


@dataclass(frozen=True, kw_only=True)
class Field:
    name: str
    label: str
    value: str = ""
    error: str | None = None
    choices: Mapping[str, str] = field(default_factory=dict)
    is_date: bool = False
    unit: str | None = None
    hint: str | None = None
