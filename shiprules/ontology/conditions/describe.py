"""Puts conditions, and how a ship meets them, into words."""

from collections.abc import Iterable
from functools import lru_cache

from shiprules.english import joined
from shiprules.ontology.conditions.condition import (
    ALWAYS,
    NEVER,
    AllOf,
    Condition,
    FactTest,
    Junction,
    Not,
    Unknown,
)
from shiprules.ontology.conditions.evaluate import decide, fact_of, implications_for, left_open, unread
from shiprules.ontology.conditions.phrases import qualifier, statement
from shiprules.ontology.ships.ship import FACTS, FLAG_FACTS, Ship, ShipType
from shiprules.ontology.ships.ship_types import plural

# A condition, and whether it is met or failed.
_Term = tuple[Condition, bool]


def fact_name(fact: str) -> str:
    return FACTS[fact].noun if fact in FACTS else fact.replace("_", " ")


def ask_for(facts: Iterable[str], ship: Ship | None = None) -> str:
    """Gives "give the ship's length and polar class, and say whether it is under SOLAS"."""
    wanted = list(facts)
    names = [fact_name(fact).removeprefix("ship ") for fact in wanted if fact not in FLAG_FACTS]
    flags = [FLAG_FACTS[fact].yes for fact in wanted if fact in FLAG_FACTS]
    if ship and ship.ship_type is ShipType.OTHER:
        names = ['type ("other" does not say which)' if name == "type" else name for name in names]
    requests = [f"give the ship's {joined(names)}"] if names else []
    if flags:
        questions = joined(f"whether it is {words}" for words in flags)
        requests.append(f"say {questions if names else questions.replace('it', 'the ship', 1)}")
    return ", and ".join(requests)


@lru_cache(maxsize=8192)
def ships_in_words(condition: Condition) -> str:
    """The short form: "ships contracted on or after 1 July 2018", "passenger ships and ro-ro cargo ships"."""
    if condition == ALWAYS:
        return "every ship"
    if not any(condition.comparisons()):
        causes = "; ".join(unread(condition))
        return f"not known: {causes}" if causes else "no ship"
    ways = _terms((condition, True), every=False)
    if len(ways) > 1 and all(
        isinstance(part, FactTest) and not _names_types((part, met)) for part, met in ways
    ):
        return f"ships {_narrowing((condition, True))}"
    sure = [way for way in ways if not any(map(_is_doubt, _terms(way, every=True)))]
    doubtful = [_doubtful_group(way) for way in ways if way not in sure]
    return "; and ".join([*map(_group, sure), *doubtful])


def _is_doubt(term: _Term) -> bool:
    return isinstance(term[0], Unknown)


def _doubtful_group(way: _Term) -> str:
    """Gives "perhaps ships contracted on or after 1 May 2010: IACS gives no implementation date"."""
    terms = _terms(way, every=True)
    causes = "; ".join(cause.rstrip(".") for term in terms if _is_doubt(term) for cause in unread(term[0]))
    known = [part if met else Not(part) for part, met in terms if not _is_doubt((part, met))]
    ships = _group((AllOf(tuple(known)), True)) if known else "other ships"
    return f"perhaps {ships}: {causes}"


def _group(way: _Term) -> str:
    terms = _terms(way, every=True)
    noun = "ships"
    for term in terms:
        if types := _names_types(term):
            noun = joined(map(plural, types))
            terms.remove(term)
            break
    limits = [_narrowing(term, nested=len(terms) > 1) for term in terms]
    return f"{noun} {', '.join(limits)}".strip()


def _names_types(term: _Term) -> tuple[ShipType, ...]:
    part, met = term
    return part.values if met and isinstance(part, FactTest) and part.fact == "ship_type" else ()


