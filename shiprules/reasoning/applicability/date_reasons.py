"""Which amendments or revisions a ship's dates select, in words."""

from collections.abc import Iterator

from shiprules.citations import document_name
from shiprules.dates import date_in_words
from shiprules.english import capitalised
from shiprules.ontology.conditions.condition import ALWAYS, NEVER
from shiprules.ontology.conditions.describe import ask_for, explain, ships_in_words
from shiprules.ontology.conditions.evaluate import decide, unread
from shiprules.ontology.graph.nodes import BASE, DELETED, FIRST_ISSUE, AmendmentNode, Fate, ProvisionNode
from shiprules.ontology.pack.records import ChangeKind, OptionCondition
from shiprules.ontology.pack.revisions import revision_in_words
from shiprules.ontology.reason import Reason, ReasonCode, background, deciding
from shiprules.ontology.ships.contract import date_of_contract
from shiprules.reasoning.applicability.verdict import Judge, Presence, missing_dates
from shiprules.reasoning.notices import issuer, when
from shiprules.reasoning.views import may_take_up, opts_in

_TERMS = {
    OptionCondition.ALLOWED: "The ship may choose it",
    OptionCondition.ON_OWNER_REQUEST: "The owner may ask for it",
}
_CODES = {True: ReasonCode.BOUND, False: ReasonCode.NOT_BOUND, None: ReasonCode.DATES_UNDECIDED}
_PRESENCE_CODES = {Presence.UNSETTLED: ReasonCode.AMBIGUOUS, Presence.NOT_ON_RECORD: ReasonCode.NOT_ON_RECORD}
# Past this many words, the ship's own facts say more than the whole condition does.
_SHORT_CONDITION = 16


def date_reasons(judge: Judge, provision: ProvisionNode) -> Iterator[Reason]:
    number, steps = str(judge.view.version(provision).citation), judge.live_steps(provision)
    reasons = list(_bindings(judge, provision))
    if not steps:
        reasons.append(deciding(ReasonCode.BOUND, "No amendment to it is on record: one version is known."))
    if (state := judge.state(provision)).why:
        reasons.append(deciding(_PRESENCE_CODES.get(state.presence, ReasonCode.CHANGED), state.why))
    if judge.view.surveyed_today and (today := judge.ship.survey_date):
        text = f"No survey date is given, so today's is used ({date_in_words(today)})."
        reasons.append(deciding(ReasonCode.ASSUMPTION, text))
    for step in steps:
        reasons += _options(judge, step)
        texts = *judge.graph.amendment(step).readings, *_change_readings(judge, provision, step)
        reasons += (background(ReasonCode.READING, text) for text in texts)
    reasons += _skipped_amendments(judge, provision)
    yield from (Reason(each.text, number, each.code, each.decides) for each in dict.fromkeys(reasons))
    if judge.ship.contract and steps:
        contract = date_of_contract(judge.ship.contract)
        yield from (
            background(ReasonCode.CONTRACT_DATE, each.text, each.citation) for each in contract.reasons
        )


def deciding_dates(judge: Judge, provision: ProvisionNode) -> Iterator[str]:
    """The sentences on which its version turns, without options and readings."""
    return (reason.text for reason in _bindings(judge, provision) if reason.decides)


def _bindings(judge: Judge, provision: ProvisionNode) -> Iterator[Reason]:
    if judge.graph.is_reissued:
        return _revisions(judge, provision)
    steps = judge.live_steps(provision)
    return (deciding(_CODES[judge.view.takes(step)], _amendment(judge, provision, step)) for step in steps)


def _amendment(judge: Judge, provision: ProvisionNode, step: int) -> str:
    amendment, taken = judge.graph.amendment(step), judge.view.takes(step)
    lead = f"{_effect(provision, step)} by {issuer(amendment)}"
    if amendment.binds == ALWAYS:
        return f"{lead}, for every ship ({when(amendment)})."
    if taken and not decide(amendment.binds, judge.ship).value:
        return f"{lead}, which this ship has taken up by choice."
    because, ships = explain(amendment.binds, judge.ship), _in_short(amendment)
    if taken is None:
        return f"{lead}, for {ships or 'some ships'}. {capitalised(because)}."
    if taken:
        return f"{lead}, for {ships}." if ships else f"{lead}, which binds this ship: {because}."
    return f"{lead}, but not for this ship: {because}."


def _in_short(amendment: AmendmentNode) -> str | None:
    ships = ships_in_words(amendment.binds)
    return ships if len(ships.split()) <= _SHORT_CONDITION and not unread(amendment.binds) else None


def _effect(provision: ProvisionNode, step: int) -> str:
    if provision.ending and provision.ending.step == step:
        return "Deleted" if provision.ending.fate is Fate.REMOVED else "Ended"
    if provision.identity.step == step:
        return "Added"
    before, after = provision.version_at(step), provision.version_at(step + 1)
    effects = ["reworded"] if after.reworded else ["changed in part"] if after.reworded_within else []
    if before.citation != after.citation:
        effects.append(f"renumbered from {before.citation} to {after.citation}")
    return capitalised(" and ".join(effects)) or "Renumbered in part"


