"""Questions on one provision or citation. Wherever `on` is left out, it means today."""

from collections.abc import Mapping
from typing import Any

from shiprules.citations import find_citations, parse_mention
from shiprules.ontology.contract import Contract, ContractDate, date_of_contract
from shiprules.ontology.ship import read_contract
from shiprules.reasoning import references
from shiprules.reasoning.applicability import applicability
from shiprules.reasoning.correspondences import correspondences
from shiprules.reasoning.notices import present_notice
from shiprules.reasoning.provisions import find, present_provision, present_version, present_versions
from shiprules.reasoning.resolution import resolve
from shiprules.reasoning.results import (
    Applicability,
    Correspondence,
    Mention,
    Notice,
    Provision,
    Reference,
    Resolution,
    Version,
)
from shiprules.rulebook.base import (
    Base,
    Day,
    ShipFacts,
    as_citation,
    as_day,
    as_optional_day,
    as_ship,
    as_text,
)


class Questions(Base):
    def provision(self, citation: str, on: Day = None) -> Provision | None:
        """The provision that bears this citation on that date; None if none is on record."""
        number, day = as_citation(citation), as_day(on)
        found = find(self.library().graph(number), number, day)
        return present_provision(*found, day) if found else None

    def version(self, citation: str, on: Day = None) -> Version | None:
        """The version in force on that date of the provision that bears this citation then."""
        number = as_citation(citation)
        found = find(self.library().graph(number), number, as_day(on))
        return present_version(*found) if found else None

    def versions(self, citation: str, on: Day = None) -> list[Version]:
        """Every version on record of the provision that bears this citation on that date, oldest first."""
        number = as_citation(citation)
        found = find(self.library().graph(number), number, as_day(on))
        return present_versions(found[0].graph, found[1]) if found else []

    def cites(self, citation: str, on: Day = None) -> list[Reference]:
        """What the provision, and everything within it, cites."""
        return references.cites(self.library(), as_citation(citation), as_day(on))

    def cited_by(self, citation: str, on: Day = None) -> list[Reference]:
        """What cites the provision, or anything within it. The provision need not be on record."""
        return references.cited_by(self.library(), as_citation(citation), as_day(on))

    def resolve(self, citation: str, written_on: Day = None, on: Day = None) -> Resolution:
        """Follows a citation, forwards or backwards, from the numbering of `written_on` to that of `on`."""
        mention = parse_mention(as_text(citation))
        return resolve(self.library(), mention.citation, as_optional_day(written_on), as_day(on), mention)

    def mentions(
        self, text: str, context: str | None = None, written_on: Day = None, on: Day = None
    ) -> list[Mention]:
        """Every citation in a text, in order. `context` cites the place where the text stands."""
        library, written, day = self.library(), as_optional_day(written_on), as_day(on)
        return [
            Mention(
                start=each.start, end=each.end, resolution=resolve(library, each.citation, written, day, each)
            )
            for each in find_citations(text, as_citation(context) if context else None)
        ]

    def correspondences(self, citation: str, on: Day = None) -> list[Correspondence]:
        """Rule to guidance, or guidance to rule. Raises NotOnRecordError for a Part with no table."""
        return correspondences(self.library(), as_citation(citation), as_day(on))

    def applicability(self, citation: str, ship: ShipFacts, written_on: Day = None) -> Applicability:
        """The citation is read in the numbering of `written_on`; without it, as its latest holder."""
        mention = parse_mention(as_text(citation))
        return applicability(
            self.library(), mention.citation, as_ship(ship), as_optional_day(written_on), mention
        )

    def contract_date(self, contract: Contract | Mapping[str, Any]) -> ContractDate:
        """The date of contract for construction under IACS PR 29."""
        return date_of_contract(contract if isinstance(contract, Contract) else read_contract(contract))

    def notice(self, notice_id: str) -> Notice | None:
        notice = self.library().reader.notice(notice_id)
        return present_notice(notice) if notice else None

    def notices(self) -> list[Notice]:
        reader = self.library().reader
        return [present_notice(notice) for notice in map(reader.notice, reader.notice_ids()) if notice]

    def parts(self) -> list[str]:
        """The Parts of which anything is on record."""
        return [str(part) for part in self.library().reader.parts()]
