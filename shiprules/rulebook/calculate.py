"""What a clause requires in numbers. The engine is imported on first use."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import shiprules
from shiprules.rulebook.base import Base, Day, ShipFacts, as_citation, as_day, as_ship, as_within

Inputs = Mapping[str, Any] | None


class CalculateMethods(Base):
    """Calculations."""

    def calculate(
        self, calculator: str, ship: ShipFacts, inputs: Inputs = None, *, revision_on_record: bool = False
    ) -> shiprules.Calculation:
        """Works out what a clause requires of a ship.

        Args:
            calculator: The calculator's id, such as "iacs-wave-bending-moment".
            ship: A `Ship`, or a mapping of its facts.
            inputs: The inputs by name. Text may carry a unit, as in "450 ft".
            revision_on_record: Use the IACS formula on record even if the ship is under another revision. The result
                warns of it.

        Returns:
            The outputs and each step. Bad or missing inputs give a `status`, and raise no error.
        """
        from shiprules.calculators.engine.evaluate.calculation import calculate_from, read_inputs
        from shiprules.calculators.registry import named

        chosen, facts = named(calculator), as_ship(ship)
        # Read beforehand, since a list may be given as an iterator.
        return self._ask(calculate_from, chosen, facts, read_inputs(chosen, inputs), revision_on_record)

    def compare(self, calculator: str, ship: ShipFacts, inputs: Inputs = None) -> shiprules.Comparison:
        """Calculates under the old and the new version of a clause, whatever the ship's dates.

        Args:
            calculator: The calculator's id, such as "iacs-wave-bending-moment".
            ship: A `Ship`, or a mapping of its facts.
            inputs: The inputs by name. Text may carry a unit, as in "450 ft".

        Returns:
            Both calculations, and which of them is the ship's own.
        """
        from shiprules.calculators.compare import compare
        from shiprules.calculators.registry import named

        return compare(self.library(), named(calculator), as_ship(ship), inputs)

    def calculate_batch(
        self,
        calculator: str,
        ship: ShipFacts,
        columns: Mapping[str, Any],
        inputs: Inputs = None,
        *,
        revision_on_record: bool = False,
    ) -> shiprules.Batch:
        """Calculates many cases at once.

        Args:
            calculator: The calculator's id, such as "iacs-wave-bending-moment".
            ship: A `Ship`, or a mapping of its facts.
            columns: An array or a list for each input, or fact of the ship, that varies.
            inputs: The inputs that hold for every row.
            revision_on_record: Use the IACS formula on record even if the ship is under another revision. The result
                warns of it.

        Returns:
            Arrays of the statuses and the outputs, with a row for each case.
        """
        from shiprules.calculators.batch.run import Job
        from shiprules.calculators.registry import named

        job = Job(self.library(), named(calculator), as_ship(ship), columns, inputs, revision_on_record)
        return job.run(self.library)

    def read_cases(
        self, calculator: str, path: str | os.PathLike[str], sheet: str | None = None
    ) -> shiprules.Cases:
        """Reads a list of cases for `calculate_batch`.

        Args:
            calculator: The calculator's id, such as "iacs-wave-bending-moment".
            path: A CSV or XLSX file.
            sheet: The name of the sheet to read in a workbook.

        Returns:
            The list's `columns`, with its header, rows and remarks.
        """
        from shiprules.calculators.batch.case_list import read_cases
        from shiprules.calculators.registry import named

        return read_cases(named(calculator), Path(path), sheet)

    def sweep(
        self,
        calculator: str,
        ship: ShipFacts,
        inputs: Inputs,
        over: str,
        start: float | str | None = None,
        stop: float | str | None = None,
        points: int = 201,
        *,
        revision_on_record: bool = False,
    ) -> shiprules.Sweep:
        """Calculates at even steps of one input.

        Args:
            calculator: The calculator's id, such as "iacs-wave-bending-moment".
            ship: A `Ship`, or a mapping of its facts.
            inputs: The inputs by name. Text may carry a unit, as in "450 ft".
            over: The name of the input that varies.
            start: Its first value. The default is the start of its allowed range.
            stop: Its last value. The default is the end of that range.
            points: How many values.
            revision_on_record: Use the IACS formula on record even if the ship is under another revision. The result
                warns of it.

        Returns:
            The values of that input, and the calculation at each.
        """
        from shiprules.calculators.registry import named
        from shiprules.calculators.sweep import sweep

        return sweep(
            self.library(),
            named(calculator),
            as_ship(ship),
            inputs,
            over,
            (start, stop),
            points,
            revision_on_record,
        )

    def calculation_book(
        self,
        design: str | os.PathLike[str] | Mapping[str, Any],
        *,
        sheet: str | None = None,
        revision_on_record: bool = False,
    ) -> shiprules.CalculationBook:
        """Works out all that applies to a design, and checks its fitted values.

        Args:
            design: A YAML, XLSX or CSV file, or its sections as a mapping.
            sheet: The name of the sheet to read in a workbook.
            revision_on_record: Use the IACS formula on record even if the ship is under another revision. The result
                warns of it.

        Returns:
            The sheets, a summary and a verdict. An item's bad or missing value gives its sheet a status. A name that
            nothing takes raises an error.
        """
        from shiprules.calculators.book.design import design_of
        from shiprules.calculators.book.run import calculation_book
        from shiprules.loaders.ships.design_file import read_design_file

        given, remarks = (
            (design, ()) if isinstance(design, Mapping) else read_design_file(Path(design), sheet)
        )
        return replace(
            calculation_book(self.library(), design_of(given), revision_on_record), remarks=remarks
        )

    def calculator(self, calculator: str) -> shiprules.CalculatorDescription:
        """Describes one calculator.

        Args:
            calculator: The calculator's id, such as "iacs-wave-bending-moment".

        Returns:
            Its inputs, outputs and formulas, and an example.
        """
        from shiprules.calculators.descriptions import describe
        from shiprules.calculators.registry import named

        return describe(named(calculator))

    def calculators(
        self, citation: str | None = None, on: Day = None, ship: ShipFacts | None = None
    ) -> list[shiprules.CalculatorDescription]:
        """Lists the calculators that are installed.

        Args:
            citation: Only those with a formula in this provision, or within it.
            on: The day on which that formula is in force. The default is today.
            ship: Leave out those that certainly do not apply to this ship.

        Returns:
            A description of each.
        """
        from shiprules.calculators.descriptions import describe
        from shiprules.calculators.reach import may_apply
        from shiprules.calculators.registry import installed

        found = list(installed().values())
        if citation is not None:
            ids = dict.fromkeys(formula.calculator_id for formula in self.formulas(citation, on))
            found = [installed()[each] for each in ids]
        if ship is not None:
            snapshot, facts = self.library(), as_ship(ship)
            found = [each for each in found if may_apply(snapshot, each, facts)]
        return list(map(describe, found))

    def formulas(self, citation: str | None = None, on: Day = None) -> list[shiprules.FormulaDescription]:
        """Lists the formulas in force on a day.

        Args:
            citation: Only those within this provision.
            on: The day asked about. The default is today.

        Returns:
            Each formula, with its clause as numbered on that day.
        """
        from shiprules.calculators.links import described, links_within

        number = None if citation is None else as_citation(citation)
        return list(map(described, links_within(self.library(), number, as_day(on))))

    def symbols(
        self, symbol: str | None = None, within: str | None = None, on: Day = None
    ) -> list[shiprules.SymbolDescription]:
        """Looks up the symbols of the rules.

        Args:
            symbol: Only this symbol. Letter case counts.
            within: Only this series, Part or clause, such as "UR S" or "NK Rules Pt Q".
            on: The day asked about. The default is today.

        Returns:
            Each symbol's meaning, unit, defining clause and formulas.
        """
        from shiprules.calculators.links import symbols

        return symbols(self.library(), symbol, as_within(within), as_day(on))
