"""The commands on one ship: its rule book, and its date of contract."""

from collections import Counter
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shiprules.citations.series import names_a_provision
from shiprules.cli import output
from shiprules.cli.options import AsJson, Db, Within, flag_for, open_rulebook
from shiprules.cli.reports.clauses import print_part
from shiprules.cli.reports.layout import ReportLine, SummaryJson, by_series, print_lines, print_names, short
from shiprules.english import counted
from shiprules.errors import InvalidInputError
from shiprules.ontology.ships.ship import Ship

if TYPE_CHECKING:
    from collections.abc import Sequence

    from shiprules.reasoning.answers import Option
    from shiprules.reasoning.reports.ship_rules import MissingFact
    from shiprules.reasoning.reports.ship_summary import RuleLine, ShipSummary

_FACTS_TO_NAME = 6
_COUNT_WORDS = {
    "APPLIES": "apply",
    "UNCHECKED": "may apply (scope not checked)",
    "UNKNOWN": "undecided",
    "NOT_ON_RECORD": "not on record",
    "DOES_NOT_APPLY": "do not apply",
}
_COLOURS = {"APPLIES": "green", "DOES_NOT_APPLY": "red"}


def rules(
    ship: Ship,
    within: Within = None,
    clauses: Annotated[
        bool, typer.Option("--clauses", help="List each clause. A citation after --within does so too.")
    ] = False,
    everything: Annotated[bool, typer.Option("--all", help="Also list what does not apply.")] = False,
    brief: Annotated[bool, typer.Option("--brief", help="Give only the counts, by series.")] = False,
    out: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write a compliance matrix (.xlsx).")
    ] = None,
    as_json: AsJson = False,
    summary_json: SummaryJson = False,
    db: Db = None,
) -> None:
    """List the resolutions and Parts that apply to a ship, each with its revision."""
    if out and out.suffix.lower() != ".xlsx":
        raise InvalidInputError(f"{out}: name a file that ends in .xlsx.")
    clauses = clauses or (not brief and names_a_provision(within))
    with open_rulebook(db).snapshot() as rulebook:
        if out:
            out.write_bytes(rulebook.compliance_matrix(ship, within, clauses))
            output.warn(f"Wrote the compliance matrix to {out}.")
        if as_json or summary_json:
            output.print_json((rulebook.ship_rules if as_json else rulebook.ship_summary)(ship, within))
        if out or as_json or summary_json:
            return
        summary = rulebook.ship_summary(ship, within, calculators=False)
        book = rulebook.ship_rules(ship, within) if clauses else None
    output.paragraph(f"{ship.name or 'The ship'}: {_headline(summary)}.", bold=True)
    for note in summary.notes:
        output.paragraph(note)
    _print_next_facts((book or summary).missing)
    _print_options((book or summary).options)
    if book:
        lines = {line.citation: line for line in summary.lines}
        for part in book.parts:
            line = lines[part.citation]
            if everything or len(lines) == 1 or line.verdict != "DOES_NOT_APPLY":
                print_part(part, line, everything)
    elif brief:
        _print_counts(summary)
    else:
        _print_summary(summary, everything)


def _counted_as(line: "RuleLine") -> str:
    unchecked = any(caveat.code == "SCOPE_NOT_CHECKED" for caveat in line.caveats)
    return "UNCHECKED" if unchecked and line.verdict == "APPLIES" else line.verdict


def _tally(lines: "Sequence[RuleLine]") -> str:
    counts = Counter(map(_counted_as, lines))
    texts = {name: f"{counts[name]} {words}" for name, words in _COUNT_WORDS.items() if counts[name]}
    if counts["APPLIES"] == 1:
        texts["APPLIES"] = "1 applies"
    if deleted := sum(line.deleted and line.verdict == "UNKNOWN" for line in lines):
        texts["UNKNOWN"] += f" ({deleted} since deleted)"
    return ", ".join(texts.values())


def _headline(summary: "ShipSummary") -> str:
    if len(summary.lines) == 1:
        return f"{short(summary.lines[0].citation)}, {summary.lines[0].in_words()}"
    if not summary.lines:
        return "nothing is on record"
    return f"of {len(summary.lines)} resolutions and Parts on record, {_tally(summary.lines)}"


def _print_next_facts(missing: "Sequence[MissingFact]") -> None:
    if missing:
        flags = ", ".join(f"{_flag(each.fact)} ({each.clauses})" for each in missing[:_FACTS_TO_NAME])
        more = len(missing[_FACTS_TO_NAME:])
        tail = f", and {counted(more, 'other fact')}" if more else ""
        output.paragraph(f"To settle more, give these (with how many wait for each): {flags}{tail}.")


def _flag(fact: str) -> str:
    """Without its opposite: --solas."""
    return flag_for(fact).partition("/")[0]


def _print_options(options: "Sequence[Option]") -> None:
    lines = (
        f"{each.amendment.name}, {each.amendment.when}: {output.words(each.condition)}" for each in options
    )
    output.print_list("Options (take one up with --opt-in NAME)", lines)


def _print_counts(summary: "ShipSummary") -> None:
    lines = []
    for (series, name), group in groupby(summary.lines, lambda line: (line.series, line.series_name)):
        if relevant := [line for line in group if line.verdict != "DOES_NOT_APPLY"]:
            lines.append(ReportLine(series, name, [_tally(relevant)]))
    output.say()
    print_lines(lines)


def _print_summary(summary: "ShipSummary", everything: bool) -> None:
    from shiprules.reasoning.reports.document_verdict import CAVEAT_MEANINGS, CAVEAT_WORDS

    listed, deleted = [], []
    for line in summary.lines:
        if not everything and line.deleted and line.verdict in ("UNKNOWN", "NOT_ON_RECORD"):
            deleted.append(line.citation)
        elif everything or line.verdict != "DOES_NOT_APPLY":
            listed.append(line)
    for group in by_series(listed):
        print_lines([_line(line) for line in group])
    print_names("Undecided, and since deleted by IACS", deleted)
    output.say()
    for code in sorted({caveat.code for line in listed for caveat in line.caveats}):
        output.paragraph(f"({CAVEAT_WORDS[code]}) {CAVEAT_MEANINGS[code]}")
    output.paragraph(
        "For the reasons: shiprules applies CITATION. For clauses and calculators: --within CITATION. "
        "For a workbook: -o matrix.xlsx."
    )


def _line(line: "RuleLine") -> ReportLine:
    remarks = ["Since deleted."] if line.deleted and line.verdict == "APPLIES" else []
    if line.missing:
        remarks.append(f"Give {', '.join(map(_flag, line.missing))}.")
    elif line.verdict != "APPLIES":
        remarks.append(line.why)
    remarks += (caveat.text for caveat in line.caveats if caveat.code == "IF_FITTED")
    colour = _COLOURS.get(_counted_as(line), "yellow")
    return ReportLine(short(line.citation), line.title, [line.in_words()], " ".join(remarks), colour)


def contract_date(ship: Ship, as_json: AsJson = False, db: Db = None) -> None:
    """Give the date of contract for construction under IACS PR 29, from the contract's history."""
    if ship.contract is None:
        raise InvalidInputError("Give the contract's history, starting with --signed-on.")
    answer = open_rulebook(db).contract_date(ship.contract)
    if as_json:
        output.print_json(answer)
        return
    output.say(f"The date of contract for construction is {answer.date}.", bold=True)
    output.print_reasons(answer.reasons)
