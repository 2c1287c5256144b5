"""The command that runs calculators."""

from typing import Annotated

import typer

from shiprules.cli import output
from shiprules.cli.options import AsJson, Db, open_rulebook, with_ship
from shiprules.errors import InvalidInputError
from shiprules.ontology.ship import Ship

Name = Annotated[str | None, typer.Argument(metavar="[CALCULATOR]", help="Leave it out to list them all.")]
Inputs = Annotated[
    list[str] | None,
    typer.Argument(metavar="[NAME=VALUE]...", help='Such as side_area=1000, "length=450 ft" or x=2,8,14.'),
]
Describe = Annotated[bool, typer.Option("--describe", help="Print its inputs, outputs and an example.")]
Compare = Annotated[bool, typer.Option("--compare", help="Print the old and the new version side by side.")]


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Ask about a clause")(with_ship(calc))


def calc(
    ship: Ship,
    calculator: Name = None,
    inputs: Inputs = None,
    describe: Describe = False,
    compare: Compare = False,
    as_json: AsJson = False,
    db: Db = None,
) -> None:
    """Work out what a clause requires, with every step."""
    from shiprules.cli import calc_reports as reports

    values = _read_pairs(inputs or [])
    with open_rulebook(db).snapshot() as rulebook:
        if calculator is None:
            (output.print_json if as_json else reports.print_catalogue)(rulebook.calculators())
            return
        described = rulebook.calculator(calculator)
        if describe:
            (output.print_json if as_json else reports.print_description)(described)
        elif compare:
            pair = rulebook.compare(calculator, ship, values)
            if pair.old.status == pair.new.status == "INVALID_INPUT":
                raise InvalidInputError(" ".join(note.text for note in pair.new.remarks))
            if as_json:
                output.print_json(vars(pair) | {"old": pair.old.as_dict(), "new": pair.new.as_dict()})
            else:
                reports.print_comparison(described, pair)
        else:
            result = rulebook.calculate(calculator, ship, values)
            if as_json:
                output.print_json(result.as_dict())
            if result.status == "INVALID_INPUT":
                raise InvalidInputError(" ".join(note.text for note in result.remarks))
            if not as_json:
                reports.print_calculation(described, result)


def _read_pairs(words: list[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals:
            raise InvalidInputError(
                f'{word!r} is not NAME=VALUE. Quote a value with a unit: "length=450 ft".'
            )
        if name in values:
            raise InvalidInputError(f"{name} is given twice.")
        values[name] = value
    return values
