"""The same schema through graphene's own `execute`, behind the thinnest handler: python -m ... STORE PORT."""

import sys

import uvicorn
from starlette.applications import Starlette
from starlette.responses import JSONResponse
from starlette.routing import Route

from shiprules import Rulebook
from shiprules.graphql.schema import build_schema


def main(store: str, port: str) -> None:
    rulebook = Rulebook(store)
    schema = build_schema(rulebook)

    async def answer(request):
        asked = await request.json()
        with rulebook.snapshot() as fixed:
            result = schema.execute(asked["query"], variable_values=asked["variables"], context_value=fixed)
        return JSONResponse(result.formatted)

    uvicorn.run(
        Starlette(routes=[Route("/graphql", answer, methods=["POST"])]), port=int(port), log_level="warning"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
