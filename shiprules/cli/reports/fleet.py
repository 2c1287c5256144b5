"""The command that sets many ships side by side."""

import sys
from collections import Counter
from collections.abc import Sequence
from copy import copy
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shiprules.citations import document_name
from shiprules.cli import output
from shiprules.cli.options import AsJson, Db, SheetName, Within, open_rulebook
from shiprules.cli.reports import layout
from shiprules.cli.reports.layout import ReportLine, SummaryJson, short
from shiprules.english import counted
from shiprules.errors import InvalidInputError
from shiprules.ontology.conditions.describe import fact_name

if TYPE_CHECKING:
    from shiprules.loaders.ships.fleet_list import Fleet
    from shiprules.reasoning.answers import Caveat
    from shiprules.reasoning.reports.document_verdict import Ruling
    from shiprules.reasoning.reports.fleet import FleetMatrix
    from shiprules.reasoning.reports.fleet_table import FleetLine, FleetTable

_SIGNS = {"BINDS": "B", "OPTIONAL": "o", "DOES_NOT_BIND": "-", "UNDECIDED": "?"}
_MARKS = {"PRESUMED": "*", "IF_FITTED": "+", "SCOPE_NOT_CHECKED": "!", "UNREAD": "#"}
_KEY_TO_MARKS = "* presumed   + if fitted   ! scope not checked   # instruction not read"
_IN_FULL = {"-": "does not apply", "?": "undecided"}
_LONGEST_NAME = 20
_FACTS_TO_NAME = 6
_MANY_CELLS = 1_000_000
_SOME_ROWS_BAD = 1


def fleet(
    file: Annotated[Path, typer.Argument(help="A CSV or XLSX list, with a ship in each row.")],
    within: Within = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also list what is the same for all ships.")
    ] = False,
    by_amendment: Annotated[
        bool | None,
        typer.Option(
            "--by-amendment/--by-resolution",
            help="Which amendments bind each ship, or its revision of each resolution. Default: by amendment "
            "in CSV and --json, and otherwise by resolution.",
            show_default=False,
        ),
    ] = None,
    amendments: Annotated[
        list[str] | None,
        typer.Option(
            "--amendment", "--notice", metavar="NAME", help="Only this amendment or notice. May be repeated."
        ),
    ] = None,
    out: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write a .csv or .xlsx file; - prints CSV."),
    ] = None,
    day_first: Annotated[
        bool | None, typer.Option("--day-first/--month-first", help="How to read dates such as 03/04/2018.")
    ] = None,
    sheet: SheetName = None,
    as_json: AsJson = False,
    summary_json: SummaryJson = False,
    db: Db = None,
) -> None:
    """Show where the ships of a list are under different rules. Exits with 1 if a row could not be read."""
    from shiprules.loaders.spreadsheets.write import check_suffix, write_csv
    from shiprules.reasoning.reports.fleet import FleetMatrix

    if out and out != "-":
        check_suffix(Path(out))
        if Path(out).exists() and file.exists() and file.samefile(out):
            raise InvalidInputError(f"{out} is the list itself. Name another file for the matrix.")
    wants_table = by_amendment is False or bool(within) or everything or summary_json
    wants_matrix = bool(by_amendment or amendments)
    if wants_table and wants_matrix:
        raise InvalidInputError(
            "--amendment and --by-amendment do not go with --by-resolution, --within, --all or --summary-json."
        )
    # Programs read CSV and JSON, and those written for the matrix must keep working.
    for_programs = as_json or out == "-" or (out or "").lower().endswith(".csv")
    rulebook = open_rulebook(db)
    listed = rulebook.read_fleet(file, day_first, sheet)
    answer: FleetMatrix | FleetTable
    if wants_matrix or (for_programs and not wants_table):
        answer = rulebook.fleet(listed.ships, amendments or None)
        _check_size(answer, for_terminal=not (out or as_json))
    else:
        answer = rulebook.fleet_table(listed.ships, within, everything)
        _warn_of_slow_workbook(answer, out)
    if out == "-":
        write_csv(
            sys.stdout, answer.table(reasons=True) if isinstance(answer, FleetMatrix) else answer.table()
        )
    elif out:
        rulebook.write_fleet(answer, out)
        by = (
            "amendment (--by-resolution is shorter)"
            if isinstance(answer, FleetMatrix)
            else "resolution and Part"
        )
        output.warn(f"Wrote {counted(len(listed.ships), 'ship')} to {out}, by {by}.")
    if as_json or summary_json:
        parts = dict(vars(answer))
        if isinstance(answer, FleetMatrix):
            parts["rows"] = [partial(copy, row) for row in answer.rows]
        output.print_json(parts | {"problems": listed.problems, "remarks": listed.remarks})
    elif not out:
        if isinstance(answer, FleetMatrix):
            _print_matrix(answer)
        else:
            _print_table(answer, everything)
    _report_problems(file, listed)


def _check_size(matrix: "FleetMatrix", for_terminal: bool) -> None:
    ships, amendments = len(matrix.rows), len(matrix.amendment_ids)
    if ships * amendments <= _MANY_CELLS:
        return
    size = f"{ships:,} ships by {amendments:,} amendments make {ships * amendments:,} cells"
    shorter = "Name some with --amendment, or use --by-resolution."
    if for_terminal:
        raise InvalidInputError(f"{size}, too many to print. {shorter} For all of them, add -o fleet.csv.")
    output.warn(f"{size}, which is slow to write. {shorter}")


