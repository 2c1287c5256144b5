"""A calculation sheet, for the calculator's page and for a file of its own."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date
from hashlib import sha256
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from shiprules import __version__
from shiprules.calculators.engine.render.numerals import in_words
from shiprules.calculators.results import Calculation, Comparison, FittedCheck, Step
from shiprules.citations import natural_key
from shiprules.english import capitalised
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Amendment, Version
from shiprules.rulebook import Rulebook
from shiprules.web.render import STATIC, render
from shiprules.web.sheets.figures import numbers_in, shortened
from shiprules.web.sheets.plot_ranges import Figure, Span, figure_of
from shiprules.web.ship_form import ShipForm

if TYPE_CHECKING:
    from shiprules.calculators.descriptions import CalculatorDescription, OutputDescription


@dataclass(frozen=True)
class PrintedStep:
    step: Step
    formulas: list[Markup]
    """In symbols, then with numbers put in."""
    governed: str


@dataclass(frozen=True)
class CheckRow:
    output: OutputDescription
    check: FittedCheck


@dataclass(frozen=True)
class Contrast:
    output: OutputDescription
    old: object
    new: object
    change: str


@dataclass(frozen=True, kw_only=True)
class PrintedSheet:
    calculator: CalculatorDescription
    form: ShipForm
    result: Calculation
    checks: list[CheckRow]
    lines: list[PrintedStep]
    versions: dict[str, Version | None]
    comparison: Comparison | None
    amendment: Amendment | None
    contrasts: list[Contrast]
    figure: Figure | None
    release: str
    made_on: date

    @property
    def clauses_by_version(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for citation in sorted(self.versions, key=natural_key):
            found.setdefault(_version_in_words(self.versions[citation]), []).append(citation)
        return found


def sheet_of(
    rulebook: Rulebook,
    calculator: CalculatorDescription,
    ship: Ship,
    inputs: Mapping[str, Any],
    result: Calculation,
    span: Span,
    *,
    compared: bool = True,
    worked_out: Collection[str] = (),
) -> PrintedSheet:
    """`worked_out` names the inputs that are results of other sheets."""
    comparison = _comparison(rulebook, calculator, ship, inputs) if compared else None
    given = numbers_in(in_words([value for name, value in result.inputs.items() if name not in worked_out]))
    cited = dict.fromkeys(step.citation for step in result.steps if not result.other_revision)
    return PrintedSheet(
        calculator=calculator,
        form=ShipForm.of(ship),
        result=result,
        checks=[_check_row(calculator, each) for each in result.checks],
        lines=[_line(step, given) for step in result.steps],
        versions={citation: _version(rulebook, citation, ship) for citation in cited},
        comparison=comparison,
        amendment=amendment_named(rulebook, comparison.amendment_id) if comparison else None,
        contrasts=_contrasts(calculator, comparison) if comparison else [],
        figure=figure_of(rulebook, calculator, ship, inputs, result, span),
        release=__version__,
        made_on=date.today(),
    )


def report(
    rulebook: Rulebook,
    calculator_id: str,
    ship: Ship,
    inputs: Mapping[str, Any],
    span: Span | None = None,
    *,
    revision_on_record: bool = False,
) -> str:
    """The sheet as one HTML file, which loads nothing and runs nothing."""
    result = rulebook.calculate(calculator_id, ship, inputs, revision_on_record=revision_on_record)
    sheet = sheet_of(rulebook, rulebook.calculator(calculator_id), ship, inputs, result, span or Span())
    return one_file("report.html", rulebook, "", sheet=sheet)


def one_file(template: str, rulebook: Rulebook, own_style: str, **context: object) -> str:
    shared = ((STATIC / name).read_text(encoding="utf-8") for name in ("base.css", "sheet.css"))
    style = "".join([*shared, own_style])
    digest = b64encode(sha256(style.encode()).digest()).decode()
    return render(
        template,
        style=Markup(style),
        digest=digest,
        revision=rulebook.revision,
        to=None,
        link=None,
        **context,
    )


def _comparison(
    rulebook: Rulebook, calculator: CalculatorDescription, ship: Ship, inputs: Mapping[str, Any]
) -> Comparison | None:
    """None where old and new do not differ, as for an IACS resolution, of which one revision has formulas."""
    amendments = (
        amendment_named(rulebook, each) for each in {each.amendment_id for each in calculator.formulas}
    )
    if all(each is None or each.label for each in amendments):
        return None
    comparison = rulebook.compare(calculator.id, ship, inputs)
    return comparison if comparison.changed else None


def amendment_named(rulebook: Rulebook, amendment_id: str) -> Amendment | None:
    notice = rulebook.notice(amendment_id.partition("/")[0])
    return next((each for each in notice.amendments if each.id == amendment_id), None) if notice else None


def _version(rulebook: Rulebook, citation: str, ship: Ship) -> Version | None:
    """A step cites its clause as numbered for the ship."""
    outline = rulebook.outline(citation, ship=ship)
    return rulebook.applicability_of(outline.lines[0].provision_id, ship).version if outline else None


def _version_in_words(version: Version | None) -> str:
    if version is None:
        return "Not on record; see the notes"
    words = ", ".join(filter(None, (version.amendment.name if version.amendment else "", version.period)))
    return capitalised(words) if words else "No change on record"


def _check_row(calculator: CalculatorDescription, check: FittedCheck) -> CheckRow:
    return CheckRow(calculator.output(check.output), check)


def _line(step: Step, given: set[str]) -> PrintedStep:
    kept = given | numbers_in(step.formula or "")
    forms = {step.formula: step.formula_mathml, step.substituted: step.substituted_mathml}
    # The engine has escaped every name and value in its MathML.
    formulas = [
        Markup(shortened(markup, kept))
        for text, markup in forms.items()
        if markup and text != in_words(step.value)
    ]
    return PrintedStep(step, formulas, shortened(step.governed or "", kept))


def _contrasts(calculator: CalculatorDescription, comparison: Comparison) -> list[Contrast]:
    before, after = comparison.old.outputs or {}, comparison.new.outputs or {}
    return [
        Contrast(each, old, new, _change(old, new) if before and after else "")
        for each in calculator.outputs
        for old, new in [(before.get(each.name), after.get(each.name))]
        if (old, new) != (None, None)
    ]


def _change(old: Any, new: Any) -> str:
    if old == new:
        return "same"
    if old and {type(old), type(new)} <= {int, float}:
        return f"{(new - old) / abs(old):+.1%}".replace("-", "−")
    return "differs"
