"""One ship's rule book in short: a line for each resolution or Part."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from shiprules.citations import Citation, society_of
from shiprules.citations.series import Within, series_name, subject_of
from shiprules.citations.societies import SOCIETY_WORDS, Society
from shiprules.ontology.conditions.evaluate import Decider
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Option, Verdict
from shiprules.reasoning.applicability.verdict import POSSIBLE, Judge
from shiprules.reasoning.fuller_revision import title_of
from shiprules.reasoning.lookups import Root, roots_within
from shiprules.reasoning.reports.document_verdict import Ruling, is_deleted, ruling_for
from shiprules.reasoning.reports.ship_rules import MissingFact, deciding_reason, options_on, ranked_facts
from shiprules.reasoning.snapshot import Snapshot

CalculatorsIn = Callable[[Citation], tuple[str, ...]]
"""Gives the ids of the calculators that a Part has for the ship."""


@dataclass(frozen=True, kw_only=True)
class RuleLine(Ruling):
    citation: str
    series: str
    """Such as "UR S" or "NK Rules"."""
    series_name: str | None
    """Such as "Strength of ships"."""
    title: str | None
    summary: str | None
    why: str
    deleted: bool
    """The publisher has deleted it. It may still bind a ship from before then."""
    calculator_ids: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class ShipSummary:
    ship: Ship
    lines: tuple[RuleLine, ...]
    """Of every verdict, by series."""
    missing: tuple[MissingFact, ...]
    """The fact that settles most comes first. Its numbers count lines."""
    options: tuple[Option, ...]
    notes: tuple[str, ...]
    """What the record lacks for this ship, and what was assumed."""

    def count(self, verdict: Verdict) -> int:
        return sum(line.verdict == verdict for line in self.lines)


def ship_summary(
    snapshot: Snapshot, ship: Ship, within: Within | None, calculators_in: CalculatorsIn | None
) -> ShipSummary:
    lines, by_today, decider = [], False, Decider(ship)
    options: dict[str, Option] = {}
    for root in roots_within(snapshot, within, for_ships=True):
        judge = Judge(root.graph, decider)
        lines.append(line := _line(root, judge, calculators_in))
        options |= {option.amendment.id: option for option in options_on(judge, root.provision)}
        by_today |= judge.view.surveyed_today and line.verdict is not Verdict.DOES_NOT_APPLY
    notes = list(society_notes(snapshot, ship))
    if by_today:
        notes.append("No survey date is given, so survey requirements are those for a survey today.")
    return ShipSummary(
        ship=ship,
        lines=tuple(lines),
        missing=ranked_facts([line.missing for line in lines]),
        options=tuple(options.values()),
        notes=tuple(notes),
    )


def _line(root: Root, judge: Judge, calculators_in: CalculatorsIn | None) -> RuleLine:
    part, ruling = root.graph.part, ruling_for(judge, root.provision)
    relevant = ruling.verdict in POSSIBLE
    return RuleLine(
        **vars(ruling),
        citation=str(part),
        series=series_name(part),
        series_name=subject_of(series_name(part)),
        title=title_of(judge.view, root.provision),
        summary=judge.view.wording(root.provision).summary,
        why=deciding_reason(judge, root.provision),
        deleted=is_deleted(root.graph),
        calculator_ids=calculators_in(part) if calculators_in and relevant else (),
    )


def society_notes(snapshot: Snapshot, ship: Ship) -> Iterator[str]:
    if ship.society is None:
        yield "No society is given. A society's own rules may ask for more than IACS does."
    elif ship.society is Society.OTHER:
        yield "The ship's society is not a member of IACS, so IACS's resolutions may not be in its rules."
    else:
        name = SOCIETY_WORDS[ship.society].partition(",")[0]
        if any(society_of(part) is ship.society for part in snapshot.reader.parts()):
            yield f"Only some of the rules of {name} are on record. The rest may ask for more."
        else:
            yield f"None of the rules of {name} are on record. They may ask for more than IACS does."
