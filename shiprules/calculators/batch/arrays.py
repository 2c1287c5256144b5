"""Works a tree out for many rows at once. Each value comes with the rank of its row's fault, or 0.

Every branch is computed for every row, so the caller silences numpy; a dead branch's NaN is never read.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from itertools import accumulate
from threading import Lock
from typing import Any, NamedTuple

import numpy as np

from shiprules.calculators.engine.declare.expression import MAX_COUNT, Expr, Kind
from shiprules.calculators.engine.declare.formulas import Calculator, Formula
from shiprules.calculators.engine.declare.tables import Index, Lookup
from shiprules.calculators.engine.evaluate.faults import RANK
from shiprules.calculators.engine.evaluate.operations import array_operations
from shiprules.calculators.engine.evaluate.ship_formulas import ShipFormulas
from shiprules.calculators.results import CalculationStatus
from shiprules.ontology.pack.records import Table
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.snapshot import Snapshot

# Values at a time: few enough for the processor's cache, and enough to outweigh the walk through the formulas.
CHUNK = 131_072
MISSING = np.int8(RANK[CalculationStatus.NEEDS_INPUT])
INVALID = np.int8(RANK[CalculationStatus.INVALID_INPUT])
_REFERRED = np.int8(RANK[CalculationStatus.REFER_TO_SOCIETY])
_UNRECORDED = np.int8(RANK[CalculationStatus.NOT_ON_RECORD])


class Values(NamedTuple):
    """Rows run along the last axis, and the items of a list along the first. Either part may be one value."""

    data: Any
    faults: Any = None
    """None where no row has one."""


class Words(dict[str, int]):
    """Text is held in arrays by its number here."""

    _adding = Lock()

    def __missing__(self, word: str) -> int:
        with self._adding:
            return self.setdefault(word, len(self))


def gravest(*faults: Any) -> Any:
    found = [each for each in faults if each is not None]
    return reduce(np.maximum, found) if found else None


def where_set(rows: Any, rank: np.int8) -> Any:
    return rows * rank if np.count_nonzero(rows) else None


def unless_none_set(faults: Any) -> Any:
    return faults if faults is not None and np.count_nonzero(faults) else None


def _branch(holds: Values, then: Callable[[], Values], otherwise: Callable[[], Values]) -> Values:
    if holds.faults is None and (holding := np.count_nonzero(holds.data)) in (0, np.size(holds.data)):
        return then() if holding else otherwise()
    a, b = then(), otherwise()
    data = np.where(holds.data, a.data, b.data)
    if a.faults is None and b.faults is None:
        return Values(data, holds.faults)
    first, second = (np.int8(0) if each.faults is None else each.faults for each in (a, b))
    faults = np.where(holds.data, first, second)
    if holds.faults is not None:
        faults = np.where(holds.faults > 0, np.maximum(holds.faults, first * (first == second)), faults)
    return Values(data, unless_none_set(faults))


def _logical(decisive: bool, *sides: Values) -> Values:
    settles = [np.equal(each.data, decisive) & (each.faults is None or each.faults == 0) for each in sides]
    settled, faults = settles[0] | settles[1], gravest(*(each.faults for each in sides))
    if faults is not None:
        faults = faults * ~settled
    return Values(settled if decisive else ~settled, unless_none_set(faults))


@dataclass(frozen=True)
class AlikeShips:
    """What the rows whose ships stand alike have in common."""

    calculator: Calculator
    snapshot: Snapshot
    ship: Ship
    formulas: ShipFormulas
    words: Words
    list_size: int
    choices: dict[tuple[str, int], Rows] = field(default_factory=dict)
    """For an input and its number of codes, a row for each code."""


class _ByChoice(NamedTuple):
    """A row for each choice of one input, and each true row's place among those."""

    rows: Rows
    places: Any

    def spread(self, of_choices: Values) -> Values:
        data, faults = (part.take(self.places, mode="clip") if np.ndim(part) else part for part in of_choices)
        return Values(data, unless_none_set(faults))


