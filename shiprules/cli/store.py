"""Commands that create, fill and list the store."""

import os
from glob import glob
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from shiprules.cli import output
from shiprules.cli.load_progress import reading_progress, tidy_termination
from shiprules.cli.notice_display import origins_in_words, print_load_report, print_notice, print_notices
from shiprules.cli.options import AsJson, Db, open_rulebook
from shiprules.cores import cores
from shiprules.english import counted
from shiprules.errors import InvalidInputError, NotOnRecordError, suggestion

if TYPE_CHECKING:
    from shiprules.rulebook.load import FailedFile


def register(app: typer.Typer) -> None:
    for command in (init, load, unload, notices, read):
        app.command(rich_help_panel="Keep the store")(command)


def init(
    empty: Annotated[bool, typer.Option("--empty", help="Leave out the built-in packs for good.")] = False,
    db: Db = None,
) -> None:
    """Create a store. Any other command creates one too, with the built-in packs."""
    from shiprules.rulebook import Rulebook

    rulebook = Rulebook(db, builtin=not empty)
    if empty and rulebook.has_builtin:
        raise InvalidInputError(
            f"{rulebook.location} exists, with the built-in packs. Name a new store with --db."
        )
    state = "Created" if rulebook.created else "Left as it was:"
    output.say(f"{state} {rulebook.location}, with {counted(len(rulebook.notices()), 'notice')}.")


def load(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="Notices, rule text, tables of numbers, packs, or folders of them."
        ),
    ],
    as_of: Annotated[
        str | None,
        typer.Option(
            "--as-of",
            metavar="DATE",
            help="The day on which rule text stood so, or from which a table's new numbers hold.",
        ),
    ] = None,
    within: Annotated[
        str | None,
        typer.Option(
            "--within",
            metavar="CITATION",
            help='The Part of rule text or a table that does not name it, such as "NK Rules Pt C".',
        ),
    ] = None,
    dry_run: Annotated[
        bool,
        typer.Option("--dry-run", help="Print the pack, to correct and load, and leave the store alone."),
    ] = False,
    workers: Annotated[
        int | None,
        typer.Option("--workers", min=1, metavar="N", help="Files read at once. Default: all cores."),
    ] = None,
    keep_files: Annotated[
        bool, typer.Option("--files/--no-files", help="Keep each PDF in the store, to show its pages.")
    ] = True,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """Load notices, rule text or packs, and report what they hold."""
    from shiprules.rulebook import Rulebook

    files = [match for file in files for match in _matches(file)]
    failed: list[FailedFile] = []
    with tidy_termination(), reading_progress() as progress:
        options: dict[str, Any] = {"as_of": as_of, "within": within, "workers": workers or cores()}
        if dry_run:
            draft = Rulebook.draft_pack(
                *files, as_json=as_json, on_bad=failed.append, progress=progress, **options
            )
        else:
            report = Rulebook(db).load(
                *files, skip_bad=True, keep_files=keep_files, progress=progress, **options
            )
            failed += report.failed
    if dry_run:
        print(draft, end="")
    else:
        print_load_report(report, as_json)
    for failure in failed:
        output.warn(f"Error: {failure.message}")
    if failed:
        raise typer.Exit(2)


def unload(
    notice: Annotated[str, typer.Argument(metavar="NOTICE", help='Its name or id, such as "UR S11".')],
    everything: Annotated[
        bool, typer.Option("--all", help="Take out both your pack and the parsed file.")
    ] = False,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """Take a notice out again, and restore the pack that it overrode."""
    rulebook = open_rulebook(db)
    found = rulebook.notice(notice)
    result = rulebook.unload(found.id if found else notice, everything)
    if as_json:
        output.print_json(result)
        return
    left = f" Still in the store: {origins_in_words(result.remaining)}." if result.remaining else ""
    output.say(f"Unloaded {origins_in_words(result.removed)} of {found.name if found else notice}.{left}")


def notices(
    name: Annotated[
        list[str] | None, typer.Argument(metavar="[NOTICE]", help="One notice's name or id.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List each IACS resolution too.")] = False,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """List what is on record, or show one notice's amendments, changes and findings."""
    rulebook, notice = open_rulebook(db), " ".join(name) if name else None
    found = rulebook.notices() if notice is None else rulebook.notice(notice)
    if found is None:
        hint = suggestion(str(notice), (n.name if " " in str(notice) else n.id for n in rulebook.notices()))
        raise NotOnRecordError(f"No notice {notice!r} is in the store.{hint}")
    if as_json:
        output.print_json(found)
    elif not isinstance(found, list):
        print_notice(found)
    elif not found:
        output.say("The store is empty.")
    else:
        print_notices(found, everything)


def read(file: Annotated[Path, typer.Argument(metavar="FILE")]) -> None:
    """Print a file as marked-up text, with its struck and underlined wording."""
    from shiprules.rulebook import Rulebook

    output.say(Rulebook.read(file).rstrip("\n"))


def _matches(file: Path) -> list[Path]:
    """On Windows the shell leaves *.pdf to the program."""
    matches = [] if os.path.lexists(file) else sorted(glob(str(file)))  # noqa: PTH207 (it may be absolute)
    return [Path(match) for match in matches] or [file]
