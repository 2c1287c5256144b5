"""Questions for laying provisions out on a page."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from shiprules.reasoning.results import Substitution
from shiprules.reasoning.standpoints import provision_by_id
from shiprules.rulebook.base import Base, Day, ShipFacts, as_citation, as_optional_day, as_ship

if TYPE_CHECKING:
    from shiprules.reasoning.history import Run
    from shiprules.reasoning.inquiries import Inquiry
    from shiprules.reasoning.outlines import Outline


class Browsing(Base):
    def inquiry(self, text: str) -> Inquiry:
        """The citations, search words, day and ship in a typed question."""
        from shiprules.reasoning.inquiries import read_inquiry

        return read_inquiry(self.library(), text)

    def outline(self, citation: str, on: Day = None, ship: ShipFacts | None = None) -> Outline | None:
        """A provision and all within it, line by line. With a ship, `on` only says whose number is meant."""
        from shiprules.reasoning.outlines import holder_for, outline

        number, day = as_citation(citation), as_optional_day(on, "on")
        graph, facts = self.library().graph(number), None if ship is None else as_ship(ship)
        provision = holder_for(graph, number, day, facts)
        return outline(graph, provision, day, facts) if provision else None

    def outline_of(self, provision_id: str, on: Day = None, ship: ShipFacts | None = None) -> Outline:
        """As `outline`, for a lasting id. If it does not stand on that day, the nearest day when it does."""
        from shiprules.reasoning.outlines import outline

        graph, provision = provision_by_id(self.library(), provision_id)
        return outline(graph, provision, as_optional_day(on, "on"), None if ship is None else as_ship(ship))

    @staticmethod
    def read_as(text: str, context: str, substitutions: Iterable[Substitution]) -> tuple[Run, ...]:
        """Guidance with a correspondence's substitutions marked. `context` cites the place of the text."""
        from shiprules.reasoning.reading_as import read_as

        return read_as(text, as_citation(context), substitutions)