class Rows:
    """Some rows whose ships stand alike."""

    def __init__(self, ships: AlikeShips, inputs: Mapping[str, Values]) -> None:
        self._ships, self._calculator, self._words = ships, ships.calculator, ships.words
        self._snapshot, self._ship_formulas = ships.snapshot, ships.formulas
        self._inputs, self._known = inputs, dict(inputs)
        self._varying = {name for name, values in inputs.items() if any(map(np.ndim, values))}
        self._by_choice: dict[str, _ByChoice | None] = {}

    def quantity(self, name: str) -> Values:
        if (found := self._known.get(name)) is None:
            if (formulas := self._calculator.quantities.get(name)) is None:
                found = Values(np.intp(0), MISSING)
            elif choices := self._choices_for(name):
                found = choices.spread(choices.rows.quantity(name))
            else:
                found = self._select(formulas, 0)
            self._known[name] = found
        return found

    def _choices_for(self, work: str | Expr) -> _ByChoice | None:
        """Work that varies with one choice alone is done once for each choice."""
        sources = _sources(self._calculator, work)
        if len(varying := sources & self._varying) != 1 or not sources.isdisjoint(self._calculator.lists):
            return None
        [name] = varying
        if name not in self._by_choice:
            self._by_choice[name] = self._row_for_each_choice(name)
        return self._by_choice[name]

    def _row_for_each_choice(self, name: str) -> _ByChoice | None:
        codes, faults = self._inputs[name]
        if self._calculator.inputs[name].kind is not Kind.TEXT or faults is not None:
            return None
        if (count := int(codes.max()) + 1) >= len(codes):
            return None
        if (rows := self._ships.choices.get((name, count))) is None:
            shared = {each: values for each, values in self._inputs.items() if each not in self._varying}
            # A copy, since a circle of references would hold the store's transaction open.
            ships = replace(self._ships, choices={})
            rows = self._ships.choices[name, count] = Rows(ships, {**shared, name: Values(np.arange(count))})
        return _ByChoice(rows, codes.astype(np.intp))

    def _select(self, formulas: tuple[Formula, ...], place: int) -> Values:
        if place == len(formulas):
            if formulas[0].optional:
                return Values(np.float64("nan"))
            return self._stopped(self._ship_formulas.none_holds(self._snapshot, formulas).status)
        formula = formulas[place]
        eligibility = self._ship_formulas.eligibility(self._snapshot, formula)
        if eligibility.passed_over:
            return self._select(formulas, place + 1)
        wanted = Values(np.True_) if formula.when is None else self.evaluate(formula.when)
        if eligibility.doubt:
            wanted = Values(wanted.data, gravest(wanted.faults, where_set(wanted.data != 0, MISSING)))
        return _branch(
            wanted,
            lambda: self._stopped(eligibility.bar.status) if eligibility.bar else self._compute(formula),
            lambda: self._select(formulas, place + 1),
        )

    @staticmethod
    def _stopped(status: CalculationStatus) -> Values:
        return Values(np.intp(0), np.int8(RANK[status]))

    def _compute(self, formula: Formula) -> Values:
        data, faults = self.evaluate(formula.body)
        if formula.kind in (Kind.FLAG, Kind.TEXT):
            return Values(data, faults)
        usable = np.abs(data) < MAX_COUNT if formula.kind is Kind.COUNT else np.isfinite(data)
        if np.count_nonzero(usable) == np.size(usable):
            return Values(data, faults)
        if formula.optional:
            usable = usable | np.isnan(data)
        return Values(data, gravest(faults, where_set(~usable & (faults is None or faults == 0), INVALID)))

    def evaluate(self, tree: Expr) -> Values:
        match tree.op:
            case "name":
                return self.quantity(tree.data)
            case "value":
                return Values(
                    np.array(self._words[tree.data] if isinstance(tree.data, str) else tree.data)[()]
                )
            case "given":
                faults = self.quantity(tree.data).faults
                return Values(np.True_ if faults is None else faults == 0)
            case "stop":
                return self._stopped(tree.data[0])
        if choices := self._choices_for(tree):
            return choices.spread(choices.rows.evaluate(tree))
        if tree.op == "where":
            holds, then, otherwise = tree.args
            return _branch(
                self.evaluate(holds), lambda: self.evaluate(then), lambda: self.evaluate(otherwise)
            )
        return self._apply(tree, [self.evaluate(each) for each in tree.args])

    def _apply(self, tree: Expr, operands: list[Values]) -> Values:
        data, faults = [each.data for each in operands], gravest(*(each.faults for each in operands))
        match tree.op:
            case "and" | "or":
                return _logical(tree.op == "or", *operands)
            case "is":
                return Values(
                    reduce(np.logical_or, (data[0] == self._words[each] for each in tree.data)), faults
                )
            case "total" | "greatest":
                items = np.atleast_2d(data[0])
                items = np.broadcast_to(items, (self._ships.list_size, items.shape[1]))
                return Values(items.sum(axis=0) if tree.op == "total" else items.max(axis=0), by_row(faults))
            case "cell":
                found = self._look_up(tree.data, data)
                if faults is None or found.faults is None:
                    return Values(found.data, gravest(faults, found.faults))
                return Values(found.data, np.where(faults > 0, faults, found.faults))
        return Values(array_operations()[tree.op](*data), faults)

    def _look_up(self, lookup: Lookup, operands: list[Any]) -> Values:
        source = lookup.source
        table = (
            source if isinstance(source, Table) else self._ship_formulas.clause(self._snapshot, source).table
        )
        if (index := lookup.index(table)) is None:
            return Values(np.intp(0), _UNRECORDED)
        places = _places(lookup, index, self._words, operands)
        cells = [row.value for rows in index.values() for row in rows]
        blank = 0 if lookup.may_be_blank else _UNRECORDED
        faults = np.array([_REFERRED, *(blank if each is None else 0 for each in cells)], np.int8).take(
            places
        )
        data = [
            self._words[each] if isinstance(each, str) else np.nan if each is None else each for each in cells
        ]
        return Values(np.array([0, *data]).take(places), unless_none_set(faults))


