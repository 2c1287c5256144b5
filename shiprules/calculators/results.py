"""What calculations answer, as frozen values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from typing import Any, Literal, Protocol

from shiprules.ontology.deferred import Deferred
from shiprules.ontology.reason import Reason
from shiprules.reasoning.answers import Caveat


class CalculationStatus(StrEnum):
    """In rising order: where several hold, the last is told."""

    OK = "OK"
    NEEDS_INPUT = "NEEDS_INPUT"
    REFER_TO_SOCIETY = "REFER_TO_SOCIETY"
    NOT_ON_RECORD = "NOT_ON_RECORD"
    NOT_APPLICABLE = "NOT_APPLICABLE"
    INVALID_INPUT = "INVALID_INPUT"


class Limit(StrEnum):
    """How an output bounds the fitted value."""

    MINIMUM = "MINIMUM"
    MAXIMUM = "MAXIMUM"


class CheckVerdict(StrEnum):
    """In rising order: of several checks, the last is told."""

    PASS = "PASS"
    NOT_CHECKED = "NOT_CHECKED"
    FAIL = "FAIL"


@dataclass(frozen=True, kw_only=True, slots=True)
class FittedCheck:
    """A fitted value against the output that limits it."""

    output: str
    limit: Limit
    unit: str | None
    fitted: float
    verdict: CheckVerdict
    required: float | None = None
    """None where the calculation gives no such value."""
    margin: float | None = None
    """What is to spare, in the output's unit. It is negative for a failure."""
    margin_percent: float | None = None
    """Of the required value; None where that is 0."""


class Printer(Protocol):
    def text(self, numbers: bool) -> str | None: ...
    def mathml(self, numbers: bool) -> str | None: ...
    def governed(self) -> str | None: ...


@dataclass(frozen=True, init=False)
class Step:
    """One line of the working. Its formulas are printed only when they are read."""

    name: str
    symbol: str
    meaning: str
    value: float | str | bool | None
    unit: str | None
    citation: str
    _printer: Printer = field(repr=False, compare=False)

    def __init__(
        self,
        name: str,
        symbol: str,
        meaning: str,
        value: float | str | bool | None,
        unit: str | None,
        citation: str,
        _printer: Printer,
    ) -> None:
        # The one that a frozen dataclass is given takes three times as long, for every step.
        held = self.__dict__
        held["name"], held["symbol"], held["meaning"] = name, symbol, meaning
        held["value"], held["unit"], held["citation"] = value, unit, citation
        held["_printer"] = _printer

    @property
    def formula(self) -> str | None:
        """The live branch in symbols; None for a value that is stated or read from a table."""
        return self._printer.text(numbers=False)

    @property
    def substituted(self) -> str | None:
        """The formula with numbers put in: a Python expression, with ^ for powers and angles in degrees."""
        return self._printer.text(numbers=True)

    @property
    def formula_mathml(self) -> str | None:
        return self._printer.mathml(numbers=False)

    @property
    def substituted_mathml(self) -> str | None:
        return self._printer.mathml(numbers=True)

    @property
    def governed(self) -> str | None:
        """The branch, floor, cap or table row that decided the value."""
        return self._printer.governed()

    def as_dict(self) -> dict[str, Any]:
        shown = "name symbol meaning formula substituted value unit governed citation"
        return {name: getattr(self, name) for name in shown.split()}


@dataclass(frozen=True, kw_only=True)
class Calculation:
    calculator: str
    status: CalculationStatus
    inputs: Mapping[str, Any]
    """As read, in the calculator's units, with those that the ship's facts gave."""
    outputs: Mapping[str, Any] | None = None
    steps: tuple[Step, ...] = ()
    missing: tuple[str, ...] = ()
    """Names of the ship's facts, then of inputs."""
    remarks: tuple[Reason, ...] = ()
    """Why there is no result; or the readings, outside sources and doubts that it rests on."""
    reasons: tuple[Reason, ...] = Deferred(())  # type: ignore[assignment]
    """Why this version of each clause."""
    checks: tuple[FittedCheck, ...] = ()
    """One for each fitted value that was given."""
    caveats: tuple[Caveat, ...] = ()
    """Those of the clauses used. Their texts are among the remarks too."""
    other_revision: str | None = None
    """The revision on record, where it is not known to be the ship's: the one used, or the one that could be."""

    @property
    def verdict(self) -> CheckVerdict | None:
        """The worst of the checks; None where no fitted value was given."""
        return max((each.verdict for each in self.checks), key=list(CheckVerdict).index, default=None)

    @property
    def outcome(self) -> CheckVerdict | CalculationStatus:
        """The one word to show: the verdict on a result that was checked, or else the status."""
        return self.verdict if self.outputs and self.verdict else self.status

    @property
    def notes(self) -> tuple[Reason, ...]:
        """The remarks, then the reasons."""
        return self.remarks + self.reasons

    def as_dict(self) -> dict[str, Any]:
        """As JSON data."""
        return {
            "calculator": self.calculator,
            "status": self.status.value,
            "inputs": dict(self.inputs),
            "outputs": None if self.outputs is None else dict(self.outputs),
            "steps": [step.as_dict() for step in self.steps],
            "missing": list(self.missing),
            "notes": [{"text": note.text, "citation": note.citation} for note in self.notes],
            "checks": [asdict(each) for each in self.checks],
            "verdict": self.verdict,
            "caveats": [asdict(each) for each in self.caveats],
            "other_revision": self.other_revision,
        }


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """One ship, as if all its dates fell on the eve of an amendment and on its effective date."""

    amendment_id: str
    old: Calculation
    new: Calculation
    own: Literal["old", "new"] | None
    """The side that the ship's real dates select; None if a date is missing."""
    changed: tuple[str, ...]
    """The outputs that differ."""
