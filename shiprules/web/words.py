"""Values and names as the pages print them."""

from datetime import date
from enum import StrEnum

from markupsafe import Markup

from shiprules.calculators.engine import numerals
from shiprules.dates import MONTHS

_LABELS = {
    "keel_laid_date": "Keel laid",
    "approval_application_date": "Approval applied for",
    "length": "Rule length",
    "solas": "Under SOLAS",
    "solas_test_exemption": "SOLAS test exemption",
    "opt_in": "Options taken up",
    "signed_on": "Contract signed on",
    "added_on": "Vessel or option added on",
}
_WORDS = {
    "NK": "ClassNK",
    "LR": "Lloyd's Register",
    "RO_RO_CARGO": "Ro-ro cargo",
    "UNKNOWN": "Undecided",
    "OK": "Calculated",
    "REFER_TO_SOCIETY": "Refer to the society",
    "ON_OWNER_REQUEST": "On the owner's request",
    "SCOPE": "Scope differs",
}


def label_of(name: str) -> str:
    return _LABELS.get(name) or name.replace("_", " ").capitalize()


def in_words(value: object) -> str:
    if isinstance(value, StrEnum):
        return _WORDS.get(value) or (value if value[-1].isdigit() else label_of(value))
    if isinstance(value, date):
        return f"{value.day} {MONTHS[value.month - 1].title()} {value.year}"
    return numerals.in_words(value).replace("_", " ")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def own_number(citation: str, above: str) -> str:
    """A citation without what it shares with the provision that holds it."""
    rest = citation.removeprefix(above)
    if rest != citation and rest[:1] in ("(", "-", " "):
        return rest.strip()
    own, shared = citation.split(), 0
    for first, second in zip(own[:-1], above.split(), strict=False):
        if first != second:
            break
        shared += 1
    # "Ch 2" under "Ch 1" keeps its "Ch".
    shared -= shared > 0 and own[shared - 1] in ("Pt", "Ch", "Sec", "App", "Annex", "Table", "Fig", "Note")
    return " ".join(own[shared:])


def as_symbol(symbol: str) -> Markup:
    name, bracket, place = symbol.partition("[")
    base, _, subscript = name.partition("_")
    lowered = Markup("<sub>{}</sub>").format(subscript) if subscript else ""
    return Markup("<var>{}{}</var>{}").format(base, lowered, bracket + place)
