"""A ship, two sides, a fleet and the record itself, each with a line for a resolution or Part."""

from typing import Any

import graphene
from graphene import ID, Boolean, Int, List, NonNull, String
from graphql import GraphQLResolveInfo

from shiprules.graphql.types.applicability import Caveat, Option, Verdict
from shiprules.graphql.types.connections import Window, connection_of, paged
from shiprules.graphql.types.history import Side, standpoint_of
from shiprules.graphql.types.inputs import (
    ShipInput,
    argument,
    enum_of,
    many,
    maybe,
    missing_field,
    need,
    rulebook_of,
    ship_argument,
)
from shiprules.graphql.types.reports import MissingFact, calculators_field, series_argument
from shiprules.reasoning.reports import rule_changes

RuleChangeKind = enum_of(
    rule_changes.RuleChangeKind,
    "How a resolution or Part differs between the two sides.",
    REVISED="It applies to both, in different revisions.",
    NEW="It applies only to the second.",
    GONE="It applies only to the first.",
    UNDECIDED="It may differ: one side is undecided, or not on record.",
)


class _RulingFields:
    verdict = need(Verdict, "Whether it applies as a whole; for a day, whether it is in force.")
    revision = maybe(
        String, "Such as Rev.3; for a Part, amended 2018-07-01. Null if it is open, or does not apply."
    )
    candidates = many(
        String, "The revisions that are still possible, oldest first; none stands for no revision."
    )
    amendment_ids = many(ID, "The revision; for a Part, each amendment that surely binds.")
    caveats = many(Caveat, "What the verdict rests on besides the publisher's word.")
    missing = missing_field("Names of ShipInput fields that could change the verdict.")


class _SeriesFields:
    series = need(String, "Such as UR S or NK Rules. The argument within takes it.")
    series_name = maybe(String, "Such as Strength of ships.")


class _DocumentFields:
    citation = need(String, "The resolution or Part.")
    title = maybe(String, "Its title.")
    deleted = need(Boolean, "The publisher has deleted it. It may still bind a ship from before then.")


class Ruling(_RulingFields, graphene.ObjectType):
    """The verdict on a resolution or Part as a whole. A clause within it may have a scope of its own."""


class RuleLine(_DocumentFields, _SeriesFields, _RulingFields, graphene.ObjectType):
    """One resolution or Part in a ship's summary."""

    summary = maybe(String, "One line that is not the publisher's.")
    why = need(String, "The deciding reason.")
    calculators = calculators_field("The calculators that it has for this ship.")


class ShipSummary(graphene.ObjectType):
    """A ship's rule book in short."""

    lines = paged(
        connection_of(RuleLine),
        "By series.",
        lambda summary, _, window, verdict=None: window.of(
            [line for line in summary.lines if verdict in (None, line.verdict)]
        ),
        verdict=argument(Verdict, "Only those with this verdict."),
    )
    count = need(
        Int,
        "How many lines have a verdict.",
        verdict=argument(Verdict, "The verdict.", required=True),
        resolver=lambda summary, _, verdict: summary.count(verdict),
    )
    missing = many(MissingFact, "The fact that settles most comes first. Its numbers count lines.")
    options = many(Option, "Every amendment that the ship may take up.")
    notes = many(String, "What the record lacks for this ship, and what was assumed.")


class RuleChange(_DocumentFields, _SeriesFields, graphene.ObjectType):
    """One resolution or Part that differs."""

    kind = need(RuleChangeKind, "How it differs.")
    before = need(Ruling, "For the first side.")
    after = need(Ruling, "For the second side.")
    why = need(String, "Why one ship is not under it, or is undecided. Otherwise empty.")
    successors = many(String, "What took its place, if it has been deleted.")


class RuleChanges(graphene.ObjectType):
    """Two ships or days, compared by resolution and Part."""

    changes = paged(
        connection_of(RuleChange),
        "By series.",
        lambda found, _, window, kind=None: window.of([c for c in found.changes if kind in (None, c.kind)]),
        kind=argument(RuleChangeKind, "Only those of this kind."),
    )
    same = need(Int, "How many apply to both sides in the same revision.")
    undecided_alike = need(Int, "How many are undecided for both sides in the same way. They may differ too.")


class FleetLine(_DocumentFields, _SeriesFields, graphene.ObjectType):
    """One resolution or Part, for every ship of a fleet."""

    differs = need(Boolean, "The ships do not all have the same verdict and revision.")
    cells = many(Ruling, "One for each ship.")
    rulings = many(Ruling, "Each that occurs, once. With rulingOfShip, it is shorter than cells.")
    ruling_of_ship = many(Int, "For each ship, a place in rulings, from 0.")


class FleetTable(graphene.ObjectType):
    """Resolutions and Parts down, ships across."""

    names = many(String, "The ships' names. One without a name goes by its place.")
    lines = paged(
        connection_of(FleetLine),
        "By series. What applies to none of the ships is left out.",
        lambda table, _, window: window.of(table.lines),
    )
    same = need(Int, "How many apply to every ship in the same revision.")
    undecided_alike = need(Int, "How many are undecided for every ship in the same way.")
    notes = many(String, "What the record lacks for these ships.")


class RecordedDocument(_DocumentFields, graphene.ObjectType):
    """A resolution or Part that is on record."""

    summary = maybe(String, "One line that is not the publisher's.")
    revision = maybe(String, "The newest on record; null for a Part.")
    dated = maybe(String, "When that was adopted, or a Part last amended, as precisely as is known.")


class RecordedSeries(_SeriesFields, graphene.ObjectType):
    """A series of resolutions, or a society's book."""

    publisher = need(String, "Who issues it.")
    live = need(Int, "How many of its documents have not been deleted.")
    documents = paged(
        connection_of(RecordedDocument), "By number.", lambda series, _, window: window.of(series.documents)
    )


def _rule_changes(
    _: None, info: GraphQLResolveInfo, old: Any, new: Any = None, within: str | None = None
) -> Any:
    return rulebook_of(info).rule_changes(standpoint_of(old), standpoint_of(new), within)


def _on_record(_: None, info: GraphQLResolveInfo, window: Window, within: str | None = None) -> Any:
    return window.of(rulebook_of(info).on_record(within))


class SummaryQuery(graphene.ObjectType):
    ship_summary = need(
        ShipSummary,
        "A line for each resolution and Part, with the ship's revision.",
        ship=ship_argument(),
        within=series_argument(),
        resolver=lambda _, info, **arguments: rulebook_of(info).ship_summary(**arguments),
    )
    rule_changes = need(
        RuleChanges,
        "The resolutions and Parts that differ between two ships or two days.",
        old=argument(Side, "The first side.", required=True),
        new=argument(Side, "The second side; today if left out."),
        within=series_argument(),
        resolver=_rule_changes,
    )
    fleet_table = need(
        FleetTable,
        "Each ship's revision of each resolution and Part.",
        ships=argument(List(NonNull(ShipInput)), "The ships.", required=True),
        within=series_argument(),
        all_lines=argument(Boolean, "Also the lines on which the ships do not differ.", default_value=False),
        resolver=lambda _, info, **arguments: rulebook_of(info).fleet_table(**arguments),
    )
    on_record = paged(
        connection_of(RecordedSeries),
        "What is on record, by publisher and series.",
        _on_record,
        within=series_argument(),
    )
