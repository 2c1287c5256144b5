"""Which ships a revision or a deletion binds, where IACS does not say so in full. docs/record/iacs.md has the table."""

from datetime import date, timedelta
from typing import NamedTuple

from shiprules.dates import date_in_words
from shiprules.loaders.publishers.iacs.facts import DeletionFacts, ResolutionFacts, RevisionFacts
from shiprules.ontology.conditions.algebra import all_of, any_of
from shiprules.ontology.conditions.condition import NEVER, AllOf, Condition, FactTest, Unknown
from shiprules.ontology.pack.revisions import revision_in_words
from shiprules.ontology.partial_date import PartialDate


class Start(NamedTuple):
    """The fields of an amendment that say whom it binds."""

    binds: Condition
    presumption: str | None = None
    presumed_for: Condition | None = None
    placed: bool = False


def revision_starts(facts: ResolutionFacts) -> dict[str, Start]:
    """The revisions come oldest first."""
    starts: dict[str, Start] = {}
    before: str | None = None
    adopted_since: date | None = None
    for label, revision in facts.revisions.items():
        if revision.withdrawn:
            starts[label] = Start(NEVER, placed=True)
            continue
        if stated := _stated(revision_in_words(label), revision, facts):
            starts[label] = stated
        elif revision.editorial and before:
            starts[label] = starts[before]
        elif revision.adopted:
            starts[label] = _after_adoption(label, before, PartialDate.read(revision.adopted), _event(facts))
        else:
            doubt = Unknown(f"the document gives no date for {revision_in_words(label)}")
            since = [FactTest(_event(facts), ">=", adopted_since)] if adopted_since else []
            starts[label] = Start(all_of([*since, doubt]), placed=True)
        before = label
        adopted_since = PartialDate.read(revision.adopted).first_day if revision.adopted else adopted_since
    return {
        label: _closed(start, facts.revisions[label].scope or facts.scope) for label, start in starts.items()
    }


def _closed(start: Start, scope: Condition | None) -> Start:
    """Past the end of a window of dates, a ship is under no revision at all."""
    limits = scope.parts if isinstance(scope, AllOf) else (scope,)
    ends = [
        limit
        for limit in limits
        if isinstance(limit, FactTest) and limit.test in ("<", "<=") and isinstance(limit.value, date)
    ]
    return start._replace(binds=all_of([start.binds, *ends])) if ends else start


def deletion_start(deletion: DeletionFacts, facts: ResolutionFacts) -> Start:
    if stated := _stated("the deletion", deletion, facts):
        return stated
    if not (known := deletion.adopted or deletion.not_after):
        return Start(Unknown("it has been deleted, and the document does not say when"))
    day, event = PartialDate.read(known), _event(facts)
    when = day.in_words() if deletion.adopted else f"{day.in_words()} or before"
    since = day.last_day + timedelta(days=1)
    doubt = Unknown(f"it was deleted ({when}), and IACS does not say whether that frees earlier ships")
    presumption = (
        f"IACS gives no implementation date for the deletion ({when}); a society may have kept it longer."
    )
    recent = FactTest(event, "<", _year_after(day))
    return Start(any_of([FactTest(event, ">=", since), doubt]), presumption, recent, placed=True)


def _stated(name: str, dated: RevisionFacts | DeletionFacts, facts: ResolutionFacts) -> Start | None:
    if dated.binds is not None:
        return Start(dated.binds)
    if (day := dated.bare_date) is None:
        return None
    lead = f"IACS dates {name} from {date_in_words(day)}, and names no event."
    contracted_before = FactTest("contract_date", "<", day)
    if facts.subject == "survey":
        surveyed = FactTest("survey_date", ">=", day)
        return Start(surveyed, f"{lead} The survey date is used.", all_of([contracted_before, surveyed]))
    # The contract date answers where the keel date is not given, since the keel nearly always follows it.
    built = any_of([FactTest("keel_laid_date", ">=", day), FactTest("contract_date", ">=", day)])
    straddles = all_of([contracted_before, FactTest("delivery_date", ">=", day)])
    return Start(built, f"{lead} The keel-laying date is used.", straddles)


def _after_adoption(label: str, before: str | None, adopted: PartialDate, event: str) -> Start:
    """IACS's members take a resolution into their rules within a year of its adoption."""
    lead = f"IACS gives no implementation date for {revision_in_words(label)} (adopted {adopted.in_words()})"
    choice = f"{revision_in_words(before)} or {label}" if before else "it"
    doubt = Unknown(
        f"{lead}, and societies have a year to take it up: ask the society whether {choice} applies"
    )
    within_year = all_of([FactTest(event, ">=", adopted.first_day), doubt])
    binds = any_of([FactTest(event, ">=", _year_after(adopted)), within_year])
    return Start(binds, f"{lead}. It is presumed to apply within a year of that.", placed=True)


def _year_after(adopted: PartialDate) -> date:
    """The first day that is more than a year after the last on which it can have been adopted."""
    following = adopted.last_day + timedelta(days=1)
    return following.replace(year=following.year + 1, day=1) + timedelta(days=following.day - 1)


def _event(facts: ResolutionFacts) -> str:
    return "survey_date" if facts.subject == "survey" else "contract_date"
