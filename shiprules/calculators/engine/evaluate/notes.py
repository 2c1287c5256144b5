"""What a result rests on: readings, outside sources, unusual inputs, open scope, and the ship's dates."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from shiprules.calculators.engine.declare.formulas import Formula, Remark
from shiprules.calculators.engine.evaluate.closures import compiled
from shiprules.calculators.engine.evaluate.evaluation import Evaluation, SharedWork
from shiprules.calculators.engine.evaluate.faults import worst
from shiprules.calculators.engine.evaluate.ship_formulas import Basis, Eligibility, ShipFormulas
from shiprules.calculators.engine.render.numerals import in_words, numeral
from shiprules.english import joined
from shiprules.ontology.conditions.describe import fact_name
from shiprules.ontology.reason import Reason, ReasonCode, background, deciding
from shiprules.reasoning.applicability.formula_clause import ClauseStatus, FormulaClause, clause_graph


def basis_of(work: SharedWork) -> Basis:
    used = {formula: eligibility for formula, eligibility, _ in work.used}
    key = (*used, *work.rows)
    if (found := work.ship_formulas.bases.get(key)) is None:
        snapshot = work.snapshot
        assert snapshot is not None
        own = [formula for formula in used if not formula.source] or list(used)
        clauses = [used[formula].clause for formula in own]
        others = [each for each in clauses if each.other_revision]
        caveats = tuple(dict.fromkeys(caveat for each in clauses for caveat in each.caveats))
        warnings = (
            *map(_not_the_ships, others),
            *(background(ReasonCode.CAVEAT, each.text) for each in caveats),
        )
        found = work.ship_formulas.bases[key] = Basis(
            warnings=_distinct(warnings),
            remarks=_distinct(_remarks(used, set(work.rows))),
            clauses=tuple(dict.fromkeys((clause_graph(snapshot, each.clause), each.clause) for each in own)),
            caveats=caveats,
            other_revision=" and ".join(dict.fromkeys(str(each.other_revision) for each in others)) or None,
        )
    return found


def reasons_for(basis: Basis, own: ShipFormulas) -> tuple[Reason, ...]:
    return _distinct(reason for graph, clause in basis.clauses for reason in own.reasons(graph, clause))


def _not_the_ships(clause: FormulaClause) -> Reason:
    asked = f"This result is by {clause.other_revision}, the revision on record, as asked."
    if clause.own_revision:
        return deciding(
            ReasonCode.OTHER_REVISION,
            f"{asked} That is not this ship's revision: it is under {clause.own_revision}, which may differ.",
        )
    return deciding(ReasonCode.OTHER_REVISION, f"{asked} That is not known to be this ship's revision.")


def _remarks(eligibilities: Mapping[Formula, Eligibility], rows: set[str]) -> Iterator[Reason]:
    # A table's note inherits its readings, but has no rows of its own to tell which bear on the case.
    idle = {
        reading
        for eligibility in eligibilities.values()
        for reading in eligibility.clause.readings
        if not _bears_on(reading, eligibility.clause, rows)
    }
    for formula, eligibility in eligibilities.items():
        if formula.note:
            yield background(ReasonCode.FORMULA, formula.note, eligibility.citation)
        if formula.source:
            yield background(ReasonCode.FORMULA, formula.source.note, eligibility.citation)
        else:
            yield from (each for each in eligibility.clause.readings if each not in idle)
    if unsettled := [
        eligibility.clause for eligibility in eligibilities.values() if eligibility.clause.in_scope is None
    ]:
        names = dict.fromkeys(fact_name(fact) for each in unsettled for fact in each.missing_scope)
        mend = f" To settle it, give the ship's {joined(names)}." if names else ""
        yield background(
            ReasonCode.ASSUMPTION,
            f"The ship is assumed to be within the scope of these clauses.{mend}",
            unsettled[0].citation,
        )


def _bears_on(reading: Reason, clause: FormulaClause, rows: set[str]) -> bool:
    """A reading that names rows of its table concerns only results that use one of them."""
    # As "Row BA2 is damaged", whose words are then matched with the rows' labels.
    if clause.table is None or not re.search(r"\brows?\b", reading.text, re.IGNORECASE):
        return True
    named = {row[0] for row in clause.table.rows} & set(re.findall(r"\b[A-Za-z]\w*", reading.text))
    return not named or bool(named & rows)


def _distinct(reasons: Iterable[Reason]) -> tuple[Reason, ...]:
    by_text: dict[str, Reason] = {}
    for reason in reasons:
        by_text.setdefault(reason.text, reason)
    return tuple(by_text.values())


def due(remark: Remark, run: Evaluation) -> str | None:
    """Its text, if its condition is known to hold."""
    if compiled(remark.condition)(run) is not True:
        return None
    values = {name: run[name] for name in remark.quoted}
    if worst(*values.values()):
        return None
    return remark.text.format_map({name: in_words(value) for name, value in values.items()})


def declared_notes(run: Evaluation) -> Iterator[Reason]:
    work = run.work
    assert work.snapshot is not None
    if not work.calculator.notes:
        return
    citations = {formula.gives: eligibility.citation for formula, eligibility, _ in work.used}
    for note in work.calculator.notes:
        if (citation := citations.get(note.about or "")) is None:
            continue
        if note.clause:
            clause = work.ship_formulas.clause(work.snapshot, note.clause)
            if clause.status is not ClauseStatus.IN_FORCE:
                continue
            citation = clause.citation
        if text := due(note, run):
            yield background(ReasonCode.FORMULA, text, citation)


def unusual_inputs(work: SharedWork, values: Mapping[str, Any]) -> Iterator[Reason]:
    for name, value in values.items():
        each = work.calculator.inputs[name]
        if usual := each.usual:
            least, most = (min(value), max(value)) if each.is_list else (value, value)
            if least < usual[0] or most > usual[1]:
                span = f"{numeral(usual[0])} to {numeral(usual[1])} {each.unit or ''}".strip()
                yield background(
                    ReasonCode.INPUT,
                    f"{name} is {in_words(value)}, outside the usual {span}. Check its unit.",
                )
