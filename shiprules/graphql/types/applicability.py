"""Which version applies to a ship."""

import graphene
from graphene import String

from shiprules.graphql.types.inputs import (
    ContractInput,
    Date,
    Reason,
    argument,
    citation_argument,
    enum_of,
    many,
    maybe,
    missing_field,
    need,
    rulebook_of,
    ship_argument,
    written_on_argument,
)
from shiprules.graphql.types.notices import Amendment, OptionCondition, latest_notice_field
from shiprules.graphql.types.provisions import Offer, Version
from shiprules.graphql.types.resolution import cited_revision_field
from shiprules.reasoning import answers

Verdict = enum_of(
    answers.Verdict,
    "Whether a provision applies to a ship.",
    UNKNOWN="A fact is missing, or the record conflicts.",
    NOT_ON_RECORD="The record does not say. This is not the same as not applicable.",
)


CaveatCode = enum_of(
    answers.CaveatCode,
    "What a verdict rests on besides the publisher's word.",
    PRESUMED="The publisher does not say in full which ships the revision binds.",
    IF_FITTED="It concerns equipment or a feature that the ship may lack.",
    SCOPE_NOT_CHECKED="Nobody has recorded which ships it is for.",
    UNREAD="A notice holds an instruction on this clause that was not understood.",
)


class Caveat(graphene.ObjectType):
    """A verdict rests on less than the publisher's word. Show it beside the verdict."""

    code = need(CaveatCode, "Its kind.")
    text = need(String, "In words.")


class Option(graphene.ObjectType):
    """An amendment that does not bind a ship, but that the ship may take up through optIn."""

    amendment = need(Amendment, "The amendment.")
    condition = need(OptionCondition, "On what terms.")


class Applicability(graphene.ObjectType):
    """What a provision means for one ship."""

    citation = need(String, "The citation asked about, in canonical form.")
    verdict = need(Verdict, "Whether it applies.")
    version = maybe(
        Version,
        "What the ship's dates select, whatever the scope says. Null if none exists for it, or a date is missing.",
    )
    amendments = many(
        Amendment, "The amendments to this provision that bind this ship. version is that of the newest."
    )
    options = many(Option, "Later amendments that this ship may take up.")
    missing = missing_field("Names of ShipInput fields that could change the verdict.")
    caveats = many(Caveat, "What the verdict rests on besides the publisher's word.")
    title = maybe(String, "Its heading; another revision's, if the ship's is not on record.")
    part_title = maybe(String, "The title of its resolution or Part.")
    revision = maybe(String, "The resolution's revision that the ship's dates select, where they settle it.")
    cited_revision = cited_revision_field()
    offer = maybe(Offer, "Another revision, of which more is on record than of the ship's.")
    reasons = many(Reason, "Why. Those that decide it come first.")
    latest_notice = latest_notice_field()


class ContractDate(graphene.ObjectType):
    """The date of contract for construction."""

    date = need(Date, "The date whose rules govern the ship.")
    alteration_date = maybe(Date, "The date whose rules govern a design alteration, where there is one.")
    reasons = many(Reason, "Why.")


class ApplicabilityQuery(graphene.ObjectType):
    applicability = need(
        Applicability,
        "The citation is read in the numbering of writtenOn; without it, as its latest holder.",
        citation=citation_argument(),
        ship=ship_argument(),
        written_on=written_on_argument(),
        resolver=lambda _, info, **arguments: rulebook_of(info).applicability(**arguments),
    )
    applicability_of = need(
        Applicability,
        "The same, for a provision given by its lasting id.",
        provision_id=argument(graphene.ID, "The provision's id.", required=True),
        ship=ship_argument(),
        resolver=lambda _, info, **arguments: rulebook_of(info).applicability_of(**arguments),
    )
    contract_date = need(
        ContractDate,
        "The date of contract for construction under IACS PR 29.",
        contract=argument(ContractInput, "The contract's history.", required=True),
        resolver=lambda _, info, contract: rulebook_of(info).contract_date(contract),
    )
