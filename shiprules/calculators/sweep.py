"""One calculator over a range of one input."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from shiprules.calculators.descriptions import InputDescription, OutputDescription, describe
from shiprules.calculators.engine.declare.expression import Kind
from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.calculators.engine.declare.inputs import Input
from shiprules.calculators.engine.evaluate.calculation import calculate, read_inputs
from shiprules.calculators.plot import Chart, draw
from shiprules.calculators.results import Calculation
from shiprules.errors import InvalidInputError
from shiprules.ontology.reason import Reason
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.snapshot import Snapshot

MAX_POINTS = 1001
# As 12 or -0.75.
_NUMBER = re.compile(r"-?[\d.]*\d")


@dataclass(frozen=True, kw_only=True)
class Sweep:
    calculator: str
    title: str
    over: InputDescription
    outputs: tuple[OutputDescription, ...]
    """Those that depend on the input."""
    values: tuple[float, ...]
    calculations: tuple[Calculation, ...]

    @property
    def remarks(self) -> tuple[Reason, ...]:
        """Of those that differ only in their numbers, the first."""
        found: dict[str, Reason] = {}
        for remark in (remark for each in self.calculations for remark in each.remarks):
            found.setdefault(_NUMBER.sub("", remark.text), remark)
        return tuple(found.values())

    def series(self, output: str) -> tuple[Any, ...]:
        """An output at each value; None where there is none."""
        return tuple(each.outputs[output] if each.outputs else None for each in self.calculations)

    def panels(self) -> list[list[OutputDescription]]:
        """The outputs that can be drawn, in groups that share an axis: by unit, with counts together."""
        panels: dict[str, list[OutputDescription]] = {}
        for each in self.outputs:
            if each.is_single_number and set(self.series(each.name)) != {None}:
                axis = each.unit or ("counts" if each.kind is Kind.COUNT else each.name)
                panels.setdefault(axis, []).append(each)
        return list(panels.values())

    def svg(self) -> str:
        """A plot. It needs the extra `plot`."""
        return draw(self._chart(), "svg").decode()

    def png(self) -> bytes:
        return draw(self._chart(), "png")

    def _chart(self) -> Chart:
        if not (panels := self.panels()):
            stopped = next((each for each in self.calculations if each.outputs is None), None)
            why = (
                [each.text for each in stopped.remarks]
                if stopped
                else [f"No number depends on {self.over.name}."]
            )
            raise InvalidInputError(" ".join(["There is nothing to plot.", *why]))
        return Chart(
            title=self.title,
            caption=self._caption(),
            over=self.over,
            values=self.values,
            panels=panels,
            series=self.series,
        )

    def _caption(self) -> str:
        """The clauses that give the curves, and what a picture cannot show."""
        clauses = dict.fromkeys(step.citation for each in self.calculations for step in each.steps)
        stops = dict.fromkeys(each.status for each in self.calculations if each.outputs is None)
        parts = ["; ".join(clauses) + "."]
        if other := next((each.other_revision for each in self.calculations if each.outputs), None):
            parts.append(f"By {other}, which is not shown to be this ship's revision.")
        if stops:
            parts.append(f"Gaps: {', '.join(stops).replace('_', ' ').lower()}.")
        if self.remarks:
            parts.append("See the notes.")
        return " ".join(parts)


def sweep(
    snapshot: Snapshot,
    calculator: Calculator,
    ship: Ship,
    inputs: Mapping[str, Any] | None,
    over: str,
    ends: tuple[object, object],
    points: int,
    revision_on_record: bool,
) -> Sweep:
    swept = calculator.input_named(over)
    if swept.name in calculator.requirements:
        raise InvalidInputError(f"No output depends on {swept.name}. Sweep over one of the rule's inputs.")
    shared, problems = read_inputs(calculator, inputs)
    if problems:
        raise InvalidInputError(" ".join(problems))
    values = _values(swept, ends, points)
    if swept.is_fact:
        unknown: dict[str, Any] = {swept.name: None}
        ship = replace(ship, **unknown)
    described = describe(calculator)
    return Sweep(
        calculator=calculator.id,
        title=calculator.title,
        over=next(each for each in described.inputs if each.name == swept.name),
        outputs=tuple(each for each in described.outputs if swept.name in calculator.sources(each.name)),
        values=values,
        calculations=tuple(
            calculate(
                snapshot,
                calculator,
                ship,
                shared | {swept.name: value},
                revision_on_record=revision_on_record,
            )
            for value in values
        ),
    )


def _values(swept: Input, ends: tuple[object, object], points: int) -> tuple[float, ...]:
    if swept.is_list or swept.kind not in (Kind.NUMBER, Kind.COUNT):
        raise InvalidInputError(f"A sweep goes over a single number, which {swept.name} is not.")
    if not isinstance(points, int) or not 2 <= points <= MAX_POINTS:
        raise InvalidInputError(f"A sweep has 2 to {MAX_POINTS} points, not {points!r}.")
    own = (
        None if swept.minimum_excluded else swept.minimum,
        None if swept.maximum_excluded else swept.maximum,
    )
    chosen = [default if end is None else end for end, default in zip(ends, own, strict=True)]
    if None in chosen:
        raise InvalidInputError(
            f"Give the first and the last value of {swept.name}. It must be {swept.allowed}."
        )
    start, stop = map(swept.read, chosen)
    shares = (step / (points - 1) for step in range(1, points - 1))
    inner = (float(f"{start * (1 - share) + stop * share:.12g}") for share in shares)
    return tuple(
        dict.fromkeys(
            float(round(each)) if swept.kind is Kind.COUNT else each for each in (start, *inner, stop)
        )
    )
