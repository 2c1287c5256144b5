"""Runs a calculator over columns: reads them, groups the rows' ships, and works out each group in chunks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from operator import call
from types import MappingProxyType
from typing import Any

import numpy as np

from shiprules.calculators.batch.arrays import (
    CHUNK,
    INVALID,
    MISSING,
    AlikeShips,
    Rows,
    Values,
    Words,
    by_row,
    gravest,
    unless_none_set,
    where_set,
)
from shiprules.calculators.batch.checks import check_rows
from shiprules.calculators.batch.columns import Column, as_column, coded, distinct, kinds_of, read_column
from shiprules.calculators.batch.outputs import Outputs
from shiprules.calculators.batch.result import Batch
from shiprules.calculators.batch.ships import SHIP_COLUMNS, ShipGroups
from shiprules.calculators.batch.single_rows import SingleRows
from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.calculators.engine.evaluate.calculation import read_inputs
from shiprules.calculators.engine.evaluate.ship_formulas import ShipFormulas, ship_formulas_for
from shiprules.calculators.results import Calculation
from shiprules.cores import cores
from shiprules.errors import InvalidInputError
from shiprules.ontology.ships.ship import CHOICE_FACTS, Ship, squash
from shiprules.reasoning.snapshot import Snapshot

_MOST_THREADS = 4


def column_name(calculator: Calculator, heading: object) -> str:
    """The input or the ship's fact that a heading names."""
    facts = {squash(name): name for name in SHIP_COLUMNS}
    return facts.get(squash(heading)) or calculator.input_named(heading).name


