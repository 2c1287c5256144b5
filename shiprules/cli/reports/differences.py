"""The command that compares two ships, or two days."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shiprules.citations import document_name
from shiprules.citations.series import names_a_provision
from shiprules.cli import output
from shiprules.cli.options import AsJson, Db, Within, open_rulebook
from shiprules.cli.reports.layout import ReportLine, SummaryJson, print_lines, print_names, short
from shiprules.ontology.conditions.describe import fact_name
from shiprules.ontology.ships.ship import Ship

if TYPE_CHECKING:
    from shiprules.reasoning.reports.differences import Difference
    from shiprules.reasoning.reports.rule_changes import RuleChange, RuleChanges

_SHIP_FILES = (".yaml", ".yml", ".json", ".toml")
_HEADINGS = {"REVISED": "Revised", "NEW": "New", "GONE": "Gone", "UNDECIDED": "Undecided"}


def differences(
    before: Annotated[str, typer.Argument(help="A day, or a ship's file.")],
    after: Annotated[str | None, typer.Argument(help="A day, or a ship's file. Default: today.")] = None,
    within: Within = None,
    clauses: Annotated[
        bool, typer.Option("--clauses", help="List each clause. A citation after --within does so too.")
    ] = False,
    as_json: AsJson = False,
    summary_json: SummaryJson = False,
    db: Db = None,
) -> None:
    """Compare two ships, or two days: what is revised, what is new and what has gone."""
    sides = read_side(before), read_side(after)
    with open_rulebook(db).snapshot() as rulebook:
        if as_json or summary_json:
            output.print_json((rulebook.differences if as_json else rulebook.rule_changes)(*sides, within))
            return
        names = (_name(side, given) for side, given in zip(sides, (before, after), strict=True))
        found = rulebook.rule_changes(*sides, within)
        _print_changes(found, " → ".join(names))
        if clauses or names_a_provision(within):
            _print_clauses(rulebook.differences(*sides, within))


def read_side(given: str | None) -> str | Ship | None:
    from shiprules.rulebook import Rulebook

    return Rulebook.read_ship(given) if given and Path(given).suffix.lower() in _SHIP_FILES else given


def _name(side: str | Ship | None, given: str | None) -> str:
    return (side.name if isinstance(side, Ship) else None) or given or "today"


def _print_changes(found: "RuleChanges", sides: str) -> None:
    by_kind = {kind: [change for change in found.changes if change.kind == kind] for kind in _HEADINGS}
    deleted = [change.citation for change in by_kind["UNDECIDED"] if change.deleted]
    counts = ", ".join(f"{len(changes)} {kind.lower()}" for kind, changes in by_kind.items())
    counts += f" ({len(deleted)} since deleted)" if deleted else ""
    output.paragraph(f"{sides}: {counts}, {found.same} the same.", bold=True)
    if found.undecided_alike:
        output.paragraph(f"Undecided for both sides alike, and so not listed: {found.undecided_alike}.")
    by_kind["UNDECIDED"] = [change for change in by_kind["UNDECIDED"] if not change.deleted]
    for kind, changes in by_kind.items():
        if changes:
            output.section(f"{_HEADINGS[kind]} ({len(changes)})")
            print_lines([_line(change) for change in changes])
    print_names("Undecided, and since deleted by IACS", deleted)


def _line(change: "RuleChange") -> ReportLine:
    sides = {"NEW": [change.after], "GONE": [change.before]}.get(change.kind, [change.before, change.after])
    cell = " → ".join(side.in_words(with_caveats=False) for side in sides)
    if caveats := change.caveats_in_words:
        cell += f" ({caveats})"
    if missing := dict.fromkeys((*change.before.missing, *change.after.missing)):
        remark = f"Not given: {', '.join(map(fact_name, missing))}."
    elif change.kind == "GONE" and change.successors:
        remark = f"Replaced by {', '.join(map(short, change.successors))}. {change.why}"
    else:
        remark = "" if change.kind == "REVISED" else change.why
    return ReportLine(short(change.citation), change.title, [cell], remark)


def _print_clauses(found: "list[Difference]") -> None:
    output.section(f"Clause by clause ({len(found)})")
    if any(each.kind == "UNDECIDED" for each in found):
        output.paragraph(
            "An undecided clause may differ. Either a date is missing, or the wording of one side is not loaded."
        )
    print_lines([_clause_line(each) for each in found])


def _clause_line(each: "Difference") -> ReportLine:
    if each.kind == "SCOPE":
        remark = output.words(f"{each.verdict_before} → {each.verdict_after}").replace("unknown", "undecided")
    else:
        remark = ", ".join(map(document_name, each.amendment_ids))
    if each.before and each.before != each.citation:
        remark = f"Was {short(each.before)}. {remark}"
    return ReportLine(short(each.citation), each.title, [output.words(each.kind)], remark)
