"""The grammars. A new publisher adds its own here, and its books to `Book`."""

from functools import lru_cache

from shiprules.citations.citation import Citation
from shiprules.citations.classnk import ClassNk
from shiprules.citations.grammar import Grammar
from shiprules.citations.iacs import Iacs
from shiprules.citations.lloyds import LloydsRegister
from shiprules.citations.solas import Solas

GRAMMARS: tuple[Grammar, ...] = (ClassNk(), LloydsRegister(), Iacs(), Solas())
_BY_BOOK = {book: grammar for grammar in GRAMMARS for book in grammar.books}


def grammar_of(citation: Citation) -> Grammar:
    return _BY_BOOK[citation.book]


def grammars_for(context: Citation | None) -> list[Grammar]:
    """The context's own comes first, and so wins a tie."""
    own = grammar_of(context) if context else None
    return sorted(GRAMMARS, key=lambda grammar: grammar is not own)


def society_of(citation: Citation) -> str | None:
    """The class society whose book it is."""
    return grammar_of(citation).society


def print_citation(citation: Citation) -> str:
    return _printed(citation.key)


@lru_cache(maxsize=1 << 14)
def _printed(key: str) -> str:
    citation = Citation(key)
    return grammar_of(citation).print(citation)