class Job:
    def __init__(
        self,
        snapshot: Snapshot,
        calculator: Calculator,
        ship: Ship,
        columns: Mapping[str, Any],
        inputs: object,
        revision_on_record: bool,
    ) -> None:
        self._snapshot, self._calculator, self._ship, self._words = snapshot, calculator, ship, Words({"": 0})
        self._shared, problems = read_inputs(calculator, inputs)
        if problems:
            raise InvalidInputError(" ".join(problems))
        self._columns = self._named(columns)
        self._choices = {
            name: kinds_of(column) for name, column in self._columns.items() if name in CHOICE_FACTS
        }
        self._facts = set(filter(self._holds_facts, self._columns))
        self._single = SingleRows(
            calculator, ship, self._shared, self._columns, self._facts, revision_on_record
        )
        self._rows = len(next(iter(self._columns.values())))
        self._inputs = {name: Values(coded(value, self._words)) for name, value in self._shared.items()}
        self._sizes: Any = np.intp(0)
        self._groups, self._formulas_by_group = np.zeros(0, np.intp), dict[int, ShipFormulas]()

    def _named(self, columns: Mapping[str, Any]) -> dict[str, Column]:
        if not hasattr(columns, "items"):
            raise InvalidInputError("The columns are a set of names, each with an array.")
        named: dict[str, Column] = {}
        for heading, cells in columns.items():
            if (name := column_name(self._calculator, heading)) in named or name in self._shared:
                raise InvalidInputError(f"{name} is given twice.")
            named[name] = as_column(name, cells)
        if len({len(column) for column in named.values()}) != 1:
            counts = ", ".join(f"{name} has {len(column)}" for name, column in named.items())
            raise InvalidInputError(f"A batch needs columns of one length, but {counts or 'none is given'}.")
        return named

    def _holds_facts(self, name: str) -> bool:
        """A column for an input is the ships' own if it has a choice that only a ship can have."""
        if (wanted := self._calculator.inputs.get(name)) is None:
            return True
        is_open = name in CHOICE_FACTS and getattr(self._ship, name) is None
        return is_open and any(distinct(self._choices[name], wanted.rules_out)[0])

    def run(self, later_snapshot: Callable[[], Snapshot]) -> Batch:
        calculator = self._calculator
        with np.errstate(all="ignore"):
            invalid = self._read()
        filled = Outputs(calculator, self._rows, max(int(np.max(self._sizes, initial=0)), 1))
        chunks = [partial(self._work, filled, rows, ships) for rows, ships in self._chunks(invalid)]
        _run_all(chunks, min(cores(), _MOST_THREADS, self._rows // CHUNK))
        outputs = filled.masked(self._words)
        one_row, groups, by_group, revision = (
            self._single,
            self._groups,
            self._formulas_by_group,
            self._snapshot.revision,
        )

        def again(row: int, alike: bool) -> Calculation:
            snapshot = later_snapshot()
            known = by_group[groups[row]] if alike and snapshot.revision == revision else None
            return one_row.calculate(snapshot, row, known)

        margins, verdicts = check_rows(calculator, self._inputs, outputs, self._rows)
        return Batch(
            calculator=calculator.id,
            outputs=MappingProxyType(outputs),
            margins=MappingProxyType(margins),
            _verdicts=verdicts,
            _ranks=filled.ranks,
            _calculate=again,
        )

    def _read(self) -> Any:
        """Reads the columns and groups the ships. Gives the rows that are invalid."""
        ships, invalid = ShipGroups(self._snapshot, self._calculator, self._ship), np.False_
        sizes: list[Any] = [
            np.intp(len(value)) for value in self._shared.values() if isinstance(value, tuple)
        ]
        for name, column in (self._columns | self._choices).items():
            if name in self._facts:
                ships.add_fact(name, column)
                continue
            wanted = self._calculator.inputs[name]
            values, counts = read_column(wanted, column, self._words)
            self._inputs[name] = values
            sizes += [] if counts is None else [counts]
            if values.faults is not None:
                invalid = invalid | (values.faults == INVALID)
            if wanted.is_fact and getattr(self._ship, name) is None:
                ships.add_input(name, values)
        if sizes:
            self._sizes = gravest(*sizes)
            for each in sizes:
                invalid = invalid | ((each > 0) & (each != self._sizes))
            ships.add_key(np.broadcast_to(self._sizes, self._rows))
        invalid = invalid | ships.invalid | ships.out_of_order()
        self._groups, self._members = ships.groups(self._rows, invalid)
        return invalid

    def _chunks(self, invalid: Any) -> Iterator[tuple[Any, AlikeShips]]:
        classes: dict[object, tuple[AlikeShips, list[int]]] = {}
        for group, row in self._members.items():
            ship, facts = self._single.ship(row), self._single.standing_in(row)
            formulas = self._formulas_by_group[group] = ship_formulas_for(
                self._snapshot, ship, facts, self._single.revision_on_record
            )
            size = max(int(np.broadcast_to(self._sizes, self._rows)[row]), 1)
            ships = AlikeShips(self._calculator, self._snapshot, ship, formulas, self._words, size)
            classes.setdefault((self._outlook(ship, formulas), size), (ships, []))[1].append(group)
        for ships, groups in classes.values():
            step = CHUNK // ships.list_size
            if len(classes) == 1 and not np.any(invalid):
                yield from ((slice(at, at + step), ships) for at in range(0, self._rows, step))
                continue
            rows = np.flatnonzero(np.isin(self._groups, groups, kind="table") & ~invalid)
            yield from ((rows[at : at + step], ships) for at in range(0, len(rows), step))

    def _outlook(self, ship: Ship, ship_formulas: ShipFormulas) -> tuple[object, ...]:
        """All that a status or a value takes from the ship."""
        calculator, snapshot = self._calculator, self._snapshot
        eligibilities = [ship_formulas.eligibility(snapshot, formula) for formula in calculator.formulas]
        return (
            *(
                (
                    eligibility.clause.status if eligibility.passed_over else None,
                    bool(eligibility.doubt),
                    eligibility.bar and eligibility.bar.status,
                )
                for eligibility in eligibilities
            ),
            *(ship_formulas.clause(snapshot, clause).table for clause in calculator.clauses),
            *((each.of_ship(ship), each.implied_by(ship)) for each in calculator.ship_inputs),
        )

    @np.errstate(all="ignore")
    def _work(self, filled: Outputs, rows: Any, ships: AlikeShips) -> None:
        calculator = self._calculator
        inputs = {
            name: _cut(values, rows, ships.list_size, self._rows) for name, values in self._inputs.items()
        }
        clashes = self._join_ship(ships.ship, inputs)
        evaluator = Rows(ships, inputs)
        refusals = [evaluator.evaluate(each.condition) for each in calculator.refusals]
        outputs = {name: evaluator.quantity(name) for name in calculator.outputs}
        ranks = gravest(
            *clashes,
            *(
                where_set((each.data != 0) & (each.faults is None or each.faults == 0), INVALID)
                for each in refusals
            ),
            *(by_row(each.faults) for each in outputs.values()),
        )
        filled.fill(rows, ships.list_size, outputs, ranks)

    def _join_ship(self, ship: Ship, inputs: dict[str, Values]) -> list[Any]:
        """Fills the gaps from the ship's facts. Gives the faults of the rows that are at odds with them."""
        clashes = []
        for each in self._calculator.ship_inputs:
            if (fact := each.of_ship(ship)) is None:
                if (implied := each.implied_by(ship)) is not None:
                    inputs[each.name] = _filled(inputs.get(each.name), coded(each.read(implied), self._words))
                continue
            own = Values(np.intp(-1), INVALID)
            with suppress(InvalidInputError):
                own = Values(coded(each.read(fact), self._words))
            if (values := inputs.get(each.name)) is not None:
                present = values.faults is None or values.faults != MISSING
                clashes.append(where_set(present & (values.data != own.data), INVALID))
            inputs[each.name] = own
        return clashes


def _run_all(chunks: Sequence[Callable[[], None]], threads: int) -> None:
    """numpy lets other threads run while it computes."""
    if threads > 1:
        # No thread can be started once the program has begun to end. A chunk may be worked out twice.
        with suppress(RuntimeError):
            from concurrent.futures import ThreadPoolExecutor

            with ThreadPoolExecutor(threads) as pool:
                list(pool.map(call, chunks))
            return
    for chunk in chunks:
        chunk()


def _filled(values: Values | None, value: Any) -> Values:
    """With `value` in each row that has none."""
    if values is None or values.faults is None:
        return values or Values(value)
    missing = values.faults == MISSING
    return Values(np.where(missing, value, values.data), np.where(missing, 0, values.faults))


def _cut(values: Values, rows: Any, size: int, count: int) -> Values:
    data, faults = (
        part[..., rows] if np.shape(part)[-1:] == (count,) and count > 1 else part for part in values
    )
    if np.ndim(data) == 2:
        # A list that these rows lack is as wide as other rows made it.
        data = data[:size] if len(data) >= size else np.intp(0)
    return Values(data, unless_none_set(faults))
