"""Joins calculators, formulas and symbols to the provisions of the graph, as they stand on a day."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from shiprules.calculators.descriptions import FormulaDescription, describe_formula
from shiprules.calculators.engine.declare.formulas import Calculator, Formula
from shiprules.calculators.registry import installed
from shiprules.citations import Citation, parse_citation
from shiprules.citations.citation import Level
from shiprules.citations.series import Within
from shiprules.reasoning.applicability.formula_clause import clause_number
from shiprules.reasoning.lookups import parts_in
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import EpochView

CACHED_DAYS = 32


class FormulaLink(NamedTuple):
    calculator: Calculator
    formula: Formula
    clause: Citation
    source: Citation | None


@dataclass(frozen=True, kw_only=True)
class SymbolDescription:
    """The same letter in two Parts, or with two meanings in one, is two symbols."""

    id: str
    symbol: str
    meaning: str
    unit: str | None
    citation: str
    """The clause that defines it; for one that no pack defines, the first that gives or uses it."""
    given_by: tuple[FormulaDescription, ...] = ()
    used_by: tuple[FormulaDescription, ...] = ()


def links_on(snapshot: Snapshot, on: date) -> list[FormulaLink]:
    """Every formula that is in force on the day."""
    known: dict[date, list[FormulaLink]] = snapshot.reader.index(FormulaLink, dict)
    if (found := known.get(on)) is None:
        if len(known) >= CACHED_DAYS:
            known.clear()
        found = known[on] = list(_links(snapshot, on))
    return found


def _links(snapshot: Snapshot, on: date) -> Iterator[FormulaLink]:
    for calculator in installed().values():
        for formula in calculator.formulas:
            number, source = clause_number(snapshot, formula.clause, on), formula.source
            if source and source.scope_only:
                number = number or parse_citation(formula.clause.citation)
            if number and formula.body.op != "stop":
                yield FormulaLink(
                    calculator, formula, number, parse_citation(source.citation) if source else None
                )


def links_within(snapshot: Snapshot, citation: Citation | None, on: date) -> list[FormulaLink]:
    return [
        link
        for link in links_on(snapshot, on)
        if citation is None
        or citation.contains(link.clause)
        or (link.source and citation.contains(link.source))
    ]


def described(link: FormulaLink) -> FormulaDescription:
    return replace(describe_formula(link.calculator, link.formula), citation=str(link.clause))


def symbols(
    snapshot: Snapshot, symbol: str | None, within: Within | None, on: date
) -> list[SymbolDescription]:
    parts = parts_in(snapshot, within)
    found = {(place, each.symbol): each for part in parts for place, each in _defined(snapshot, part, on)}
    defined = list(found)
    links = links_on(snapshot, on)
    fellows: dict[Calculator, list[FormulaLink]] = {}
    for link in links:
        fellows.setdefault(link.calculator, []).append(link)
    for link in links:
        for name in (link.formula.gives, *link.formula.uses):
            if (own := _own_symbol(link, name, fellows[link.calculator])) is None or symbol not in (
                None,
                own[1].symbol,
            ):
                continue
            place, node = own
            rivals = [
                key for key in defined if key[1] == node.symbol and _is_same(found[key], key[0], node, place)
            ]
            key = max(
                rivals,
                key=lambda key: _shared_depth(key[0], place),
                default=(place, node.symbol),
            )
            node = found.setdefault(key, node)
            if name == link.formula.gives:
                found[key] = replace(node, given_by=(*node.given_by, described(link)))
            else:
                found[key] = replace(node, used_by=(*node.used_by, described(link)))
    return [
        node
        for (place, letter), node in sorted(found.items(), key=lambda item: item[0][0].sort_key())
        if symbol in (None, letter) and (within is None or within.contains(place))
    ]


def _is_same(defined: SymbolDescription, at: Citation, used: SymbolDescription, place: Citation) -> bool:
    """A definition reaches as far as its Section, appendix, chapter or annex, and must agree on the unit."""
    sections = (each.depth for each in at.lineage() if each.last.level in (Level.SECTION, Level.APPENDIX))
    return _shared_depth(at, place) >= next(sections, 2) and (
        defined.unit is None or defined.unit == used.unit
    )


def _shared_depth(first: Citation, second: Citation) -> int:
    return next((each.depth for each in first.lineage() if each.contains(second)), 0)


def _node(place: Citation, symbol: str, meaning: str, unit: str | None) -> SymbolDescription:
    return SymbolDescription(
        id=f"{place}#{symbol}", symbol=symbol, meaning=meaning, unit=unit, citation=str(place)
    )


def _defined(snapshot: Snapshot, part: Citation, on: date) -> Iterator[tuple[Citation, SymbolDescription]]:
    graph = snapshot.graph(part)
    view = EpochView(graph, graph.epoch_on(on))
    for provision in graph.provisions.values():
        if view.has(provision) and view.knows(provision):
            place = view.version(provision).citation
            for each in view.wording(provision).symbols:
                yield place, _node(place, each.symbol, each.meaning, each.unit)


def _own_symbol(
    link: FormulaLink, name: str, fellows: list[FormulaLink]
) -> tuple[Citation, SymbolDescription] | None:
    """The symbol as the calculator declares it."""
    if declared := link.calculator.inputs.get(name):
        place = next(each.source or each.clause for each in fellows if name in each.formula.uses)
        return (
            (place, _node(place, declared.symbol, declared.meaning, declared.unit))
            if declared.symbol
            else None
        )
    if (giver := next((each for each in (link, *fellows) if each.formula.gives == name), None)) is None:
        return None
    place, formula = giver.source or giver.clause, giver.formula
    return place, _node(place, formula.symbol, formula.meaning, formula.unit)
