"""A ship's rule book, an amendment's impact, and a fleet."""

from typing import Any

import graphene
from graphene import ID, Boolean, Int, List, NonNull, String
from graphql import GraphQLResolveInfo

from shiprules.graphql.types.applicability import Caveat, Option, Verdict
from shiprules.graphql.types.calculators import Calculator
from shiprules.graphql.types.connections import Window, connection_of, paged
from shiprules.graphql.types.inputs import (
    Date,
    ShipInput,
    argument,
    enum_of,
    field_names,
    many,
    maybe,
    missing_field,
    need,
    rulebook_of,
    ship_argument,
)
from shiprules.graphql.types.notices import latest_notice_field
from shiprules.graphql.types.provisions import Correspondence
from shiprules.reasoning.reports import fleet

Binding = enum_of(
    fleet.Binding,
    "What an amendment means for a ship, by its dates and by the scope of what is changed.",
    OPTIONAL="It does not bind the ship, but the ship may take it up.",
    UNDECIDED="A fact is missing, or the amendment's condition was not understood.",
)


def series_argument() -> graphene.Argument:
    return argument(
        String, "Only this series (UR S, UI, IACS, NK Rules), or this citation and what is within it."
    )


def calculators_field(description: str) -> graphene.Field:
    return many(
        Calculator,
        description,
        resolver=lambda answer, info: map(rulebook_of(info).calculator, answer.calculator_ids),
    )


class RuleEntry(graphene.ObjectType):
    """One provision in a ship's rule book."""

    provision_id = need(ID, "Its lasting identity; applicabilityOf takes it, and gives the full reasons.")
    citation = need(String, "As numbered for this ship.")
    depth = need(Int, "1 for a Part, 2 for what stands directly in it, and so on.")
    title = maybe(String, "Its heading.")
    summary = maybe(String, "One line that is not the publisher's.")
    verdict = need(Verdict, "Whether it applies.")
    absence = maybe(
        String, "deleted or not yet added, if the ship's rules lack it; its number may then be another's."
    )
    waits_within = need(Boolean, "Its verdict is UNKNOWN only because something within it waits for a date.")
    why = maybe(
        String, "The deciding reason, unless it applies or the provision that holds it has the same one."
    )
    missing = missing_field("Names of ShipInput fields that could change the verdict.")
    amendment_id = maybe(ID, "The amendment that made the ship's version.")
    effective_from = maybe(Date, "When that version took effect.")
    revision = maybe(String, "The ship's revision, of a document that is reissued whole.")
    caveats = many(Caveat, "What the verdict rests on besides the publisher's word.")
    options = many(Option, "Later amendments to it that the ship may take up.")
    guidance = many(Correspondence, "Its own rows in the correspondence table that the ship is under.")
    calculators = calculators_field("The calculators of the ship's version.")


def _entries(part: Any, _: GraphQLResolveInfo, window: Window, verdict: Any = None) -> Any:
    return window.of([entry for entry in part.entries if verdict in (None, entry.verdict)])


class PartRules(graphene.ObjectType):
    """One Part of a ship's rule book."""

    citation = need(String, "The Part.")
    title = maybe(String, "Its title.")
    entries = paged(
        connection_of(RuleEntry),
        "Its provisions on record, in reading order.",
        _entries,
        verdict=argument(Verdict, "Only those with this verdict."),
    )
    latest_notice = latest_notice_field()
    extent = need(String, "How far the record goes, in words.")


class MissingFact(graphene.ObjectType):
    """A fact that would settle some provisions."""

    fact = need(
        String, "The name of a ShipInput field.", resolver=lambda each, _: field_names([each.fact])[0]
    )
    clauses = need(Int, "The undecided provisions that wait for it.")
    alone = need(Int, "Those of them that wait for nothing else.")


class ShipRules(graphene.ObjectType):
    """A verdict on every provision on record, for one ship."""

    parts = many(PartRules, "By Part.")
    missing = many(MissingFact, "The fact that settles most comes first.")
    options = many(Option, "Every amendment that the ship may take up.")


class ImpactStep(graphene.ObjectType):
    """One link of a path. It reads as a sentence: subject, relation, target."""

    subject = need(String, "An amendment, a provision or a calculator.")
    relation = need(String, "Such as amends, cites, takes guidance from, computes.")
    target = need(String, "A provision.")


class ImpactPath(graphene.ObjectType):
    """Why an amendment reaches something."""

    reaches = need(String, "A citation, or a calculator's id.")
    steps = many(ImpactStep, "A shortest path, from the amendment onwards.")
    title = maybe(String, "Of the provision that it reaches.")


class Impact(graphene.ObjectType):
    """What an amendment reaches, in the numbering of its effective date."""

    changed = many(String, "What it adds, amends, deletes or moves; a move under both numbers.")
    dependent = many(
        String, "Provisions that cite a changed one, or take guidance from it, directly or through others."
    )
    calculators = calculators_field("The calculators of changed and dependent provisions.")
    paths = paged(
        connection_of(ImpactPath),
        "One for each dependent provision, then one for each calculator.",
        lambda impact, _, window: window.of(impact.paths),
    )


class FleetCell(graphene.ObjectType):
    """One ship and one amendment."""

    amendment_id = need(ID, "The amendment.")
    binding = need(Binding, "Whether it binds the ship.")
    why = need(String, "The reason.")
    missing = missing_field("Names of ShipInput fields that would settle it.")
    caveats = many(Caveat, "What the answer rests on besides the publisher's word.")


class FleetRow(graphene.ObjectType):
    """One ship of a fleet."""

    name = maybe(String, "The name that you gave it.", resolver=lambda row, _: row.ship.name)
    cells = many(FleetCell, "One for each amendment.")


def _fleet(
    _: None, info: GraphQLResolveInfo, window: Window, ships: list[Any], amendments: list[str] | None = None
) -> Any:
    rows = rulebook_of(info).fleet(ships[window.start : window.end], amendments).rows
    return window.page(rows, len(ships), window.end < len(ships))


class ReportQuery(graphene.ObjectType):
    ship_rules = need(
        ShipRules,
        "The ship's rule book.",
        ship=ship_argument(),
        within=series_argument(),
        resolver=lambda _, info, **arguments: rulebook_of(info).ship_rules(**arguments),
    )
    impact = need(
        Impact,
        "What an amendment changes, and what depends on that.",
        amendment=argument(
            ID, "A revision, amendment or notice, by name (UR S11 Rev.10) or id.", required=True
        ),
        resolver=lambda _, info, amendment: rulebook_of(info).impact(amendment),
    )
    fleet = paged(
        connection_of(FleetRow),
        "Ships by amendments.",
        _fleet,
        ships=argument(List(NonNull(ShipInput)), "The ships.", required=True),
        amendments=argument(List(NonNull(ID)), "Ids of amendments or notices; all on record if left out."),
    )
