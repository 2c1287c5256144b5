"""Conditions on a ship's facts, as data. They serve both an amendment's dates and a clause's scope."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from shiprules.errors import InvalidInputError, suggestion
from shiprules.ontology.ships.ship import DATE_FACTS, FACTS, NUMBER_FACTS, has_notation, read_fact
from shiprules.ontology.ships.ship_types import (
    ShipType,
    TypeCase,
    TypeGroup,
    TypeOrGroup,
    type_cases,
    type_named,
)

TESTS: dict[str, Callable[[Any, Any], bool]] = {
    ">=": operator.ge,
    ">": operator.gt,
    "<=": operator.le,
    "<": operator.lt,
    "=": operator.eq,
    "in": lambda value, choices: value in choices,
    "has": has_notation,
}
# "length>=90", "ship_type is tanker, gas_carrier"
_COMPARISON = re.compile(r"(\w+)\s*(>=|<=|>|<|=|(?<=\s)(?:in|is|has)\b)\s*(\S.*)")


class Condition:
    """Build one with `read_condition`, and decide it with `shiprules.ontology.conditions.evaluate.decide`.

    These are no dataclasses, since encoders would then write their fields in place of `to_data`.
    """

    __slots__ = ("__dict__", "_hash")
    _hash: int

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and vars(self) == vars(other)

    def __hash__(self) -> int:
        try:
            return self._hash
        except AttributeError:
            self._hash = hash((type(self), *vars(self).values()))
            return self._hash

    def __getstate__(self) -> dict[str, Any]:
        """Without the hash, which differs in another process."""
        return vars(self)

    def __repr__(self) -> str:
        return f"read_condition({self.to_data()!r})"

    def to_data(self) -> Any:
        """The form that packs hold."""
        raise NotImplementedError

    def comparisons(self) -> Iterator[FactTest]:
        return iter(())


class FactTest(Condition):
    def __init__(self, fact: str, test: str, value: Any) -> None:
        self.fact, self.test, self.value = fact, test, value

    @property
    def values(self) -> tuple[Any, ...]:
        return self.value if isinstance(self.value, tuple) else (self.value,)

    def holds(self, actual: object) -> bool | None:
        """None where the ship's type can be taken in several ways, and they disagree."""
        if type(actual) is ShipType:
            return _type_holds(actual, self.test, self.value)
        if isinstance(actual, TypeCase):
            return not (actual.is_a if self.test == "is" else actual.listed_as).isdisjoint(self.values)
        return TESTS[self.test](actual, self.value)

    def to_data(self) -> str:
        value = print_value(self.value)
        return f"{self.fact} {self.test} {value.lower() if self.test == 'is' else value}"

    def comparisons(self) -> Iterator[FactTest]:
        yield self


@lru_cache(maxsize=4096)
def _type_holds(actual: ShipType, test: str, value: Any) -> bool | None:
    outcomes = {FactTest("ship_type", test, value).holds(case) for case in type_cases(actual)}
    return outcomes.pop() if len(outcomes) == 1 else None


class Junction(Condition):
    def __init__(self, parts: tuple[Condition, ...]) -> None:
        self.parts = parts

    def comparisons(self) -> Iterator[FactTest]:
        return (comparison for part in self.parts for comparison in part.comparisons())


class AllOf(Junction):
    def to_data(self) -> Any:
        return {"all": [part.to_data() for part in self.parts]} if self.parts else "always"


class AnyOf(Junction):
    def to_data(self) -> Any:
        return {"any": [part.to_data() for part in self.parts]} if self.parts else "never"


class Not(Condition):
    def __init__(self, part: Condition) -> None:
        self.part = part

    def to_data(self) -> Any:
        return {"not": self.part.to_data()}

    def comparisons(self) -> Iterator[FactTest]:
        return self.part.comparisons()


class Unknown(Condition):
    """Stands for wording that was not understood, or that no fact of a ship can settle."""

    def __init__(self, because: str) -> None:
        self.because = because

    def to_data(self) -> Any:
        return {"unknown": self.because}


ALWAYS = AllOf(())
NEVER = AnyOf(())


def of_type(*kinds: TypeOrGroup) -> FactTest:
    """The ship is of one of these types or groups, or of a type that one of them takes in."""
    return FactTest("ship_type", "is", tuple(dict.fromkeys(kinds)))


def read_condition(data: object) -> Condition:
    """Reads "length >= 90", a list (all of them), or a mapping of all, any, not or unknown."""
    match data:
        case Condition():
            return data
        case "always":
            return ALWAYS
        case "never":
            return NEVER
        case str():
            return _read_comparison(data)
        case [*parts]:
            return AllOf(tuple(map(read_condition, parts)))
        case Mapping() if len(data) == 1:
            return _read_mapping(data)
    raise InvalidInputError(
        f"Cannot read {data!r} as a condition. Write a comparison such as 'length >= 90', "
        "or one of all, any, not, unknown."
    )


def print_value(value: object) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(print_value, value))
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _read_mapping(data: Mapping[Any, Any]) -> Condition:
    match data:
        case {"all": [*parts]}:
            return AllOf(tuple(map(read_condition, parts)))
        case {"any": [*parts]}:
            return AnyOf(tuple(map(read_condition, parts)))
        case {"not": part}:
            return Not(read_condition(part))
        case {"unknown": str(because)}:
            return Unknown(because)
    raise InvalidInputError(
        f"Cannot read {data!r} as a condition: all and any take a list, not a condition, unknown a sentence."
    )


@lru_cache(maxsize=4096)
def _read_comparison(text: str) -> FactTest:
    if not (match := _COMPARISON.fullmatch(text.strip())):
        raise InvalidInputError(f"Cannot read {text!r} as a comparison, such as 'length >= 90'.")
    fact, test, value = match.groups()
    if fact not in FACTS:
        raise InvalidInputError(f"A ship has no fact {fact!r}.{suggestion(fact, FACTS)}")
    if fact == "notations":
        allowed = ["has"]
    elif fact in DATE_FACTS or fact in NUMBER_FACTS:
        allowed = [">=", ">", "<=", "<", "="]
    elif fact == "ship_type":
        allowed = ["is", "=", "in"]
    else:
        allowed = ["=", "in"]
    if test not in allowed:
        raise InvalidInputError(f"In {text!r}: {fact} takes {' '.join(allowed)}, not {test}.")
    if test == "has":
        return FactTest(fact, test, value)
    if test == "is":
        return of_type(*(_read_type(word.strip()) for word in value.split(",")))
    if test == "in":
        return FactTest(fact, test, tuple(read_fact(fact, word.strip()) for word in value.split(",")))
    return FactTest(fact, test, read_fact(fact, value))


def _read_type(word: str) -> TypeOrGroup:
    kind = type_named(word)
    if kind is None or kind is ShipType.OTHER:
        known = [each.lower() for each in (*ShipType, *TypeGroup) if each is not ShipType.OTHER]
        raise InvalidInputError(f"ship_type is: {word!r} is not one of {', '.join(known)}.")
    return kind
