"""Reads dates as people write them, and refuses those that could be read two ways."""

import re
from datetime import date, datetime

from shiprules.errors import InvalidInputError

MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
MONTH = "(?i:sept|" + "|".join(f"{name[:3]}(?:{name[3:]})?" for name in MONTHS) + r")(?![A-Za-z])\.?"
"""The pattern of a month's name, in any letter case: "July", "jul", "Sept."."""

_DAY = r"(?P<day>\d{1,2})(?:st|nd|rd|th)?"
_MONTH = r"(?P<month>[a-z]{3,9})\.?"
_YEAR = r"(?P<year>\d{4})"
# "T09:30:00Z", " 9:30 am"
_TIME = r"(?:[t ]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m|z|[+-]\d\d:?\d\d)?)?"
# "2018-07-01", "20180701", "2018年7月1日", "1st of July 2018", "July 1, 2018"
_SPELLINGS = [
    re.compile(pattern + _TIME)
    for pattern in (
        rf"{_YEAR}[-/.](?P<month>\d{{1,2}})[-/.](?P<day>\d{{1,2}})",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)",
        rf"{_YEAR}年(?P<month>\d{{1,2}})月(?P<day>\d{{1,2}})日",
        rf"{_DAY}(?: of |\. |[-/ ])?{_MONTH},?[-/ ]?{_YEAR}",
        rf"{_MONTH} {_DAY},? {_YEAR}",
    )
]
# "2018-07-01", on a day that every month has
_PLAIN = re.compile(r"[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])", re.ASCII)
# "25/04/2018"
_YEAR_LAST = re.compile(rf"(?P<first>\d{{1,2}})[-/.](?P<second>\d{{1,2}})[-/.]{_YEAR}{_TIME}")


class DateError(InvalidInputError):
    """`problem` is the message without the name of the date."""

    def __init__(self, name: str, problem: str) -> None:
        super().__init__(f"{name}: {problem}")
        self.name, self.problem = name, problem

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        """So that it can be sent from one process to another."""
        return type(self), (self.name, self.problem)


def read_date(value: object, name: str = "date", day_first: bool | None = None) -> date:
    """`day_first` settles a date such as 03/04/2018; without it that date is refused."""
    if isinstance(value, datetime):
        return value.date()
    if isinstance(value, date):
        return value
    if type(value) is str and _PLAIN.fullmatch(value):
        return date.fromisoformat(value)
    text = " ".join(str(value).lower().split())
    fields = _fields(text, name, day_first)
    if fields is None:
        raise DateError(name, f"cannot read {value!r} as a date. Write it as 2018-07-01.")
    try:
        return date(*fields)
    except ValueError as error:
        raise DateError(name, f"{value!r} is not a real date ({error}).") from None


def date_in_words(day: date) -> str:
    """Gives "1 July 2018", whatever the locale."""
    return f"{day.day} {MONTHS[day.month - 1].title()} {day.year}"


def shows_day_first(text: str) -> bool | None:
    """What a date such as 25/04/2018 proves about the order of day and month, if anything."""
    match = _YEAR_LAST.fullmatch(text.strip().lower())
    if match is None or (int(match["first"]) > 12) == (int(match["second"]) > 12):
        return None
    return int(match["first"]) > 12


def _fields(text: str, name: str, day_first: bool | None) -> tuple[int, int, int] | None:
    for spelling in _SPELLINGS:
        if (match := spelling.fullmatch(text)) and (month := _month(match["month"])) is not None:
            return int(match["year"]), month, int(match["day"])
    if not (match := _YEAR_LAST.fullmatch(text)):
        return None
    first, second, year = int(match["first"]), int(match["second"]), int(match["year"])
    if day_first is None:
        if first != second and max(first, second) <= 12:
            raise DateError(name, f"{text!r} could be day first or month first. Write it as year-month-day.")
        day_first = first > 12
    return (year, second, first) if day_first else (year, first, second)


def _month(word: str) -> int | None:
    if word.isdigit():
        return int(word)
    return next((number for number, name in enumerate(MONTHS, 1) if name.startswith(word)), None)
