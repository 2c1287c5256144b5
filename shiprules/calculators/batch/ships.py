"""Sorts the rows' ships into groups that no condition of the calculator's Parts can tell apart."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from shiprules.calculators.batch.arrays import CHUNK, INVALID, Values
from shiprules.calculators.batch.columns import Column, distinct
from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.calculators.engine.declare.inputs import is_blank
from shiprules.calculators.engine.evaluate.ship_formulas import known_ships
from shiprules.ontology.quantities.unreadable import Unreadable
from shiprules.ontology.ships.ship import CHOICE_FACTS, DATE_FACTS, FACTS, NUMBER_FACTS, Ship
from shiprules.reasoning.snapshot import Snapshot

SHIP_COLUMNS = (*FACTS, "opt_in")
_EPOCH = date(1970, 1, 1).toordinal()
_DENSE_KEYS = 1 << 20


def with_facts(ship: Ship, cells: Mapping[str, Any]) -> Ship:
    """A row's facts overrule the ship's."""
    facts = {name: cell for name, cell in cells.items() if not is_blank(cell)}
    for name, cell in facts.items():
        # An unheard-of type or society costs the row that fact, and the ship's own does not stand in.
        if isinstance(cell, Unreadable) and name in CHOICE_FACTS:
            facts[name] = None
    if "contract_date" in facts:
        facts["contract"] = None
    return replace(ship, **facts) if facts else ship


class ShipGroups:
    def __init__(self, snapshot: Snapshot, calculator: Calculator, ship: Ship) -> None:
        self._ship = ship
        tested = known_ships(snapshot).likeness(snapshot, calculator).thresholds
        self._thresholds = {fact: list(map(_as_number, values)) for fact, values in tested.items()}
        self._days = {name: _as_number(getattr(ship, name)) for name in DATE_FACTS}
        self._keys: list[Any] = []
        self.invalid: Any = np.False_

    def add_fact(self, name: str, column: Column) -> None:
        if type(column) is np.ndarray and column.ndim == 1 and self._add_array(name, column):
            return
        values, places, faults = distinct(
            column, lambda cell: getattr(with_facts(Ship(), {name: cell}), name)
        )
        if faults is not None:
            self.invalid = self.invalid | (faults == INVALID)
        if name not in (*DATE_FACTS, *NUMBER_FACTS):
            self._keys.append(places)
            return
        numbers = np.array(
            [_as_number(getattr(self._ship, name) if each is None else each) for each in values]
        )
        self._keys.append(self._bands(name, numbers).take(places))
        if name in DATE_FACTS:
            self._days[name] = numbers.take(places)

    def _add_array(self, name: str, column: Column) -> bool:
        """Takes numpy's own dates and numbers without reading each."""
        if name in DATE_FACTS and column.dtype.kind == "M":
            days = column.astype("datetime64[D]", copy=False)
            numbers = np.where(np.isnat(days), self._days[name], days.view(np.int64) + float(_EPOCH))
            self.invalid = self.invalid | (numbers < 1) | (numbers > date.max.toordinal())
            self._days[name] = numbers
        elif name in NUMBER_FACTS and column.dtype.kind in "fiu":
            numbers = column
            self.invalid = self.invalid | ~((column > 0) & np.isfinite(column))
        else:
            return False
        self._keys.append(self._bands(name, numbers))
        return True

    def add_input(self, name: str, values: Values) -> None:
        """An input that stands in for a fact."""
        key = self._bands(name, values.data) if name in NUMBER_FACTS else values.data
        self._keys.append(key if values.faults is None else np.where(values.faults == 0, key + 1, 0))

    def add_key(self, key: Any) -> None:
        self._keys.append(key)

    def _bands(self, name: str, numbers: Any) -> Any:
        """Unknown, then below, on or above each value that a condition names."""
        bands = (~np.isnan(numbers)).astype(np.intp)
        for threshold in self._thresholds.get(name, ()):
            bands += numbers >= threshold
            bands += numbers > threshold
        return bands

    def out_of_order(self) -> Any:
        """Rows whose ship is delivered before its contract or keel."""
        days = self._days
        return (days["delivery_date"] < days["contract_date"]) | (
            days["delivery_date"] < days["keel_laid_date"]
        )

    def groups(self, rows: int, invalid: Any) -> tuple[Any, dict[int, int]]:
        """Each row's group, and a valid row of each group that has one."""
        key: Any
        key, span = np.zeros(rows, np.uint8), 1
        for each in self._keys:
            span *= (width := int(each.max(initial=0)) + 1)
            # The narrowest integers are several times as fast.
            narrow = np.min_scalar_type(-span - 1)
            key = key.astype(narrow) * width + each.astype(narrow)
            if span > _DENSE_KEYS:
                kinds, key = np.unique(key, return_inverse=True)
                span = len(kinds)
        members, valid = np.full(span, -1), ~np.broadcast_to(invalid, rows)
        possible = members[key.min(initial=span - 1) :]
        for at in range(0, rows, CHUNK):
            places = np.flatnonzero(valid[at : at + CHUNK])
            members[key[at : at + CHUNK].take(places)] = places + at
            if possible.min() >= 0:
                break
        return key, {int(group): int(members[group]) for group in np.flatnonzero(members >= 0)}


def _as_number(value: Any) -> Any:
    return np.float64("nan") if value is None else value.toordinal() if isinstance(value, date) else value
