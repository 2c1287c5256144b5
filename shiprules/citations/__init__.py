"""Parse, print and find citations. docs/citations.md lists the forms."""

from shiprules.citations.citation import Book, Citation, Level, Segment, natural_key
from shiprules.citations.finding import find_citations
from shiprules.citations.mention import Mention
from shiprules.citations.parsing import parse_citation, parse_citations, parse_mention
from shiprules.citations.publishers import society_of
from shiprules.citations.respelling import respell

__all__ = [
    "Book",
    "Citation",
    "Level",
    "Mention",
    "Segment",
    "find_citations",
    "natural_key",
    "parse_citation",
    "parse_citations",
    "parse_mention",
    "respell",
    "society_of",
]
