"""The HTTP endpoint."""

import json

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.routing import Route

from shiprules.errors import StoreError
from shiprules.graphql.execution import Executor
from shiprules.rulebook import Rulebook


def build_app(rulebook: Rulebook) -> Starlette:
    executor = Executor(rulebook)

    async def graphql(request: Request) -> JSONResponse:
        try:
            body = json.loads(await request.body())
        except (ValueError, RecursionError):
            body = None
        if not (
            isinstance(body, dict)
            and isinstance(body.get("query"), str)
            and isinstance(body.get("variables"), dict | None)
            and isinstance(body.get("operationName"), str | None)
        ):
            message = "The body must be a JSON object with a query, and may have variables and operationName."
            return JSONResponse(
                {"errors": [{"message": message, "extensions": {"code": "BAD_REQUEST"}}]}, 400
            )
        arguments = body["query"], body.get("variables"), body.get("operationName")
        return JSONResponse(await run_in_threadpool(executor.run, *arguments))

    def health(_: Request) -> JSONResponse:
        try:
            return JSONResponse({"status": "ok", "revision": rulebook.revision})
        except StoreError:
            return JSONResponse({"status": "store unavailable"}, 503)

    return Starlette(routes=[Route("/graphql", graphql, methods=["POST"]), Route("/health", health)])
