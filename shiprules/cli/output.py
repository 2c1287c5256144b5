"""Printing for people and for programs. Loaded wording and users' text are never read as mark-up."""

from __future__ import annotations

import json
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass
from datetime import date
from typing import TYPE_CHECKING, Any

import typer

from shiprules.ontology.reason import Reason

if TYPE_CHECKING:
    from rich.console import Console

LONGEST_LINE = 200
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_GOOD = {"APPLIES", "UNCHANGED", "OK", "PASS"}
_BAD = {"DOES_NOT_APPLY", "DELETED", "NOT_YET_ADDED", "NOT_APPLICABLE", "INVALID_INPUT", "FAIL"}


def plain(value: object) -> Any:
    """An answer as JSON data."""
    if is_dataclass(value):
        return {field.name.rstrip("_"): plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return value.isoformat() if isinstance(value, date) else value


def print_json(value: object) -> None:
    """A large part of it may be given as a function, which is called when its turn comes."""
    encoder = json.JSONEncoder(indent=2, ensure_ascii=False, default=lambda part: plain(part()))
    sys.stdout.writelines(encoder.iterencode(plain(value)))
    print()


def printable(text: object) -> str:
    """Without the control characters by which a text could take over a terminal."""
    return _CONTROL.sub("\ufffd", "" if text is None else str(text))


def words(name: str) -> str:
    """ON_OWNER_REQUEST as "on owner request"."""
    return name.replace("_", " ").lower()


def say(text: str = "", bold: bool = False) -> None:
    typer.secho(printable(text), bold=bold or None)


def warn(text: str) -> None:
    """One line on standard error."""
    typer.echo(printable(" ".join(text.splitlines())), err=True)


def headline(status: str, text: str, qualified: bool = False) -> None:
    """A verdict that is `qualified` by a caveat is never green."""
    colour = "green" if status in _GOOD and not qualified else "red" if status in _BAD else "yellow"
    label = status.replace("_", " ")
    first, *rest = wrapped(f"{label}  {printable(text)}", "", "  ")
    typer.echo("\n".join([typer.style(label, fg=colour, bold=True) + first.removeprefix(label), *rest]))


def section(title: str) -> None:
    say()
    say(title, bold=True)


def paragraph(text: str, first: str = "", rest: str = "", bold: bool = False) -> None:
    for line in printable(text).splitlines():
        typer.secho("\n".join(wrapped(line, first, rest)), bold=bold or None)
        first = rest


def wrapped(line: str, first: str, rest: str) -> list[str]:
    """In a pipe, lines are kept long so that they can be searched."""
    width = min(shutil.get_terminal_size().columns, 120) if sys.stdout.isatty() else LONGEST_LINE
    lines = textwrap.wrap(line, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
    return lines or [""]


def print_list(title: str, lines: Iterable[str]) -> None:
    if items := list(lines):
        section(title)
        for item in items:
            paragraph(item, "  - ", "    ")


def print_reasons(reasons: Iterable[Reason], title: str = "Reasons") -> None:
    print_list(title, (reason.text for reason in reasons))


def print_table(
    title: str | None, columns: Sequence[str], rows: Iterable[Sequence[object]], drop_empty: bool = False
) -> None:
    """Prints nothing where there are no rows. `drop_empty` leaves out a column that holds nothing."""
    if not (cells := [[printable(cell) for cell in row] for row in rows]):
        return
    from rich import box
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False)
    kept = [at for at in range(len(columns)) if not drop_empty or any(row[at] for row in cells)]
    for at in kept:
        table.add_column(Text(printable(columns[at])), overflow="fold")
    for row in cells:
        table.add_row(*(Text(cell) for at, cell in enumerate(row) if at in kept))
    if title:
        section(title)
    console().print(table)


def console(stderr: bool = False) -> Console:
    from rich.console import Console

    stream = sys.stderr if stderr else sys.stdout
    width = min(shutil.get_terminal_size().columns, LONGEST_LINE) if stream.isatty() else 160
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False, width=width)
