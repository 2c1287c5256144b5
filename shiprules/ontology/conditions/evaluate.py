"""Decides a condition for a ship: true, false, or unknown with the facts that could settle it."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache
from itertools import combinations, product
from math import inf, nextafter, prod
from typing import Any, NamedTuple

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
from shiprules.ontology.conditions.implications import IMPLICATIONS, IMPLIED_FACTS, Implication
from shiprules.ontology.ships.ship import CHOICE_FACTS, FLAG_FACTS, Ship
from shiprules.ontology.ships.ship_types import ShipType, TypeCase, plural, type_cases, with_article

# Past this many cases the answer stays unknown, which is never wrong.
_MAX_CASES = 4096
_TYPE_CASES = [case for kind in ShipType for case in type_cases(kind)]


class Decision(NamedTuple):
    value: bool | None
    missing: tuple[str, ...] = ()


TRUE, FALSE = Decision(True), Decision(False)


def decide(condition: Condition, ship: Ship) -> Decision:
    rest = left_open(condition, ship)
    if rest is ALWAYS:
        return TRUE
    return FALSE if rest is NEVER else _decide_rest(rest)


@lru_cache(maxsize=4096)
def _decide_rest(rest: Condition) -> Decision:
    """Ships that lack the same facts leave the same condition open, and deciding it may try many cases."""
    uses = [comparison.fact for comparison in rest.comparisons()]
    facts = tuple(dict.fromkeys(uses))
    # A fact tested twice may cancel itself out, as in "under 90 m, or 90 m and over".
    return _by_cases(rest, facts) if len(uses) > len(facts) else Decision(None, facts)


def both(first: Decision, second: Decision) -> Decision:
    if first.value is False or second.value:
        return first
    if second.value is False or first.value:
        return second
    return Decision(None, tuple(dict.fromkeys((*first.missing, *second.missing))))


def either(first: Decision, second: Decision) -> Decision:
    if first.value or second.value is False:
        return first
    return second if second.value or first.value is False else both(first, second)


class Decider:
    """Decides each condition once for one ship. Many resolutions share their conditions."""

    def __init__(self, ship: Ship) -> None:
        self.ship = ship
        self._known: dict[Condition, Decision] = {}

    def decide(self, condition: Condition) -> Decision:
        if (known := self._known.get(condition)) is None:
            known = self._known[condition] = decide(condition, self.ship)
        return known

    def surveyed_today(self) -> "Decider":
        return Decider(with_survey_today(self.ship))


def with_survey_today(ship: Ship) -> Ship:
    return _surveyed_on(ship, date.today())


@lru_cache(maxsize=256)
def _surveyed_on(ship: Ship, day: date) -> Ship:
    return replace(ship, survey_date=day)


def left_open(condition: Condition, ship: Ship) -> Condition:
    """What the ship's facts, and those that follow from them, leave to decide."""
    rest = reduce(condition, lambda fact: fact_of(ship, fact))
    if rest is ALWAYS or rest is NEVER or not ship.ship_type or len(type_cases(ship.ship_type)) == 1:
        return rest
    # Tests of the type that are each in doubt may be certain together: "= BULK_CARRIER or = OTHER".
    outcomes = {reduce(condition, _taken_as(ship, case)) for case in type_cases(ship.ship_type)}
    return outcomes.pop() if len(outcomes) == 1 else rest


def _taken_as(ship: Ship, case: TypeCase) -> Callable[[str], Any]:
    return lambda fact: case if fact == "ship_type" else fact_of(ship, fact)


def fact_of(ship: Ship, fact: str) -> Any:
    """The fact as given; else as the ship's other facts settle it; else None."""
    given = getattr(ship, fact)
    if given is None and fact in IMPLIED_FACTS and (implication := implications_for(ship).get(fact)):
        return implication.value
    return given


@lru_cache(maxsize=1024)
def implications_for(ship: Ship) -> dict[str, Implication]:
    """Each fact that is not given but follows from the others, with the rule that settles it."""
    found: dict[str, Implication] = {}

    def known(fact: str) -> Any:
        return found[fact].value if fact in found else getattr(ship, fact)

    for each in IMPLICATIONS:
        if known(each.fact) is None and reduce(each.when, known) is ALWAYS:
            found[each.fact] = each
    return found


def reduce(condition: Condition, known: Callable[[str], Any]) -> Condition:
    """What is left to decide: ALWAYS, NEVER, or a condition on missing facts alone."""
    if isinstance(condition, FactTest):
        actual = known(condition.fact)
        if actual is None:
            return condition
        if (holds := condition.holds(actual)) is not None:
            return ALWAYS if holds else NEVER
        return condition if actual is ShipType.OTHER else _not_said(condition, actual)
    if isinstance(condition, Not):
        part = reduce(condition.part, known)
        return NEVER if part is ALWAYS else ALWAYS if part is NEVER else Not(part)
    if not isinstance(condition, Junction):
        return condition
    neutral, decisive = (ALWAYS, NEVER) if isinstance(condition, AllOf) else (NEVER, ALWAYS)
    left = []
    for part in condition.parts:
        rest = reduce(part, known)
        if rest is decisive:
            return decisive
        if rest is not neutral:
            left.append(rest)
    return neutral if not left else left[0] if len(left) == 1 else type(condition)(tuple(left))


def _not_said(comparison: FactTest, actual: ShipType) -> Unknown:
    listed = joined(map(plural, comparison.values))
    return Unknown(
        f"the record names {listed}, and does not say whether that takes in {with_article(actual)}"
    )


def unread(condition: Condition) -> list[str]:
    """Why parts of a condition can never be decided."""
    if isinstance(condition, Unknown):
        return [condition.because]
    if isinstance(condition, Not):
        return unread(condition.part)
    parts = condition.parts if isinstance(condition, Junction) else ()
    return [because for part in parts for because in unread(part)]


def _by_cases(condition: Condition, facts: tuple[str, ...]) -> Decision:
    samples = [_samples(fact, condition) for fact in facts]
    if prod(map(len, samples)) > _MAX_CASES:
        return Decision(None, facts)
    results = {case: reduce(condition, dict(zip(facts, case, strict=True)).get) for case in product(*samples)}
    distinct = set(results.values())
    if distinct in ({ALWAYS}, {NEVER}):
        return TRUE if ALWAYS in distinct else FALSE

    def matters(place: int) -> bool:
        first = samples[place][0]
        return any(results[(*case[:place], first, *case[place + 1 :])] != results[case] for case in results)

    return Decision(None, tuple(fact for place, fact in enumerate(facts) if matters(place)))


def _samples(fact: str, condition: Condition) -> list[Any]:
    """One value of the fact for each way in which the condition can see it."""
    if fact in FLAG_FACTS:
        return [True, False]
    tests = [each for each in condition.comparisons() if each.fact == fact]
    if fact in CHOICE_FACTS:
        choices = _TYPE_CASES if fact == "ship_type" else CHOICE_FACTS[fact]
        return list({tuple(test.holds(choice) for test in tests): choice for choice in choices}.values())
    values = list(dict.fromkeys(test.value for test in tests))
    if fact == "notations":
        if 2 ** len(values) > _MAX_CASES:
            return [()] * (_MAX_CASES + 1)
        return [chosen for size in range(len(values) + 1) for chosen in combinations(values, size)]
    return sorted({near for value in values for near in _around(value)})


def _around(value: date | float) -> tuple[Any, ...]:
    if isinstance(value, date):
        return tuple(value + timedelta(days) for days in (-(value > date.min), 0, value < date.max))
    return nextafter(value, -inf), value, nextafter(value, inf)
