"""Commands that speak GraphQL."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from shiprules.cli import output
from shiprules.cli.options import AsJson, Db, open_rulebook
from shiprules.errors import InvalidInputError


def register(app: typer.Typer) -> None:
    for command in (query, serve):
        app.command(rich_help_panel="GraphQL and the service")(command)


def query(
    source: Annotated[
        str, typer.Argument(metavar="QUERY", help="A GraphQL query, a file of one, or - for input.")
    ],
    variables: Annotated[str, typer.Option(metavar="JSON", help="The query's variables.")] = "{}",
    operation: Annotated[
        str | None, typer.Option(metavar="NAME", help="Which of several operations.")
    ] = None,
    as_json: AsJson = True,
    db: Db = None,
) -> None:
    """Run a GraphQL query without a server. The answer is always JSON."""
    from shiprules.graphql.execution import Executor
    from shiprules.loaders.decoding import decode, read_bytes

    if "{" not in source:
        source = decode(sys.stdin.buffer.read() if source == "-" else read_bytes(Path(source)))
    try:
        values = json.loads(variables)
    except ValueError as error:
        raise InvalidInputError(f"--variables is not JSON: {error}.") from None
    if not isinstance(values, dict):
        raise InvalidInputError('--variables is a JSON object, such as {"on": "2018-07-01"}.')
    response = Executor(open_rulebook(db)).run(source, values, operation)
    output.print_json(response)
    if errors := response.get("errors"):
        raise InvalidInputError(errors[0]["message"])


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on.")] = 8000, db: Db = None
) -> None:
    """Serve GraphQL at /graphql, on this machine only."""
    import uvicorn

    from shiprules.graphql.http import build_app

    uvicorn.run(build_app(open_rulebook(db)), host="127.0.0.1", port=port)
