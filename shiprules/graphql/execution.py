"""Runs one GraphQL request against one state of the store."""

import logging
from typing import Any

from graphql import GraphQLError, execute_sync, parse, validate

from shiprules.errors import ShiprulesError
from shiprules.graphql.schema import build_schema
from shiprules.rulebook import Rulebook

_log = logging.getLogger("shiprules")


class Executor:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self.schema = build_schema(rulebook).graphql_schema

    def run(
        self, query: str, variables: dict[str, Any] | None = None, operation: str | None = None
    ) -> dict[str, Any]:
        """The response, as data. Every error has `extensions.code`."""
        try:
            document = parse(query)
            invalid = validate(self.schema, document)
        except GraphQLError as error:
            invalid = [error]
        except RecursionError:
            invalid = [GraphQLError("The query is nested too deeply.")]
        if invalid:
            return {"errors": [_formatted(error, "BAD_QUERY") for error in invalid]}
        try:
            with self._rulebook.snapshot() as rulebook:
                result = execute_sync(
                    self.schema,
                    document,
                    context_value=rulebook,
                    variable_values=variables,
                    operation_name=operation,
                )
                response: dict[str, Any] = {
                    "data": result.data,
                    "extensions": {"revision": rulebook.revision},
                }
        except ShiprulesError as error:
            return {"errors": [{"message": str(error), "extensions": {"code": error.code}}]}
        if result.errors:
            response["errors"] = [_formatted(error, "INVALID_INPUT") for error in result.errors]
        return response


def _formatted(error: GraphQLError, code: str) -> dict[str, Any]:
    cause: BaseException | None = error
    while isinstance(cause, GraphQLError):
        cause = cause.original_error
    formatted = dict(error.formatted)
    if isinstance(cause, ShiprulesError):
        code = cause.code
    elif cause is not None and error.path:
        _log.error("A resolver failed", exc_info=cause)
        code, formatted["message"] = (
            "INTERNAL",
            "An internal error occurred; the server's log has the details.",
        )
    return formatted | {"extensions": {"code": code}}
