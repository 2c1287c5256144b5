"""The kinds of fact that a ship has, and how a value of each is read. The facts themselves are in `Ship`."""

import math
import re
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import date
from enum import StrEnum
from functools import cached_property
from typing import Any

from shiprules.dates import DateError, date_in_words, read_date
from shiprules.english import joined
from shiprules.errors import InvalidInputError, suggestion
from shiprules.ontology.quantities.units import Measure, is_unit
from shiprules.ontology.quantities.unreadable import Unreadable
from shiprules.ontology.ships.names import split_names, squash
from shiprules.ontology.ships.ship_types import ShipType, TypeGroup, type_cases, type_named

YES_OR_NO = dict.fromkeys(("true", "yes", "y", "1", "1.0"), True)
YES_OR_NO |= dict.fromkeys(("false", "no", "n", "0", "0.0"), False)


class FactError(InvalidInputError):
    """`fact` names the field at fault, and `problem` is the message to show beside it."""

    def __init__(self, fact: str, problem: str) -> None:
        super().__init__(fact, problem)
        self.fact, self.problem = fact, problem

    def __str__(self) -> str:
        return f"{self.fact}: {self.problem}"


@dataclass(frozen=True, kw_only=True)
class Fact:
    name: str = ""
    """Taken from the field that declares it."""
    label: str
    """Beside a form's field."""
    noun: str = ""
    """In a sentence, after "the ship's". Left out, it is the label."""
    help: str
    hint: str | None = None
    """What a form must say besides the label."""
    phrase: str = ""
    """Follows "ships", with the value or bound in its braces: "contracted {}"."""
    headings: str = ""
    """What lists call its column, besides its name and label."""

    @cached_property
    def plain_type(self) -> type | None:
        """Values of this very type need no reading."""
        return None

    def read(self, value: object) -> Any:
        """The value, checked and converted. Raises FactError."""
        if isinstance(value, Unreadable):
            raise FactError(self.name, value.why)
        return self._convert(value)

    def _convert(self, value: object) -> Any:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class DateFact(Fact):
    plain_type = date

    def _convert(self, value: object) -> date:
        try:
            return read_date(value, self.name)
        except DateError as error:
            raise FactError(self.name, error.problem) from None


@dataclass(frozen=True, kw_only=True)
class NumberFact(Fact):
    unit: str | None = None
    labels: str = ""
    """Words that may follow the number and change nothing."""
    plausible: tuple[float, float]
    """Settles "25,000" and "185.250" where nothing else does."""

    @cached_property
    def measure(self) -> Measure:
        return Measure(
            self.unit if self.unit and is_unit(self.unit) else None, split_names(self.labels), self.plausible
        )

    def _convert(self, value: object) -> float:
        if (type(value) is float or type(value) is int) and 0 < value < sys.float_info.max:
            return float(value)
        try:
            number = self.measure.read(value) if isinstance(value, str) else float(str(value))
        except ValueError as error:
            problem = error if isinstance(value, str) else "is not a number"
            raise FactError(self.name, f"{value!r} {problem}.") from None
        if not 0 < number < math.inf:
            raise FactError(self.name, f"{value!r} is not a number above 0.")
        return number


@dataclass(frozen=True, kw_only=True)
class FlagFact(Fact):
    yes: str
    """Follows "the ship is" and "ships"."""
    no: str
    opposite: str = ""
    """Words for "no", as a cell or a heading: "manned"."""
    off_flag: str = ""
    """On the command line, in place of --no-NAME."""

    plain_type = bool

    def _convert(self, value: object) -> bool:
        if isinstance(value, bool):
            return value
        if (flag := YES_OR_NO.get(str(value).strip().casefold())) is not None:
            return flag
        if not self.is_named(value):
            raise FactError(self.name, f"{value!r} is neither yes nor no.")
        return not self.is_opposite(value)

    def is_opposite(self, word: object) -> bool:
        return squash(word) in map(squash, split_names(self.opposite))

    def is_named(self, word: object) -> bool:
        """Whether it is "unmanned" or "manned", as opposed to yes or no."""
        return squash(word) in map(squash, (self.name, *split_names(self.headings))) or self.is_opposite(word)


