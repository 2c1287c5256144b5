"""Search, and the checking of citations."""

from typing import Any

import graphene
from graphene import ID, Boolean, Float, Int, String
from graphql import GraphQLResolveInfo

from shiprules.graphql.types.applicability import Caveat, Verdict
from shiprules.graphql.types.connections import Window, connection_of, paged
from shiprules.graphql.types.inputs import (
    Date,
    Reason,
    ShipInput,
    argument,
    enum_of,
    many,
    maybe,
    missing_field,
    need,
    on_argument,
    rulebook_of,
    within_argument,
    written_on_argument,
)
from shiprules.graphql.types.notices import Finding
from shiprules.reasoning.references import check_text

CitationState = enum_of(
    check_text.CitationState,
    "What has become of a citation.",
    CURRENT="No notice on record has changed its number or its words.",
    REWORDED="The same number, with other words.",
    UNDECIDED="One of the ship's dates is missing.",
    NOT_ON_RECORD="The record does not say.",
)


class Highlight(graphene.ObjectType):
    """Where the words of a search stand in a field of a hit."""

    field = need(String, "title, summary, excerpt or relation.")
    start = need(Int, "The offset of the first character.")
    end = need(Int, "The offset after the last.")


class CalculatorHit(graphene.ObjectType):
    """A calculator that works out a provision which a search found."""

    id = need(ID, "Its name, as `calculator` takes it.")
    title = need(String, "What it works out.")
    highlights = many(Highlight, "The words of the search in its title.")


class Inquiry(graphene.ObjectType):
    """How a typed question is read."""

    citations = many(String, "Those that it names, in canonical form.")
    words = need(String, "What is left to search for.")
    on = maybe(Date, "The day that it asks about.")
    asks_who_cites = need(Boolean, "As in `who cites UR S11`.")
    readings = many(String, "What had to be assumed.")


class SearchHit(graphene.ObjectType):
    """A provision that holds the words, or answers the question."""

    provision_id = need(ID, "Its lasting identity.")
    citation = need(String, "Its number on the day, or for the ship.")
    title = maybe(String, "Its heading.")
    headings = many(String, "The titles above it, outermost first.")
    summary = maybe(String, "One line that is not the publisher's.")
    excerpt = maybe(String, "From the loaded wording.")
    score = need(Float, "Higher is better. It compares hits of one search only.")
    verdict = maybe(Verdict, "Only in a search for a ship.")
    left_out = many(String, "Only in a partial match: the words that the search had to do without.")
    highlights = many(Highlight, "Where the words stand.")
    calculators = many(CalculatorHit, "Those that work out this provision.")
    relation = maybe(String, "Why it answers a question about a citation, such as `Cites IACS UR S11`.")
    caveat = maybe(String, "Where it is deleted, or its words are not in force or were not surely read.")
    is_deleted = need(Boolean, "It belongs to a resolution that is deleted.")
    on = maybe(Date, "Where its words are not those in force: a day on which they are.")
    missing = missing_field("Names of ShipInput fields that would settle the verdict.")


class CheckedCitation(graphene.ObjectType):
    """A citation in a text, and its state."""

    start = need(Int, "The offset of its first character.")
    end = need(Int, "The offset after its last.")
    written = need(String, "As the text has it.")
    citation = need(String, "In canonical form.")
    state = need(CitationState, "What has become of it.")
    stale = need(Boolean, "False only for CURRENT and NOT_ON_RECORD.")
    target = maybe(String, "Its number now.")
    reworded = need(Boolean, "It, or something within it, has other words now.")
    candidates = many(String, "What an ambiguous citation may mean, or what replaced a deleted resolution.")
    missing = missing_field("Names of ShipInput fields that would settle it.")
    revision = maybe(String, "The revision of an IACS resolution that it names.")
    doubt = maybe(String, "Why the words may not mean this citation. What is in doubt is never rewritten.")
    caveats = many(Caveat, "Instructions of notices that name it and were not understood.")
    reasons = many(Reason, "Why.")


class ForeignCitation(graphene.ObjectType):
    """A citation of rules that are not on record. It is neither checked nor corrected."""

    start = need(Int, "The offset of its first character.")
    end = need(Int, "The offset after its last.")
    written = need(String, "As the text has it.")
    publisher = need(String, "The society or the rule book, as far as the text tells.")


def _search(_: None, info: GraphQLResolveInfo, window: Window, **arguments: Any) -> Any:
    hits = rulebook_of(info).search(limit=window.end + 1, **arguments)
    more = len(hits) > window.end
    return window.page(hits[window.start : window.end], None if more else len(hits), more)


def _text_arguments() -> dict[str, graphene.Argument]:
    return {
        "text": argument(String, "Your text.", required=True),
        "written_on": written_on_argument(),
        "on": on_argument(),
        "ship": argument(ShipInput, "The ship to check it for, in place of a day."),
        "context": argument(String, "The citation of the place where the text stands."),
    }


class SearchQuery(graphene.ObjectType):
    search = paged(
        connection_of(SearchHit),
        "Provisions that hold all the words, or that answer a question about a citation or a ship, best first.",
        _search,
        words=argument(String, "Words or a question. Quotes keep a phrase together.", required=True),
        on=on_argument(),
        ship=argument(ShipInput, "In place of a day: this ship's versions, less what does not apply."),
        partial=argument(Boolean, "Where nothing holds all the words, give what holds the most."),
        within=within_argument(),
    )
    inquiry = need(
        Inquiry,
        "How `search` reads a question, and what it assumes.",
        args={"text": argument(String, "The question.", required=True)},
        resolver=lambda _, info, text: rulebook_of(info).inquiry(text),
    )
    check = paged(
        connection_of(CheckedCitation),
        "Every citation in a text, with its state.",
        lambda _, info, window, **arguments: window.of(rulebook_of(info).check(**arguments)),
        **_text_arguments(),
    )
    foreign_citations = paged(
        connection_of(ForeignCitation),
        "What `check` leaves out: the citations of rules that are not on record, such as DNV's.",
        lambda _, info, window, **arguments: window.of(rulebook_of(info).foreign_citations(**arguments)),
        **{name: each for name, each in _text_arguments().items() if name in ("text", "context")},
    )
    fix = need(
        String,
        "The text with its renumbered citations corrected, each in its own style.",
        args=_text_arguments(),
        resolver=lambda _, info, **arguments: rulebook_of(info).fix(**arguments),
    )
    check_rules = paged(
        connection_of(Finding),
        "Stale citations in the rules themselves.",
        lambda _, info, window, **arguments: window.of(rulebook_of(info).check_rules(**arguments)),
        within=within_argument(),
        on=on_argument(),
    )
