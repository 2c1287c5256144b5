"""The unit of explanation that every answer carries."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Reason:
    text: str
    citation: str | None = None