@dataclass(frozen=True, kw_only=True)
class ChoiceFact(Fact):
    words: Mapping[Any, str]
    """Each choice's names. We print the first."""

    @cached_property
    def choices(self) -> type[StrEnum]:
        return type(next(iter(self.words)))

    @cached_property
    def plain_type(self) -> type:
        return self.choices

    @cached_property
    def _by_value(self) -> dict[str, StrEnum]:
        return {each.value: each for each in self.choices}

    @cached_property
    def _by_words(self) -> dict[str, StrEnum]:
        return {
            squash(name): each for each, text in self.words.items() for name in (each, *split_names(text))
        }

    def in_words(self, choice: StrEnum) -> str:
        return split_names(self.words[choice])[0]

    def among(self, value: object, choices: Iterable[str]) -> str | None:
        """The one of a calculator's choices that the value stands for, if it is certain."""
        try:
            choice = self.read(value)
        except FactError:
            return None
        offered = {squash(each): each for each in choices}
        return offered.get(squash(choice)) or offered.get(squash(self._older_name(choice) or choice))

    def _older_name(self, choice: Any) -> StrEnum | None:
        """What a calculator that was written before this choice existed calls it."""
        return None

    def _convert(self, value: object) -> StrEnum:
        if isinstance(value, str) and (named := self._by_value.get(value)):
            return named
        if (choice := self._by_words.get(squash(value))) is None:
            hint = suggestion(str(value)[:60], self.choices)
            raise FactError(self.name, f"{value!r} is not one of {', '.join(self.choices)}.{hint}")
        return choice


@dataclass(frozen=True, kw_only=True)
class TypeFact(ChoiceFact):
    def _older_name(self, choice: Any) -> StrEnum | None:
        names = {name for case in type_cases(choice) for name in case.listed_as} - {choice}
        return names.pop() if len(names) == 1 else None

    def _convert(self, value: object) -> StrEnum:
        kind = value if isinstance(value, ShipType) else type_named(str(value))
        if isinstance(kind, TypeGroup):
            members = [each for each in ShipType if all(kind in case.is_a for case in type_cases(each))]
            raise FactError(self.name, f"{value!r} could be {joined(members, 'or')}. Say which.")
        return kind or super()._convert(value)


@dataclass(frozen=True, kw_only=True)
class NamesFact(Fact):
    def _convert(self, value: object) -> tuple[str, ...]:
        if isinstance(value, str):
            value = [] if squash(value) == "none" else re.split(r"[,;]", value)
        if not isinstance(value, list | tuple | set | frozenset) or not all(
            isinstance(w, str) for w in value
        ):
            raise FactError(self.name, f"{value!r} is not a list of names.")
        return tuple(word.strip() for word in value if word.strip())


def about(fact: Fact) -> dict[str, Fact]:
    """The metadata of a dataclass's field that holds this fact."""
    return {"fact": fact}


def optional(fact: Fact) -> Any:
    """A dataclass's field for a fact that is unknown until it is given."""
    return field(default=None, metadata=about(fact))


def facts_of(model: type[Any]) -> dict[str, Any]:
    """The facts that a dataclass declares, by name."""
    declared = {each.name: each.metadata["fact"] for each in fields(model) if "fact" in each.metadata}
    return {
        name: replace(fact, name=name, noun=fact.noun or fact.label.lower())
        for name, fact in declared.items()
    }


def check_order(holder: object, earlier: Fact, later: Fact) -> None:
    first, second = getattr(holder, earlier.name), getattr(holder, later.name)
    if first and second and second < first:
        raise FactError(
            later.name, f"{date_in_words(second)} is before the {earlier.noun} ({date_in_words(first)})."
        )