def _warn_of_slow_workbook(table: "FleetTable", out: str | None) -> None:
    cells = len(table.ships) * len(table.lines)
    if cells > _MANY_CELLS and (out or "").lower().endswith(".xlsx"):
        output.warn(
            f"A workbook of {cells:,} cells is slow to write. CSV, with --by-resolution, is much quicker."
        )


def _report_problems(file: Path, listed: "Fleet") -> None:
    for remark in listed.remarks:
        output.warn(remark)
    for problem in listed.problems:
        column = f", column {problem.column!r}" if problem.column else ""
        output.warn(f"Error: {file}: row {problem.row}{column}: {problem.message}")
    if listed.problems:
        raise typer.Exit(_SOME_ROWS_BAD)


def _print_table(table: "FleetTable", everything: bool) -> None:
    differing = sum(line.differs for line in table.lines)
    output.paragraph(
        f"{counted(len(table.ships), 'ship')}. Resolutions and Parts that differ between them: {differing}. "
        f"Alike for all{'' if everything else ' (--all lists them)'}: {table.same} apply, "
        f"{table.undecided_alike} undecided.",
        bold=True,
    )
    for note in table.notes:
        output.paragraph(note)
    _print_next_facts(table)
    listed = [line for line in table.lines if everything or not _is_deleted_and_open(line)]
    names, any_counted = _headings(table.names), False
    for group in layout.by_series(listed):
        lines = [ReportLine("", "", names), *(_line(line) for line in group)]
        if layout.room_for_titles(lines) < layout.SHORTEST_TITLE:
            lines, any_counted = [_counted_line(line) for line in group], True
        layout.print_lines(lines)
    deleted = [line.citation for line in table.lines if not everything and _is_deleted_and_open(line)]
    layout.print_names("Undecided for some ships, binding on none, and since deleted by IACS", deleted)
    output.say()
    output.paragraph(f"- does not apply   ? undecided   {_KEY_TO_MARKS}")
    if any_counted:
        output.paragraph(
            "Where the ships do not fit side by side, they are counted. For each ship: -o fleet.xlsx."
        )
    if names != table.names and len(names) * 3 < layout.line_width():
        output.print_list(
            "Ships", (f"{number}: {name}" for number, name in zip(names, table.names, strict=True))
        )


def _print_next_facts(table: "FleetTable") -> None:
    waiting = Counter(
        fact
        for line in table.lines
        for fact in dict.fromkeys(fact for ruling in line.rulings for fact in ruling.missing)
    )
    if facts := ", ".join(
        f"{fact_name(fact)} ({count})" for fact, count in waiting.most_common(_FACTS_TO_NAME)
    ):
        output.paragraph(f"To settle more, add these to the list (with how many wait for each): {facts}.")


def _headings(names: list[str]) -> list[str]:
    """Numbers stand for names that are too long to head a column."""
    fit = all(name == layout.clipped(name, _LONGEST_NAME) for name in names)
    return (
        names
        if fit and sum(map(len, names)) < layout.line_width() / 2
        else [str(n + 1) for n in range(len(names))]
    )


def _is_deleted_and_open(line: "FleetLine") -> bool:
    return line.deleted and all(ruling.verdict != "APPLIES" for ruling in line.rulings)


def _cell(ruling: "Ruling") -> str:
    if ruling.verdict not in ("APPLIES", "DOES_NOT_APPLY"):
        return "?"
    return (ruling.revision or "-") + _marks(ruling.caveats)


def _marks(caveats: "Sequence[Caveat]") -> str:
    return "".join(dict.fromkeys(_MARKS[caveat.code] for caveat in caveats))


def _line(line: "FleetLine") -> ReportLine:
    cells = [_cell(ruling) for ruling in line.rulings]
    return ReportLine(short(line.citation), line.title, [cells[place] for place in line.ruling_of_ship])


def _counted_line(line: "FleetLine") -> ReportLine:
    counts = Counter(_line(line).cells).most_common()
    text = ", ".join(f"{_IN_FULL.get(cell, cell)} ({number})" for cell, number in counts)
    return ReportLine(short(line.citation), line.title, [layout.clipped(text, layout.line_width() // 2)])


def _print_matrix(matrix: "FleetMatrix") -> None:
    """Amendments down, and as many ships across as fit."""
    ships = [row.ship.name or f"Ship {number}" for number, row in enumerate(matrix.rows, 1)]
    amendments = [
        layout.clipped(document_name(each), layout.line_width() // 2) for each in matrix.amendment_ids
    ]
    room = layout.line_width() - max(map(len, amendments), default=0) - 2 * len(layout.GAP)
    across = max(1, room // (_LONGEST_NAME + len(layout.GAP)))
    for start in range(0, len(ships), across):
        names = [layout.clipped(name, _LONGEST_NAME) for name in ships[start : start + across]]
        columns = [_matrix_cells(matrix, place) for place in range(start, start + len(names))]
        rows = zip(amendments, zip(*columns, strict=True), strict=True)
        layout.print_lines(
            [ReportLine("", "", names), *(ReportLine(name, "", cells) for name, cells in rows)]
        )
        output.say()
    output.say("   ".join(f"{sign} {output.words(name)}" for name, sign in _SIGNS.items()))
    output.paragraph(_KEY_TO_MARKS)
    undecided = (
        f"{ship}, {document_name(cell.amendment_id)}: {cell.why}"
        for ship, row in zip(ships, matrix.rows, strict=True)
        for cell in row.cells
        if cell.binding == "UNDECIDED"
    )
    output.print_list("Undecided", undecided)


def _matrix_cells(matrix: "FleetMatrix", place: int) -> Sequence[str]:
    return [_SIGNS[cell.binding] + _marks(cell.caveats) for cell in matrix.rows[place].cells]
