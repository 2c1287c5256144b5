"""Lists of ships: reads one, and reports on all its ships at once."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

import shiprules
from shiprules.reasoning.notices import amendments_named
from shiprules.rulebook.base import (
    Base,
    ShipFacts,
    as_ship,
    as_within,
)


class FleetMethods(Base):
    """Fleets."""

    def fleet_table(
        self, ships: Iterable[ShipFacts], within: str | None = None, all_lines: bool = False
    ) -> shiprules.FleetTable:
        """Compares the rules of many ships.

        Args:
            ships: Each is a `Ship`, or a mapping of its facts.
            within: Only this series, Part or clause, such as "UR S" or "NK Rules Pt Q".
            all_lines: Include the lines on which the ships do not differ.

        Returns:
            A line for each resolution and Part, with each ship's revision.
        """
        from shiprules.reasoning.reports.fleet_table import fleet_table

        return fleet_table(self.library(), [as_ship(ship) for ship in ships], as_within(within), all_lines)

    def fleet(
        self, ships: Iterable[ShipFacts], amendments: Iterable[str] | None = None
    ) -> shiprules.FleetMatrix:
        """Says which amendments bind which ships.

        Args:
            ships: Each is a `Ship`, or a mapping of its facts.
            amendments: Ids or names. A notice stands for all its amendments. The default is all on record.

        Returns:
            A row for each ship, with a cell for each amendment.
        """
        from shiprules.reasoning.reports.fleet import fleet_matrix

        library = self.library()
        if amendments is None:
            chosen = [amendment for notice in library.reader.notices() for amendment in notice.amendments]
        else:
            names = [amendments] if isinstance(amendments, str) else amendments
            chosen = list(
                {each.id: each for name in names for each in amendments_named(library, name)}.values()
            )
        return fleet_matrix(library, [as_ship(ship) for ship in ships], chosen)

    @staticmethod
    def read_fleet(
        file: str | os.PathLike[str], day_first: bool | None = None, sheet: str | None = None
    ) -> shiprules.Fleet:
        """Reads a list of ships.

        Args:
            file: A CSV or XLSX file.
            day_first: Whether 03/04/2018 is 3 April. By default the file's other dates decide.
            sheet: The name of the sheet to read in a workbook.

        Returns:
            The ships, and the problems found in their rows.
        """
        from shiprules.loaders.ships.fleet_list import read_fleet

        return read_fleet(Path(file), day_first, sheet)

    @staticmethod
    def write_fleet(
        matrix: shiprules.FleetMatrix | shiprules.FleetTable, file: str | os.PathLike[str]
    ) -> None:
        """Writes a fleet's table. The reasons of `fleet` stand beside the verdicts in CSV, and on a second sheet in XLSX.

        Args:
            matrix: The result of `fleet` or `fleet_table`.
            file: A path that ends in .csv or .xlsx.
        """
        from shiprules.loaders.spreadsheets.write import check_suffix, write_csv_file

        check_suffix(path := Path(file))
        if path.suffix.lower() == ".xlsx":
            path.write_bytes(FleetMethods.fleet_workbook(matrix))
        else:
            write_csv_file(
                path, matrix.table(True) if isinstance(matrix, shiprules.FleetMatrix) else matrix.table()
            )

    @staticmethod
    def fleet_workbook(matrix: shiprules.FleetMatrix | shiprules.FleetTable) -> bytes:
        """Builds the workbook that `write_fleet` writes. One that would be too large is refused.

        Args:
            matrix: The result of `fleet` or `fleet_table`.

        Returns:
            The XLSX file's bytes.
        """
        from shiprules.loaders.spreadsheets.write import OutputSheet, xlsx_bytes

        if isinstance(matrix, shiprules.FleetMatrix):
            ships, amendments = len(matrix.rows), len(matrix.amendment_ids)
            return xlsx_bytes(
                OutputSheet("Matrix", matrix.table(reasons=False), ships),
                OutputSheet("Reasons", matrix.listing(), ships * amendments),
            )
        key = list(matrix.key())
        return xlsx_bytes(
            OutputSheet("Fleet", matrix.table(), len(matrix.lines)), OutputSheet("Notes", key, len(key))
        )
