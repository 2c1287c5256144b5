"""Formulas, and the calculators that they add up to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from string import Formatter
from typing import Any

from shiprules.calculators.engine.declare.expression import Expr, Kind
from shiprules.calculators.engine.declare.inputs import Input
from shiprules.calculators.engine.declare.limits import Requirement
from shiprules.errors import InvalidInputError, suggestion
from shiprules.ontology.ships.ship import FACTS, squash
from shiprules.reasoning.applicability.formula_clause import Clause


class Subject(StrEnum):
    """The headings of the list of calculators, in their order."""

    HULL_GIRDER = "Longitudinal strength"
    STRUCTURE = "Decks, bulkheads, hatch covers and bottom"
    MATERIALS = "Materials and welding"
    CARGO = "Cargo mass"
    RUDDERS = "Rudders"
    MOORING = "Anchoring and mooring"
    POLAR = "Polar class"
    PIPES = "Pipes"
    SHAFTING = "Shafting and propellers"
    TESTING = "Tank testing"
    NOTATIONS = "Notations and manuals"
    OTHER = "Other"


@dataclass(frozen=True)
class Source:
    """Where a formula comes from, when the notice does not print it."""

    citation: str
    note: str
    scope_only: bool = False
    """It takes its clause's scope, but stands whatever becomes of that clause's wording."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Formula:
    name: str
    gives: str
    """The quantity. Of several formulas for one, the first is used whose clause and `when` hold."""
    symbol: str
    meaning: str
    unit: str | None
    kind: Kind
    clause: Clause
    body: Expr
    when: Expr | None = None
    source: Source | None = None
    note: str | None = None
    optional: bool = False
    """The quantity has no value where none of its formulas holds."""

    @cached_property
    def uses(self) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys([*(self.when.names() if self.when is not None else ()), *self.body.names()])
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class Remark:
    """A text that is due when a condition holds. It may name quantities in braces."""

    text: str
    condition: Expr
    about: str | None = None
    clause: Clause | None = None

    @cached_property
    def quoted(self) -> tuple[str, ...]:
        return tuple(name for _, name, _, _ in Formatter().parse(self.text) if name)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        return (*self.condition.names(), *self.quoted)


@dataclass(frozen=True, kw_only=True, eq=False)
class Calculator:
    id: str
    title: str
    description: str
    subject: str
    inputs: Mapping[str, Input]
    quantities: Mapping[str, tuple[Formula, ...]]
    """Each after those that it uses."""
    outputs: tuple[str, ...]
    lists: frozenset[str]
    """The inputs and quantities that have a value for each item."""
    requirements: Mapping[str, Requirement]
    """By the name of the input that gives the fitted value."""
    refusals: tuple[Remark, ...]
    notes: tuple[Remark, ...]
    example: Mapping[str, Any]
    example_ship: Mapping[str, Any]

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(formula for formulas in self.quantities.values() for formula in formulas)

    @cached_property
    def clauses(self) -> tuple[Clause, ...]:
        """Those of its formulas, and the tables that they read."""
        trees = [tree for each in self.formulas for tree in (each.body, each.when) if tree is not None]
        tables = (node.data.source for tree in trees for node in tree.walk() if node.op == "cell")
        own = (formula.clause for formula in self.formulas)
        return tuple(dict.fromkeys((*own, *(each for each in tables if isinstance(each, Clause)))))

    def sources(self, name: str) -> frozenset[str]:
        """A quantity or input, with all that it rests on at any depth."""
        used = {each for formula in self.quantities.get(name, ()) for each in formula.uses}
        return frozenset([name]).union(*map(self.sources, used))

    @cached_property
    def ship_inputs(self) -> tuple[Input, ...]:
        """Those that a ship's facts can give."""
        return tuple(each for each in self.inputs.values() if each.is_fact or each.from_notations)

    @cached_property
    def spellings(self) -> dict[str, Input]:
        return {squash(name): each for name, each in self.inputs.items()}

    def symbol_of(self, name: str) -> str:
        return self.inputs[name].symbol or name if name in self.inputs else self.quantities[name][0].symbol

    def input_named(self, name: object) -> Input:
        if found := self.inputs.get(str(name)) or self.spellings.get(squash(name)):
            return found
        if squash(name) in map(squash, FACTS):
            hint = " It is a fact of the ship: give it there."
        elif squash(name).startswith("fitted"):
            hint = f" It checks {', '.join(self.requirements) or 'no fitted value, as no output is a limit'}."
        else:
            own = [each for each in self.inputs if each not in self.requirements]
            hint = suggestion(str(name), own) or f" Its inputs are {', '.join(own)}."
        raise InvalidInputError(f"{self.id} has no input {str(name)[:60]!r}.{hint}")
