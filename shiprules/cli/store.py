"""Commands that create, fill and list the store."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shiprules.cli import output
from shiprules.cli.options import AsJson, Db, open_rulebook
from shiprules.errors import InvalidInputError, NotOnRecordError, suggestion

if TYPE_CHECKING:
    from shiprules.reasoning.results import Notice
    from shiprules.rulebook.loading import LoadedNotice

_FINDINGS_SHOWN = 5
_ORIGINS = {"USER": "your pack", "BUILT_IN": "the built-in pack", "PARSED": "the parsed file"}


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
    output.say(f"{state} {rulebook.location}, with {output.count(len(rulebook.notices()), 'notice')}.")


def load(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Notices or packs.")],
    dry_run: Annotated[
        bool,
        typer.Option("--dry-run", help="Print the pack, to correct and load, and leave the store alone."),
    ] = False,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """Load notices or packs, and report their changes and findings."""
    from shiprules.rulebook import Rulebook

    if dry_run:
        print(Rulebook.draft_pack(*files), end="")
        return
    report = Rulebook(db).load(*files, skip_bad=True)
    if as_json:
        output.print_json(report)
    else:
        for loaded in report.loaded:
            _print_loaded(loaded)
    for failure in report.failed:
        output.warn(f"Error: {failure.message}")
    if report.failed:
        raise typer.Exit(2)


def unload(
    notice: Annotated[str, typer.Argument(metavar="NOTICE", help="Its id, such as nk-rule-2018-100.")],
    everything: Annotated[
        bool, typer.Option("--all", help="Take out both your pack and the parsed file.")
    ] = False,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """Take a notice out again, and bring back what it had beaten."""
    result = open_rulebook(db).unload(notice, everything)
    if as_json:
        output.print_json(result)
        return
    left = f" Still in the store: {_origins(result.remaining)}." if result.remaining else ""
    output.say(f"Unloaded {_origins(result.removed)} of {notice}.{left}")


def notices(
    notice: Annotated[str | None, typer.Argument(metavar="[NOTICE]", help="One notice's id.")] = None,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """List what is on record, or show one notice's amendments, changes and findings."""
    rulebook = open_rulebook(db)
    found = rulebook.notices() if notice is None else rulebook.notice(notice)
    if found is None:
        hint = suggestion(str(notice), (each.id for each in rulebook.notices()))
        raise NotOnRecordError(f"No notice {notice!r} is in the store.{hint}")
    if as_json:
        output.print_json(found)
    elif not isinstance(found, list):
        _print_notice(found)
    elif not found:
        output.say("The store is empty.")
    else:
        rows = [(n.id, n.issued_on, ", ".join(n.parts), _origins(n.origins), len(n.findings)) for n in found]
        output.print_table(None, ("Notice", "Issued", "Parts", "From", "Findings"), rows)


def read(file: Annotated[Path, typer.Argument(metavar="FILE")]) -> None:
    """Print a file as marked-up text, with its struck and underlined wording."""
    from shiprules.rulebook import Rulebook

    output.say(Rulebook.read(file).rstrip("\n"))


def _origins(origins: tuple[str, ...]) -> str:
    return " and ".join(_ORIGINS[origin] for origin in origins)


def _print_loaded(loaded: "LoadedNotice") -> None:
    notice = loaded.notice
    if loaded.outcome == "UNCHANGED":
        output.say(f"{notice.id}: already loaded; nothing changed.")
        return
    changes = sum(len(amendment.changes) for amendment in notice.amendments)
    counts = (len(notice.amendments), "amendment"), (changes, "change"), (len(notice.findings), "finding")
    verb = "loaded" if loaded.outcome == "ADDED" else "replaced"
    output.say(f"{notice.id}: {verb}, with {', '.join(output.count(*each) for each in counts)}.", bold=True)
    if notice.origins[0] != loaded.origin:
        output.say(
            f"  Dates and changes come from {_ORIGINS[notice.origins[0]]}; this file adds its wording."
        )
    for finding in _findings(notice)[:_FINDINGS_SHOWN]:
        output.paragraph(finding, "  - ", "    ")
    if len(notice.findings) > _FINDINGS_SHOWN:
        output.say(f"  ... and {len(notice.findings) - _FINDINGS_SHOWN} more: shiprules notices {notice.id}")


def _print_notice(notice: "Notice") -> None:
    output.say(f"{notice.id}  {notice.title or ''}".strip(), bold=True)
    output.say(
        f"{f'Issued {notice.issued_on}. ' if notice.issued_on else ''}From {_origins(notice.origins)}."
    )
    for amendment in notice.amendments:
        output.section(
            f"{amendment.label or amendment.id}, effective {amendment.effective_on or 'on a date not read'}"
        )
        option = f" Other ships: {output.words(amendment.option)}." if amendment.option else ""
        output.paragraph(" ".join((f"Binds: {amendment.binds}.{option}", *amendment.readings)))
        rows = [(output.words(change.kind), change.citation, change.to) for change in amendment.changes]
        output.print_table(None, ("Change", "Provision", "To"), rows)
    output.print_list("Findings", _findings(notice))


def _findings(notice: "Notice") -> list[str]:
    lines = []
    for finding in notice.findings:
        place = finding.code, f"line {finding.line}" if finding.line else None, finding.citation
        lines.append(f"{', '.join(filter(None, place))}: {finding.message}")
    return lines
