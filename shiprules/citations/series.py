"""Groups of documents: a society's book, a series of IACS resolutions, or all that one publisher issues."""

from dataclasses import dataclass
from functools import lru_cache

from shiprules.citations.citation import Book, Citation, natural_key
from shiprules.citations.parse import parse_citation
from shiprules.citations.publishers.iacs import series_of
from shiprules.citations.publishers.registry import PUBLISHERS, publisher_of
from shiprules.errors import CitationError

_SUBJECTS = {
    "UR A": "Mooring and anchoring",
    "UR C": "Containers",
    "UR D": "Mobile offshore drilling units",
    "UR E": "Electrical and electronic installations",
    "UR F": "Fire protection",
    "UR G": "Gas tankers",
    "UR H": "New fuels and other energy sources",
    "UR I": "Polar class",
    "UR K": "Propellers",
    "UR L": "Subdivision, stability and load line",
    "UR M": "Machinery installations",
    "UR N": "Navigation",
    "UR P": "Pipes and pressure vessels",
    "UR S": "Strength of ships",
    "UR W": "Materials and welding",
    "UR Z": "Survey and certification",
    "UI CC": "Chemical tankers (IBC Code)",
    "UI COLREG": "Collision regulations",
    "UI FTP": "Fire test procedures (FTP Code)",
    "UI GC": "Gas carriers (IGC Code)",
    "UI GF": "Gas as fuel (IGF Code)",
    "UI HSC": "High-speed craft (HSC Code)",
    "UI LL": "Load Line Convention",
    "UI MODU": "Mobile offshore drilling units (MODU Code)",
    "UI MPC": "MARPOL",
    "UI PASSUB": "Passenger submersibles",
    "UI SC": "SOLAS",
    "UI TM": "Tonnage measurement",
    "PR": "Procedural requirements",
    "Rec": "Recommendations",
    Book.NK_RULES: "ClassNK's Rules for Steel Ships",
    Book.NK_GUIDANCE: "ClassNK's Guidance for Steel Ships",
    Book.LR_SHIPS: "Lloyd's Register's Rules for Ships",
}
# Requirements come before their interpretations.
_KINDS = ("UR", "UI", "PR", "Rec")
_FOR_SOCIETIES = "PR"
_IACS_PAGE = "https://iacs.org.uk/resolutions"


@dataclass(frozen=True)
class Series:
    """Such as "UR S", "UI", "IACS" or "NK Rules". Like a citation, it contains provisions."""

    name: str

    def contains(self, citation: Citation) -> bool:
        return self.name in _groups(citation.part)

    def __str__(self) -> str:
        return self.name


Within = Citation | Series


def series_name(citation: Citation) -> str:
    """The narrowest group that holds it: "UR S", or "NK Rules"."""
    return _groups(citation.part)[0]


def subject_of(series: str) -> str | None:
    return _SUBJECTS.get(series)


def publishers_page(series: str) -> str | None:
    """Where IACS lists the series, with each resolution's file."""
    kind, _, letter = series.partition(" ")
    if kind == "UR":
        return f"{_IACS_PAGE}/unified-requirements/ur-{letter.lower()}"
    return _IACS_PAGE if kind in _KINDS else None


def is_for_ships(citation: Citation) -> bool:
    """A procedural requirement tells a society how to work."""
    return series_name(citation) != _FOR_SOCIETIES


def series_order(part: Citation) -> tuple[object, ...]:
    """By book, then by series, then by number."""
    kind = series_name(part).split()[0]
    return part.book_order, _KINDS.index(kind) if kind in _KINDS else 0, natural_key(str(part))


def read_within(text: str) -> Within:
    """A series in any letter case, with or without "IACS" before it; or else a citation."""
    names = {*_SUBJECTS, *_KINDS}
    for publisher in PUBLISHERS:
        names |= {publisher.name, *publisher.grammar.books, publisher.society or publisher.name}
    by_words = {name.casefold(): str(name) for name in names}
    by_words |= {f"{kind.casefold()}s": kind for kind in _KINDS}
    words = " ".join(text.casefold().replace("-", " ").split()).removesuffix(" series")
    name = by_words.get(words) or by_words.get(words.removeprefix("iacs "))
    if name:
        return Series(name)
    kind, _, letters = words.removeprefix("iacs ").upper().partition(" ")
    if letters.isalpha() and kind in ("UR", "UI"):
        known = ", ".join(each.split()[1] for each in _SUBJECTS if each.startswith(kind))
        raise CitationError(f"There is no series {kind} {letters[:20]}. After {kind} comes one of {known}.")
    return parse_citation(text)


def names_a_provision(within: str | None) -> bool:
    """As opposed to a series, or nothing."""
    return isinstance(read_within(within), Citation) if within else False


@lru_cache(maxsize=4096)
def _groups(part: Citation) -> tuple[str, ...]:
    """The narrowest first."""
    publisher, series = publisher_of(part), series_of(part)
    narrow = (series, series.split()[0]) if series else ()
    return (*narrow, str(part.book), publisher.name, *filter(None, [publisher.society]))
