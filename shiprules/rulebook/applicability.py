"""Which version of a provision applies to a ship."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from shiprules.citations import parse_mention
from shiprules.ontology.ships.contract import Contract, ContractDate, date_of_contract
from shiprules.ontology.ships.ship import read_contract
from shiprules.reasoning.answers import (
    Applicability,
)
from shiprules.reasoning.applicability.assess import applicability, assess
from shiprules.reasoning.applicability.verdict import Judge
from shiprules.reasoning.lookups import provision_by_id
from shiprules.rulebook.base import (
    Base,
    Day,
    ShipFacts,
    as_optional_day,
    as_ship,
    as_text,
)


class ApplicabilityMethods(Base):
    """What applies to a ship."""

    def applicability(self, citation: str, ship: ShipFacts, written_on: Day = None) -> Applicability:
        """Whether a provision applies to a ship, and in which version.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            ship: A `Ship`, or a mapping of its facts.
            written_on: The day on which the citation was written. Without it, the last provision with that number is
                meant.

        Returns:
            The verdict, with its reasons and caveats, and any facts that are missing.
        """
        mention = parse_mention(as_text(citation))
        return self._ask(applicability, mention.citation, as_ship(ship), as_optional_day(written_on), mention)

    def applicability_of(self, provision_id: str, ship: ShipFacts) -> Applicability:
        """As `applicability`, for a provision given by its id.

        Args:
            provision_id: The `id` of a provision, from another answer.
            ship: A `Ship`, or a mapping of its facts.

        Returns:
            The verdict, with its reasons and caveats, and any facts that are missing.
        """
        library = self.library()
        graph, provision = provision_by_id(library, provision_id)
        judge = Judge(graph, as_ship(ship))
        return assess(library, judge, provision, judge.view.version(provision).citation, [])

    def contract_date(self, contract: Contract | Mapping[str, Any]) -> ContractDate:
        """Finds the date of contract for construction under IACS PR 29.

        Args:
            contract: A `Contract`, or a mapping of its dates.

        Returns:
            The date, with its reasons.
        """
        return date_of_contract(contract if isinstance(contract, Contract) else read_contract(contract))