@cache
def _sources(calculator: Calculator, work: str | Expr) -> frozenset[str]:
    return frozenset().union(*map(calculator.sources, work.names() if isinstance(work, Expr) else [work]))


def by_row(faults: Any) -> Any:
    """The gravest among the items of each row's list."""
    return faults.max(axis=0) if np.ndim(faults) == 2 else faults


def _places(lookup: Lookup, index: Index, words: Words, operands: list[Any]) -> Any:
    """Each row's place among the table's rows, counted from 1. Outside the table it is 0."""
    firsts = list(accumulate(map(len, index.values()), initial=1))[:-1]
    coded = [tuple(words[word] for word in key) for key in index]
    count = len(words)
    starts = np.zeros((count,) * len(lookup.keys), np.intp)
    for key, first in zip(coded, firsts, strict=True):
        starts[key] = first
    flat: Any = 0
    for each in operands[: len(lookup.keys)]:
        codes = np.asarray(each).astype(np.intp, copy=False)
        flat = codes if isinstance(flat, int) else flat * count + codes
    places = starts.take(flat, mode="clip")
    if (band := lookup.band) is None:
        return places
    number, banded = operands[-1], np.zeros((), np.intp)
    for first, rows in zip(firsts, index.values(), strict=True):
        at = np.searchsorted([row.high for row in rows], number, "right" if band.includes_low else "left")
        low = np.array([*(row.low for row in rows), np.nan]).take(at)
        inside = (places == first) & (low <= number if band.includes_low else low < number)
        banded = np.where(inside, first + np.maximum(at - lookup.rows_back, 0), banded)
    return banded