def _narrowing(term: _Term, nested: bool = False) -> str:
    """Words to follow "ships"."""
    if len(ways := _terms(term, every=False)) > 1:
        either = " or ".join(_narrowing(way, nested=True) for way in ways)
        return f"either {either}" if nested else either
    if len(terms := _terms(term, every=True)) > 1:
        both = joined(_narrowing(each, nested=True) for each in terms)
        return f"({both})" if nested else both
    part, met = terms[0] if terms else term
    if isinstance(part, FactTest):
        return qualifier(part, met)
    if causes := unread(part):
        return f"within a limit that their facts do not settle ({causes[0].rstrip('.')})"
    return "of every kind" if not terms else "of no kind"


def _terms(term: _Term, every: bool) -> list[_Term]:
    """The parts of which all (or, without `every`, any one) must hold, with each "not" taken inwards."""
    condition, met = term
    if isinstance(condition, Not):
        return _terms((condition.part, not met), every)
    if isinstance(condition, Junction):
        needs_all = isinstance(condition, AllOf) == met
        if needs_all == every or len(condition.parts) == 1:
            return [each for part in condition.parts for each in _terms((part, met), every)]
    return [term]


def describe(condition: Condition, met: bool = True, nested: bool = False) -> str:
    """A clause to follow "where": "the contract date is on or after 1 July 2018"."""
    if isinstance(condition, FactTest):
        return statement(condition, met)
    if isinstance(condition, Not):
        return describe(condition.part, not met, nested)
    if not isinstance(condition, Junction):
        return f"a limit that the ship's facts do not settle is {'met' if met else 'not met'}"
    every = isinstance(condition, AllOf) == met
    if not condition.parts:
        return "always" if every else "never"
    text = (" and " if every else " or ").join(describe(part, met, nested=True) for part in condition.parts)
    return f"({text})" if nested and len(condition.parts) > 1 else text


def explain(condition: Condition, ship: Ship, inner: bool = False) -> str:
    """A clause without its capital and full stop: the facts that decided the condition, or those to give.

    An `inner` one gives the grounds of an implied fact, and not theirs in turn, which may lead back to it.
    """
    value, missing = decide(condition, ship)
    if value is None:
        causes = [because.rstrip(".") for because in unread(left_open(condition, ship))]
        return "; ".join(dict.fromkeys([ask_for(missing, ship), *causes] if missing else causes))
    if phrases := dict.fromkeys(_deciding(condition, ship, ALWAYS if value else NEVER, inner)):
        return ("; " if any(", " in phrase for phrase in phrases) else " and ").join(phrases)
    if not any(condition.comparisons()):
        return "it holds for every ship" if value else "it holds for no ship"
    return f"the ship is {'among' if value else 'not among'} {ships_in_words(condition)}"


def _deciding(condition: Condition, ship: Ship, outcome: Condition, inner: bool) -> list[str]:
    if isinstance(condition, FactTest):
        phrase = statement(condition, outcome is ALWAYS, fact_of(ship, condition.fact))
        if not inner and (implication := implications_for(ship).get(condition.fact)):
            grounds = explain(implication.when, ship, inner=True)
            return [f"{phrase} (this was not given, but follows: {grounds})"]
        return [phrase]
    if isinstance(condition, Not):
        return _deciding(condition.part, ship, NEVER if outcome is ALWAYS else ALWAYS, inner)
    agreeing = _agreeing(condition, ship, outcome) if isinstance(condition, Junction) else []
    telling = (part for part in agreeing if not any(_says_less(part, other, outcome) for other in agreeing))
    return [phrase for part in telling for phrase in _deciding(part, ship, outcome, inner)]


def _agreeing(junction: Junction, ship: Ship, outcome: Condition) -> list[Condition]:
    """Its parts, at any depth, that have this outcome for the ship."""
    return [
        each
        for part in junction.parts
        if left_open(part, ship) is outcome
        for each in (_agreeing(part, ship, outcome) if isinstance(part, Junction) else [part])
    ]


def _says_less(one: Condition, other: Condition, outcome: Condition) -> bool:
    """That a date is before 1 August 2010 says less than that it is before 1 July 2009."""
    return (
        outcome is NEVER
        and isinstance(one, FactTest)
        and isinstance(other, FactTest)
        and one.fact == other.fact
        and one.test == other.test == ">="
        and one.value > other.value
    )
