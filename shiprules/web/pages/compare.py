"""Two ships side by side: by resolution and Part, or the clauses of one."""

from collections import Counter
from typing import Any

from shiprules.citations.series import names_a_provision
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.reports.document_verdict import Ruling
from shiprules.reasoning.reports.rule_changes import RuleChangeKind, RuleChanges
from shiprules.web.addresses import PageAddresses
from shiprules.web.lists import is_wanted, portion, rows_that_fit
from shiprules.web.ship_form import ShipForm
from shiprules.web.visit import Visit, WebPage

_MOST_ROWS = 300
_FACTS_ASKED = 2


def compare(visit: Visit) -> WebPage:
    form, other = visit.form, ShipForm.read_other(visit.parameters)
    context: dict[str, Any] = {"other": other if other.values else form.sister(), "sides": None}
    if form.ship is None or other.ship is None:
        return WebPage("compare.html", context, 400 if form.errors or other.errors else 200)
    ships = [form.ship, other.ship]
    sides = [_side(form, "This ship"), _side(other, "The other ship")]
    if _is_older(other.ship, form.ship):
        ships.reverse()
        sides.reverse()
    within = visit.text("within") or None
    size = min(_MOST_ROWS, rows_that_fit(PageAddresses(form.values), PageAddresses(other.values)))
    context |= {"sides": sides, "within": within, "both": PageAddresses(form.parameters | other.parameters)}
    if names_a_provision(within):
        differences = visit.rulebook.differences(ships[0], ships[1], within)
        wanted = [each for each in differences if is_wanted(visit, each.before, each.after, each.title)]
        return WebPage("compare.html", context | {"found": None, "listed": portion(visit, wanted, size)})
    found = visit.rulebook.rule_changes(ships[0], ships[1], within)
    changes = [
        each
        for each in found.changes
        if visit.text("show").upper() in ("", each.kind)
        and is_wanted(visit, each.citation, each.title, each.series_name)
    ]
    for side, rulings in zip(sides, _rulings(found), strict=True):
        side["missing"] = Counter(fact for each in rulings for fact in each.missing).most_common(_FACTS_ASKED)
    counts = {kind: found.count(kind) for kind in RuleChangeKind}
    return WebPage(
        "compare.html", context | {"found": found, "counts": counts, "listed": portion(visit, changes, size)}
    )


def _rulings(found: RuleChanges) -> tuple[list[Ruling], list[Ruling]]:
    return [each.before for each in found.changes], [each.after for each in found.changes]


def _side(form: ShipForm, unnamed: str) -> dict[str, object]:
    return {
        "name": form.values.get("name", unnamed),
        "ship": form.ship,
        "form": form,
        "to": PageAddresses(form.values),
    }


def _is_older(ship: Ship, other: Ship) -> bool:
    return bool(ship.contract_date and other.contract_date and ship.contract_date < other.contract_date)
