"""One comparison in words: as a statement about a ship, or as words that narrow "ships"."""

from datetime import date
from enum import StrEnum
from functools import lru_cache
from typing import Any

from shiprules.dates import date_in_words
from shiprules.english import joined
from shiprules.ontology.conditions.condition import FactTest
from shiprules.ontology.ships.fact_kinds import ChoiceFact, DateFact, Fact, FlagFact, NumberFact, TypeFact
from shiprules.ontology.ships.ship import FACTS, PolarClass
from shiprules.ontology.ships.ship_types import plural, with_article

_FAILED = {">=": "<", "<": ">=", ">": "<=", "<=": ">", "=": "!="}
_WHEN = {">=": "on or after", ">": "after", "<=": "on or before", "<": "before", "=": "on", "!=": "not on"}
_HOW_MUCH = {
    ">=": "{} or more",
    ">": "more than {}",
    "<=": "{} or less",
    "<": "less than {}",
    "=": "{}",
    "!=": "other than {}",
}


@lru_cache(maxsize=1 << 14)
def statement(comparison: FactTest, met: bool, actual: Any = None) -> str:
    """Gives "the length (85 m) is less than 90 m". `actual` is the ship's own value, if it has one."""
    fact, values = FACTS[comparison.fact], comparison.values
    match fact:
        case DateFact() | NumberFact():
            is_repeated = met and comparison.test == "="
            own = "" if actual is None or is_repeated else f" ({_value(fact, actual)})"
            return f"the {fact.noun}{own} is {_bound(comparison, met)}"
        case FlagFact():
            return f"the ship is {_flag(fact, comparison, met)}"
        case TypeFact():
            return f"the ship is {_type(comparison, met, actual)}"
        case ChoiceFact() if values == (PolarClass.NONE,) and actual in (None, PolarClass.NONE):
            return f"the ship has {'no' if met else 'a'} polar class"
        case ChoiceFact():
            listed = joined((_value(fact, each) for each in values), "or")
            if actual is None:
                return f"the {fact.noun} is {listed}" if met else f"the {fact.noun} is not {listed}"
            contrast = "" if met or values == (PolarClass.NONE,) else f", not {listed}"
            return f"the {fact.noun} is {_value(fact, actual)}{contrast}"
    return f"the ship {'has' if met else 'lacks'} the notation {comparison.value}"


def qualifier(comparison: FactTest, met: bool) -> str:
    """Follows "ships": "contracted on or after 1 July 2018", "of 500 GT or more"."""
    fact, values = FACTS[comparison.fact], comparison.values
    match fact:
        case DateFact() | NumberFact() if fact.phrase:
            return fact.phrase.format(_bound(comparison, met))
        case FlagFact():
            words = _flag(fact, comparison, met)
            is_adjective = " " not in words.removeprefix("not ")
            return f"that are {words}" if is_adjective else words
        case TypeFact():
            names = [plural(each) for each in values]
            return f"that are {joined(names, 'or')}" if met else f"other than {joined(names)}"
        case ChoiceFact() if values == (PolarClass.NONE,):
            return f"with {'no' if met else 'a'} polar class"
        case ChoiceFact() if fact.phrase:
            words = fact.phrase.format(joined((_value(fact, each) for each in values), "or"))
            return words if met else f"not {words}"
        case DateFact() | NumberFact() | ChoiceFact():
            return f"where {statement(comparison, met)}"
    return f"{'with' if met else 'without'} the notation {comparison.value}"


def _bound(comparison: FactTest, met: bool) -> str:
    test = comparison.test if met else _FAILED[comparison.test]
    value = _value(FACTS[comparison.fact], comparison.value)
    return f"{_WHEN[test]} {value}" if isinstance(comparison.value, date) else _HOW_MUCH[test].format(value)


def _value(fact: Fact, value: Any) -> str:
    if isinstance(fact, NumberFact):
        return f"{value:,.12g} {fact.unit or ''}".strip()
    if isinstance(fact, ChoiceFact) and isinstance(value, StrEnum):
        return fact.in_words(value)
    return date_in_words(value)


def _flag(fact: FlagFact, comparison: FactTest, met: bool) -> str:
    states = [state for state in (True, False) if comparison.holds(state) == met] or [True, False]
    return " or ".join(fact.yes if state else fact.no for state in states)


def _type(comparison: FactTest, met: bool, actual: Any) -> str:
    listed = joined(map(with_article, comparison.values), "or")
    if actual is None:
        return listed if met else f"not {listed}"
    if not met:
        return f"{with_article(actual)}, not {listed}"
    if actual in comparison.values:
        return with_article(actual)
    wider = [each for each in comparison.values if FactTest("ship_type", comparison.test, each).holds(actual)]
    return f"{with_article(actual)}, which counts as {with_article(wider[0]) if wider else listed}"
