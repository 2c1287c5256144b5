"""One traced calculation, from the inputs as given to the result."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any

from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.calculators.engine.declare.inputs import is_blank
from shiprules.calculators.engine.evaluate.checks import fitted_checks
from shiprules.calculators.engine.evaluate.evaluation import Evaluation, SharedWork
from shiprules.calculators.engine.evaluate.faults import Fault, fault, worst
from shiprules.calculators.engine.evaluate.notes import (
    basis_of,
    declared_notes,
    due,
    reasons_for,
    unusual_inputs,
)
from shiprules.calculators.engine.evaluate.ship_formulas import ShipFormulas, known_ships, with_inputs
from shiprules.calculators.engine.evaluate.working import Working
from shiprules.calculators.engine.render.numerals import in_words
from shiprules.calculators.results import Calculation, CalculationStatus, Step
from shiprules.errors import InvalidInputError
from shiprules.ontology.reason import Reason, ReasonCode, deciding
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.snapshot import Snapshot


def calculate(
    snapshot: Snapshot,
    calculator: Calculator,
    ship: Ship,
    inputs: object,
    ship_formulas: ShipFormulas | None = None,
    *,
    revision_on_record: bool = False,
) -> Calculation:
    """`ship_formulas` are those of a ship known to be under the same clauses as this one."""
    given = read_inputs(calculator, inputs)
    return calculate_from(snapshot, calculator, ship, given, revision_on_record, ship_formulas)


def calculate_from(
    snapshot: Snapshot,
    calculator: Calculator,
    ship: Ship,
    given: tuple[dict[str, Any], list[str]],
    revision_on_record: bool,
    ship_formulas: ShipFormulas | None = None,
) -> Calculation:
    """From what `read_inputs` gave, which is left as it is."""
    values, problems = dict(given[0]), list(given[1])
    facts, unfit = _join_ship(calculator, ship, values, problems)
    size = _list_size(calculator, values, problems) if calculator.lists else 1
    if problems:
        return refused(calculator, problems, values)
    known, ship = known_ships(snapshot), with_inputs(ship, facts)

    def own() -> ShipFormulas:
        return ship_formulas or known.own(ship, revision_on_record)

    def work_out(formulas: ShipFormulas) -> Calculation:
        run = Evaluation(SharedWork(calculator, formulas, snapshot, size))
        run.update(values)
        run.update(unfit)
        try:
            return _conclude(run, values, own)
        finally:
            run.work.snapshot = None

    if ship_formulas:
        return work_out(ship_formulas)
    alike = known.alike(snapshot, calculator, ship, revision_on_record)
    result = work_out(alike)
    # Why there is no result may quote the ship's facts, so it cannot be told from another ship's formulas.
    return result if result.status is CalculationStatus.OK or alike.ship is ship else work_out(own())


def refused(calculator: Calculator, problems: list[str], values: dict[str, Any]) -> Calculation:
    return Calculation(
        calculator=calculator.id,
        status=CalculationStatus.INVALID_INPUT,
        inputs=MappingProxyType(values),
        remarks=tuple(map(Reason, problems)),
        checks=fitted_checks(calculator, values, {}),
    )


def read_inputs(calculator: Calculator, inputs: object) -> tuple[dict[str, Any], list[str]]:
    values: dict[str, Any] = {}
    if not isinstance(inputs, dict | Mapping):
        return values, [] if inputs is None else ["The inputs are a set of names and values."]
    problems = []
    for name, value in inputs.items():
        try:
            wanted = calculator.input_named(name)
            if is_blank(value):
                continue
            if wanted.name in values:
                raise InvalidInputError(f"{wanted.name} is given twice.")
            values[wanted.name] = wanted.read(value)
        except InvalidInputError as error:
            problems.append(str(error))
    return values, problems


def _join_ship(
    calculator: Calculator, ship: Ship, values: dict[str, Any], problems: list[str]
) -> tuple[tuple[tuple[str, Any], ...], dict[str, Fault]]:
    """Adds the ship's facts to the values. Gives the inputs that it lacks, and the facts that do not fit."""
    facts, unfit = [], {}
    for each in calculator.ship_inputs:
        name = each.name
        if (fact := each.of_ship(ship)) is None:
            if each.is_fact and name in values:
                facts.append((name, values[name]))
            elif (implied := each.implied_by(ship)) is not None:
                values[name] = each.read(implied)
            continue
        try:
            fact = each.read(fact)
        except InvalidInputError as error:
            # It counts only if a formula needs it: a ship of no polar class is out of scope, not invalid.
            unfit[name] = fault(CalculationStatus.INVALID_INPUT, f"The ship's {error}")
        if name in values and values[name] != fact:
            problems.append(
                f"{name} is {in_words(values[name])}, but the ship's facts give {in_words(fact)}."
            )
        elif name not in unfit:
            values[name] = fact
    return tuple(facts), unfit


def _list_size(calculator: Calculator, values: dict[str, Any], problems: list[str]) -> int:
    sizes = {name: len(value) for name, value in values.items() if name in calculator.lists}
    if len(set(sizes.values())) > 1:
        counts = ", ".join(f"{name} has {size}" for name, size in sizes.items())
        problems.append(f"The lists must be of one length, but {counts}.")
    return max(sizes.values(), default=1)


def _conclude(run: Evaluation, values: dict[str, Any], own: Callable[[], ShipFormulas]) -> Calculation:
    work = run.work
    calculator = work.calculator
    if problems := [text for each in calculator.refusals if (text := due(each, run))]:
        return refused(calculator, problems, values)
    outputs = {name: run[name] for name in calculator.outputs}
    if stop := worst(*outputs.values()):
        return _stopped(calculator, stop, values)
    steps = tuple(
        [
            Step(
                formula.gives,
                formula.symbol if place is None else f"{formula.symbol}[{place + 1}]",
                formula.meaning,
                (each := run if place is None else work.items[place])[formula.gives],
                formula.unit,
                eligibility.citation,
                Working(formula, each),
            )
            for formula, eligibility, place in work.used
        ]
    )
    basis = basis_of(work)
    return Calculation(
        calculator=calculator.id,
        status=CalculationStatus.OK,
        inputs=MappingProxyType(values),
        outputs=MappingProxyType(outputs),
        steps=steps,
        remarks=(*basis.warnings, *declared_notes(run), *unusual_inputs(work, values), *basis.remarks),
        reasons=lambda: reasons_for(basis, own()),  # type: ignore[arg-type]  # called when first read
        caveats=basis.caveats,
        other_revision=basis.other_revision,
        checks=fitted_checks(calculator, values, outputs),
    )


def _stopped(calculator: Calculator, stop: Fault, values: dict[str, Any]) -> Calculation:
    inputs = [each for each in calculator.inputs.values() if each.name in stop.missing]
    asks = [
        deciding(ReasonCode.INPUT, f"Give {each.name}: {each.meaning} It must be {each.allowed}.")
        for each in inputs
    ]
    return Calculation(
        calculator=calculator.id,
        status=stop.status,
        inputs=MappingProxyType(values),
        missing=(*sorted(stop.missing - calculator.inputs.keys()), *(each.name for each in inputs)),
        remarks=(*asks, *stop.reasons),
        other_revision=stop.other_revision,
        checks=fitted_checks(calculator, values, {}),
    )
