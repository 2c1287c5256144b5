"""Reports over many provisions or ships: a ship's rule book, an amendment's impact, a fleet."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from shiprules.errors import InvalidInputError
from shiprules.reasoning.applicability import assess
from shiprules.reasoning.judging import Judge
from shiprules.reasoning.notices import amendments_named
from shiprules.reasoning.results import Applicability, Impact
from shiprules.reasoning.standpoints import provision_by_id
from shiprules.rulebook.base import Base, ShipFacts, as_optional_citation, as_ship

if TYPE_CHECKING:
    from shiprules.loaders.fleet_file import Fleet
    from shiprules.reasoning.fleet import FleetMatrix
    from shiprules.reasoning.ship_rules import ShipRules


class Reports(Base):
    def ship_rules(self, ship: ShipFacts, within: str | None = None) -> ShipRules:
        """A verdict on every provision on record, by Part, and the missing facts that would settle most."""
        from shiprules.calculators.reach import calculators_by_provision
        from shiprules.reasoning.ship_rules import ship_rules

        library, facts = self.library(), as_ship(ship)
        linked = calculators_by_provision(library, facts)
        return ship_rules(library, facts, as_optional_citation(within), linked)

    def applicability_of(self, provision_id: str, ship: ShipFacts) -> Applicability:
        """As `applicability`, for a provision given by its lasting id."""
        library = self.library()
        graph, provision = provision_by_id(library, provision_id)
        judge = Judge(graph, as_ship(ship))
        return assess(library, judge, provision, judge.view.version(provision).citation, [])

    def impact(self, amendment: str) -> Impact:
        """What an amendment, or a whole notice, changes, and what depends on that."""
        from shiprules.calculators.reach import calculator_paths
        from shiprules.reasoning.impact import reach_of

        library = self.library()
        reach = reach_of(library, amendment)
        calculators = calculator_paths(library, reach.amendments, reach.paths)
        return Impact(
            amendment_ids=tuple(each.id for each in reach.amendments),
            changed=tuple(map(str, reach.changed)),
            dependent=tuple(map(str, reach.paths)),
            calculator_ids=tuple(path.reaches for path in calculators),
            paths=(*reach.paths.values(), *calculators),
        )

    def fleet(self, ships: Iterable[ShipFacts], amendments: Iterable[str] | None = None) -> FleetMatrix:
        """Ships by amendments. A notice's id stands for all its amendments; left out, all on record."""
        from shiprules.reasoning.fleet import fleet_matrix

        library = self.library()
        if amendments is None:
            notices = map(library.reader.notice, library.reader.notice_ids())
            chosen = [amendment for notice in notices if notice for amendment in notice.amendments]
        else:
            names = [amendments] if isinstance(amendments, str) else amendments
            chosen = list(
                {each.id: each for name in names for each in amendments_named(library, name)}.values()
            )
        return fleet_matrix(library, [as_ship(ship) for ship in ships], chosen)

    @staticmethod
    def read_fleet(file: str | os.PathLike[str], day_first: bool | None = None) -> Fleet:
        """Ships from a CSV or XLSX list. `day_first` settles dates such as 03/04/2018."""
        from shiprules.loaders.fleet_file import read_fleet

        return read_fleet(Path(file), day_first)

    @staticmethod
    def write_fleet(matrix: FleetMatrix, file: str | os.PathLike[str]) -> None:
        """CSV has each verdict beside its reason; XLSX has the matrix, and a second sheet of reasons."""
        from shiprules.loaders.sheet_writing import write_csv_file, write_xlsx

        path = Path(file)
        if path.suffix.lower() == ".xlsx":
            write_xlsx(path, {"Matrix": matrix.table(reasons=False), "Reasons": matrix.listing()})
        elif path.suffix.lower() == ".csv":
            write_csv_file(path, matrix.table(reasons=True))
        else:
            raise InvalidInputError(f"{path}: name a file that ends in .csv or .xlsx.")