def _revisions(judge: Judge, provision: ProvisionNode) -> Iterator[Reason]:
    """The ship's revision, those left open, and the first that it misses. The rest follow from these."""
    view, graph, ending = judge.view, judge.graph, provision.ending
    if ending and view.takes(ending.step):
        yield deciding(ReasonCode.BOUND, _revision(judge, provision, ending.step))
        return
    steps = [step for step in judge.live_steps(provision) if graph.amendment(step).binds != NEVER]
    taken = [step for step in steps if view.takes(step)]
    if taken and (own := view.revision_step()) is not None:
        yield deciding(ReasonCode.BOUND, _own_revision(judge, own))
    is_absent = judge.state(provision).presence is Presence.ABSENT
    open_steps = [] if is_absent else [step for step in steps if view.takes(step) is None]
    yield from (deciding(ReasonCode.DATES_UNDECIDED, text) for text in _open_revisions(judge, open_steps))
    after = max((*taken, *open_steps), default=BASE)
    if missed := [step for step in sorted(steps) if step > after and view.takes(step) is False]:
        text = _revision(judge, provision, missed[0])
        yield Reason(text, code=ReasonCode.NOT_BOUND, decides=after == BASE)


def _open_revisions(judge: Judge, steps: list[int]) -> Iterator[str]:
    """One request for the missing dates; if none is missing, what the publisher leaves open."""
    amendments = [judge.graph.amendment(step) for step in steps]
    if not (missing := missing_dates(judge.view, steps)):
        doubts = (each.binds for each in amendments if decide(each.binds, judge.ship).value is None)
        yield from (f"{capitalised(explain(binds, judge.ship))}." for binds in doubts)
        return
    if amendments[-1].label == DELETED:
        yield f"It has been deleted ({when(amendments.pop())}), but may still bind older ships."
    if len(amendments) > 1:
        which = f"which revision applies, from {_label(amendments[0])} to {_label(amendments[-1])}"
    else:
        which = f"whether {_label(amendments[0]) if amendments else 'it'} applies"
    yield f"To tell {which}, {ask_for(missing, judge.ship)}."


def _own_revision(judge: Judge, step: int) -> str:
    amendment = judge.graph.amendment(step)
    later = "" if judge.view.settled_revision() else " or a later revision"
    lead = f"This ship is under {_label(amendment)}{later}"
    if not decide(amendment.binds, judge.ship).value:
        return f"{lead}, by choice."
    return f"{lead}: {explain(amendment.binds, judge.ship)}."


def _revision(judge: Judge, provision: ProvisionNode, step: int) -> str:
    amendment = judge.graph.amendment(step)
    because, name = explain(amendment.binds, judge.ship), capitalised(_label(amendment))
    if judge.view.takes(step):
        how = f"({when(amendment)})" if amendment.label == DELETED else f"by {amendment.label}"
        return (
            f"Deleted {how}: {because}." if decide(amendment.binds, judge.ship).value else f"Deleted {how}."
        )
    if step == provision.identity.step and amendment.label != FIRST_ISSUE:
        name += ", which added it,"
    return f"{name} is not for this ship: {because}."


def _label(amendment: AmendmentNode) -> str:
    name = "the deletion" if amendment.label == DELETED else revision_in_words(amendment.label or FIRST_ISSUE)
    return f"{name} ({when(amendment)})" if amendment.placed and amendment.adopted else name


def _options(judge: Judge, step: int) -> Iterator[Reason]:
    amendment, ship = judge.graph.amendment(step), judge.ship
    if judge.view.takes(step):
        return
    name = document_name(amendment.id)
    if amendment.option and (allowed := may_take_up(amendment, judge.view.decider).value) is not False:
        proviso = (
            "" if allowed or not amendment.option_for else f", but {explain(amendment.option_for, ship)}"
        )
        yield background(
            ReasonCode.OPTION, f"{_TERMS[amendment.option]} all the same{proviso}: opt in to {name}."
        )
    elif opts_in(amendment, ship):
        text = f"Opting in to {name} changes nothing: its notice offers this ship no such choice."
        yield deciding(ReasonCode.OPTION, text)


def _change_readings(judge: Judge, provision: ProvisionNode, step: int) -> Iterator[str]:
    if not (edits := judge.graph.amendment(step).read_edits):
        return
    old = provision.version_at(step).citation if step > provision.identity.step else None
    ends = provision.ending and provision.ending.step == step
    new = None if ends else provision.version_at(step + 1).citation
    for edit in edits:
        number = new if edit.kind in (ChangeKind.ADDED, ChangeKind.AMENDED) else old
        if edit.reading and number and edit.citation.contains(number):
            yield edit.reading


def _skipped_amendments(judge: Judge, provision: ProvisionNode) -> Iterator[Reason]:
    """A later notice prints wording and numbers as earlier ones left them, bound or not."""
    view, graph = judge.view, judge.graph
    newest = view.version(provision).step
    if newest == BASE or not view.has(provision):
        return
    worded = view.wording_step(provision)
    for before, version in zip(provision.versions, provision.versions[1:], strict=False):
        shows = (version.reworded and version.step < worded) or before.citation != version.citation
        if shows and version.step < newest and view.takes(version.step) is False:
            later, earlier = (document_name(graph.amendment(step).id) for step in (newest, version.step))
            yield deciding(
                ReasonCode.WORDING,
                f"The ship is under {later} but not the earlier {earlier}. "
                "The wording and number shown are the later one's, and may include the earlier change.",
            )
