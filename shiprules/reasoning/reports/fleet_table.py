"""A fleet's rule books side by side: resolutions and Parts down, ships across."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

from shiprules.citations.series import Within, series_name, subject_of
from shiprules.ontology.conditions.columns import GroupDecider, ShipColumns
from shiprules.ontology.conditions.condition import AnyOf, Condition
from shiprules.ontology.deferred import Deferred
from shiprules.ontology.graph.nodes import Fate
from shiprules.ontology.ships.ship import NO_FACTS, Ship
from shiprules.ontology.ships.ship_sets import ShipSet, places_in_sets
from shiprules.reasoning.answers import Verdict
from shiprules.reasoning.applicability.verdict import Judge
from shiprules.reasoning.lookups import Root, roots_within
from shiprules.reasoning.reports.document_verdict import (
    CAVEAT_MEANINGS,
    CAVEAT_WORDS,
    Ruling,
    is_deleted,
    latest_title,
    ruling_for,
)
from shiprules.reasoning.reports.ship_summary import society_notes
from shiprules.reasoning.snapshot import Snapshot

_OUT_OF_SCOPE = Ruling(verdict=Verdict.DOES_NOT_APPLY)


@dataclass(frozen=True, kw_only=True)
class FleetLine:
    citation: str
    series: str
    series_name: str | None
    title: str | None
    deleted: bool
    differs: bool
    """The ships do not all have the same verdict and revision."""
    rulings: tuple[Ruling, ...]
    """Each that occurs, once."""
    ruling_of_ship: tuple[int, ...] = Deferred()  # type: ignore[assignment]
    """For each ship, a place in `rulings`."""

    @property
    def cells(self) -> list[Ruling]:
        """One for each ship."""
        return [self.rulings[place] for place in self.ruling_of_ship]


@dataclass(frozen=True, kw_only=True)
class FleetTable:
    ships: tuple[Ship, ...]
    lines: tuple[FleetLine, ...]
    """By series. What applies to none of the ships is left out."""
    same: int
    """How many apply to every ship in the same revision."""
    undecided_alike: int
    """How many are undecided for every ship in the same way."""
    notes: tuple[str, ...]

    @property
    def names(self) -> list[str]:
        """A ship without a name goes by its place in the list."""
        return [ship.name or f"Ship {number}" for number, ship in enumerate(self.ships, 1)]

    def table(self) -> Iterator[list[str | None]]:
        """A header, then a row for each line."""
        yield ["Resolution or Part", "Series", "Title", *self.names]
        for line in self.lines:
            words = [ruling.in_words() for ruling in line.rulings]
            yield [line.citation, line.series, line.title, *(words[place] for place in line.ruling_of_ship)]

    def key(self) -> Iterator[list[str]]:
        """A header, then what a reader of the table must know."""
        yield ["Item", "Meaning"]
        yield from ([CAVEAT_WORDS[code], meaning] for code, meaning in CAVEAT_MEANINGS.items())
        yield [
            "Alike",
            f"{self.same} apply to every ship alike, and {self.undecided_alike} are undecided for all.",
        ]
        yield from (["Note", note] for note in self.notes)


def fleet_table(
    snapshot: Snapshot, ships: Sequence[Ship], within: Within | None, all_lines: bool
) -> FleetTable:
    columns, lines, alike = ShipColumns(ships), [], []
    # Many lines divide the ships alike, and then share one sequence.
    spread = cache(partial(places_in_sets, count=len(ships)))
    for root in roots_within(snapshot, within, for_ships=True):
        rulings = _rulings(root, columns)
        if all(ruling.verdict is Verdict.DOES_NOT_APPLY for ruling in rulings):
            continue
        line = _line(root, tuple(rulings), spread(tuple(rulings.values())))
        if not line.differs:
            alike.append(line.rulings[0].verdict)
        if line.differs or all_lines:
            lines.append(line)
    by_society = {ship.society: ship for ship in ships}
    return FleetTable(
        ships=tuple(ships),
        lines=tuple(lines),
        same=alike.count(Verdict.APPLIES),
        undecided_alike=len(alike) - alike.count(Verdict.APPLIES),
        notes=tuple(note for ship in by_society.values() for note in society_notes(snapshot, ship)),
    )


def _rulings(root: Root, columns: ShipColumns) -> dict[Ruling, ShipSet]:
    """The ships that answer a verdict's questions alike get that verdict together."""
    graph, outside = root.graph, 0
    # The dates of a ship that is outside the scope of every revision do not matter.
    if scopes := _scopes_throughout(root):
        outside = columns.sure(AnyOf(scopes)).failing
    rulings = {_OUT_OF_SCOPE: outside} if outside else {}
    has_options = any(step.amendment.option for step in graph.steps)
    for chosen, ships in (columns.by_value("opt_in") if has_options else {(): columns.everyone}).items():
        waiting, shared_facts = ships & ~outside, Ship(opt_in=chosen) if chosen else NO_FACTS
        while waiting:
            group = GroupDecider(columns, waiting, shared_facts)
            ruling = ruling_for(Judge(graph, group), root.provision)
            rulings[ruling] = rulings.get(ruling, 0) | group.ships
            waiting ^= group.ships
    return rulings


def _line(root: Root, rulings: tuple[Ruling, ...], places: Sequence[int]) -> FleetLine:
    graph, series = root.graph, series_name(root.graph.part)
    return FleetLine(
        citation=str(graph.part),
        series=series,
        series_name=subject_of(series),
        title=latest_title(root),
        deleted=is_deleted(graph),
        differs=len({ruling.outcome() for ruling in rulings}) > 1,
        rulings=rulings,
        ruling_of_ship=partial(tuple, places),  # type: ignore[arg-type]  # a tuple takes eight times the room
    )


def _scopes_throughout(root: Root) -> tuple[Condition, ...]:
    """Its scopes; but none, unless its whole life is on record and has a scope."""
    provision, first = root.provision, root.provision.identity.step
    fates = {boundary.fate for boundary in (provision.beginning, provision.ending) if boundary}
    if first in provision.scopes and provision.known_from <= first and fates <= {Fate.REMOVED}:
        return tuple(scope.condition for scope in provision.scopes.values())
    return ()
