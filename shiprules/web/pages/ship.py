"""A ship's form, and its rule book: by resolution and Part, or the clauses of one."""

from collections import Counter
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from shiprules.citations.series import names_a_provision
from shiprules.errors import InvalidInputError
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Verdict
from shiprules.reasoning.reports.ship_summary import RuleLine, ShipSummary
from shiprules.web.examples import example_ships
from shiprules.web.lists import is_wanted, portion, rows_that_fit
from shiprules.web.visit import XLSX, Download, Visit, WebPage

_MOST_CLAUSES = 300
_SHOWN = {
    "": (Verdict.APPLIES, Verdict.UNKNOWN, Verdict.NOT_ON_RECORD),
    "undecided": (Verdict.UNKNOWN,),
    "excluded": (Verdict.DOES_NOT_APPLY,),
    "all": tuple(Verdict),
}


@dataclass(frozen=True)
class SeriesLines:
    lines: list[RuleLine]
    counts: Counter[Verdict]
    fits: bool
    """False where the page is full, and the series gets only a link to a page of its own."""


def ship(visit: Visit) -> WebPage:
    rulebook, form, within = visit.rulebook, visit.form, visit.text("within") or None
    if form.ship is None:
        return WebPage("ship.html", {"ships": example_ships(), "rules": None}, 400 if form.errors else 200)
    shown = visit.text("show") if visit.text("show") in _SHOWN else ""
    summary = rulebook.ship_summary(form.ship, within)
    if names_a_provision(within):
        context = _clauses(visit, form.ship, _SHOWN[shown])
    else:
        context = _documents(visit, summary, _SHOWN[shown])
    used = {each for line in summary.lines if line.verdict is Verdict.APPLIES for each in line.calculator_ids}
    offered = {option.amendment.id for option in context["rules"].options}
    return WebPage(
        "ship.html",
        context
        | {
            "within": within,
            "shown": shown,
            "notes": summary.notes,
            "calculators": [each for each in rulebook.calculators() if each.id in used],
            "taken": [each for each in form.ship.opt_in if each not in offered],
            "contract": rulebook.contract_date(form.ship.contract) if form.ship.contract else None,
        },
    )


def matrix(visit: Visit) -> Download:
    if visit.ship is None:
        raise InvalidInputError("A compliance matrix is for a ship. Describe one first.")
    within = visit.text("within") or None
    workbook = visit.rulebook.compliance_matrix(visit.ship, within, clauses=names_a_provision(within))
    return Download("compliance-matrix.xlsx", workbook, XLSX)


def _documents(visit: Visit, summary: ShipSummary, verdicts: tuple[Verdict, ...]) -> dict[str, Any]:
    wanted = (
        line
        for line in summary.lines
        if line.verdict in verdicts
        and is_wanted(visit, line.citation, line.title, line.summary, line.series_name, line.caveats_in_words)
    )
    series: list[SeriesLines] = []
    room = rows_that_fit(visit.to)
    for _, group in groupby(wanted, lambda line: line.series):
        lines = list(group)
        fits = not series or len(lines) <= room
        if fits:
            room -= len(lines)
        series.append(SeriesLines(lines, Counter(line.verdict for line in lines), fits))
    applying = (line for line in summary.lines if line.verdict is Verdict.APPLIES)
    return {
        "rules": summary,
        "totals": Counter(line.verdict for line in summary.lines),
        "caveats": Counter(code for line in applying for code in {each.code for each in line.caveats}),
        "series": series,
        "clauses": None,
    }


def _clauses(visit: Visit, facts: Ship, verdicts: tuple[Verdict, ...]) -> dict[str, Any]:
    rules = visit.rulebook.ship_rules(facts, visit.text("within"))
    entries = [entry for part in rules.parts for entry in part.entries if not entry.waits_within]
    wanted = [
        entry
        for entry in entries
        if entry.verdict in verdicts and is_wanted(visit, entry.citation, entry.title, entry.summary)
    ]
    return {
        "rules": rules,
        "totals": Counter(entry.verdict for entry in entries),
        "caveats": {},
        "clauses": portion(visit, wanted, min(_MOST_CLAUSES, rows_that_fit(visit.to))),
    }
