"""The errors that users see. Each message is one line that names the cause and the mend."""

from collections.abc import Iterable
from difflib import get_close_matches


class ShiprulesError(Exception):
    """Base of every error that shiprules raises on purpose. `code` is stable, for programs."""

    code = "ERROR"


class InvalidInputError(ShiprulesError, ValueError):
    code = "INVALID_INPUT"


class CitationError(InvalidInputError):
    code = "BAD_CITATION"


class LoadError(ShiprulesError):
    code = "BAD_FILE"


class NotOnRecordError(ShiprulesError, LookupError):
    code = "NOT_ON_RECORD"


class StoreError(ShiprulesError):
    code = "STORE_UNAVAILABLE"


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a message about a misspelt word, or nothing."""
    by_folded = {name.casefold(): name for name in known}
    close = get_close_matches(word.casefold(), by_folded, n=1)
    return f" Did you mean {by_folded[close[0]]}?" if close else ""
