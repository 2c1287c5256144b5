"""Reads a column of inputs into arrays. A blank or masked cell is missing; a bad one spoils only its row."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from shiprules.calculators.batch.arrays import CHUNK, INVALID, MISSING, Values, Words, gravest, where_set
from shiprules.calculators.engine.declare.expression import Kind
from shiprules.calculators.engine.declare.inputs import MAX_ITEMS, Input, is_blank
from shiprules.errors import InvalidInputError

Column = Any
"""A numpy array or a list."""


def as_column(name: str, cells: object) -> Column:
    if hasattr(cells, "__array__") and np.ndim(cells):
        return np.asanyarray(cells)
    if (
        isinstance(cells, str | bytes | Mapping)
        or hasattr(cells, "__array__")
        or not isinstance(cells, Iterable)
    ):
        raise InvalidInputError(
            f"The column {name} is not an array or a list. Give a value for all rows in inputs."
        )
    return list(cells)


def cell_at(column: Column, row: int) -> object:
    if not isinstance(column, np.ndarray):
        return column[row]
    [cell] = _as_list(column[row : row + 1])
    return None if isinstance(cell, list) and cell and all(item is None for item in cell) else cell


def _as_list(column: Column) -> Any:
    if isinstance(column, list):
        return column
    return (column.astype("datetime64[D]") if column.dtype.kind == "M" else column).tolist()


def _key(cell: object, row: int) -> object:
    """The cell itself will not do: True equals 1, a list has no hash, and an array prints in short."""
    return row if isinstance(cell, np.ndarray) else (type(cell), repr(cell))


class Kinds(NamedTuple):
    """A column's different cells, and each row's place among them."""

    cells: list[Any]
    places: Any


def kinds_of(column: Column) -> Kinds:
    if type(column) is np.ndarray and column.dtype.kind in "Ub" and column.ndim == 1:
        kinds, places = _factorise(column)
        return Kinds(kinds.tolist(), places)
    seen: dict[object, int] = {}
    cells, numbers = list[Any](), list[int]()
    for row, cell in enumerate(_as_list(column)):
        key = cell if type(cell) is str else _key(cell, row)
        if (number := seen.setdefault(key, len(cells))) == len(cells):
            cells.append(cell)
        numbers.append(number)
    return Kinds(cells, np.array(numbers, np.intp))


def distinct(column: Column | Kinds, read: Callable[[Any], Any]) -> tuple[list[Any], Any, Any]:
    """Reads each different cell once. Gives the values, each row's place among them, and the faults."""
    cells, places = column if isinstance(column, Kinds) else kinds_of(column)
    values, ranks = [], np.zeros(len(cells), np.int8)
    for place, cell in enumerate(cells):
        value = None
        try:
            if is_blank(cell):
                ranks[place] = MISSING
            else:
                value = read(cell)
        except InvalidInputError:
            ranks[place] = INVALID
        values.append(value)
    return values, places, ranks.take(places) if ranks.any() else None


def _factorise(column: Column) -> tuple[Any, Any]:
    """As numpy's `unique`, which sorts every row; a sample nearly always shows all the choices."""
    kinds = np.unique(column[:: len(column) // 2000 + 1]).astype(column.dtype)
    guess, places = _guesser(kinds), np.empty(len(column), np.min_scalar_type(len(kinds)))
    for at in range(0, len(column), CHUNK):
        cells = np.ascontiguousarray(column[at : at + CHUNK])
        guessed = places[at : at + CHUNK] = guess(cells)
        # Bytes are compared many times as fast as text.
        if not np.array_equal(kinds.take(guessed).view(np.uint8), cells.view(np.uint8)):
            return np.unique(column, return_inverse=True)
    return kinds, places


def _guesser(kinds: Any) -> Callable[[Any], Any]:
    """It gives the place of each cell that is among the kinds. One letter often tells them apart: the 3 of PC3."""

    def letters(cells: Any) -> Any:
        return cells.view(np.uint32).reshape(len(cells), -1).T

    if len(kinds) and kinds.dtype.kind == "U" and kinds.dtype.isnative:
        for at, of_kinds in enumerate(letters(kinds)):
            if len(set(of_kinds)) == len(kinds):
                place_by_letter = np.zeros(of_kinds.max() + 1, np.intp)
                place_by_letter[of_kinds] = np.arange(len(kinds))
                return lambda cells: place_by_letter.take(letters(cells)[at], mode="clip")
    return lambda cells: np.searchsorted(kinds, cells).clip(max=len(kinds) - 1)


def coded(value: Any, words: Words) -> Any:
    """One input's value, as it stands for every row."""
    if isinstance(value, tuple):
        return np.array(value)[:, np.newaxis]
    return np.array(words[value] if isinstance(value, str) else value)[()]


def read_column(wanted: Input, column: Column | Kinds, words: Words) -> tuple[Values, Any]:
    """The values, and for a list input each row's number of items, which is 0 where it has none."""
    if isinstance(column, list) and not wanted.is_list and set(map(type, column)) == {float}:
        column = np.array(column)
    numeric = wanted.kind in (Kind.NUMBER, Kind.COUNT)
    if (
        numeric
        and isinstance(column, np.ndarray)
        and column.dtype.kind in "fiu"
        and column.ndim == (2 if wanted.is_list else 1)
    ):
        return _read_numbers(wanted, column)
    values, places, faults = distinct(column, wanted.read)
    if wanted.is_list:
        sizes = np.array([len(each or ()) for each in values], np.intp)
        padded = np.zeros((max(sizes.max(initial=0), 1), len(values)))
        for place, each in enumerate(values):
            padded[: sizes[place], place] = each or ()
        return Values(padded.take(places, axis=1), faults), sizes.take(places)
    coded_values = [words[each] if isinstance(each, str) else each or 0 for each in values]
    kind = {Kind.TEXT: np.int16 if len(words) < 2**15 else np.intp, Kind.FLAG: np.bool_}.get(
        wanted.kind, np.float64
    )
    return Values(np.array(coded_values, kind)[places], faults), None


def _read_numbers(wanted: Input, column: Column) -> tuple[Values, Any]:
    data = np.asarray(np.ma.getdata(column), np.float64).T
    low, high = wanted.bounds
    all_within = data.size and low < data.min() and data.max() < high and not wanted.is_list
    bad: Any = np.False_ if all_within else ~((data > low) & (data < high))
    if wanted.kind is Kind.COUNT:
        bad = bad | (data != np.floor(data))
    blank = np.ma.getmaskarray(column).T if np.ma.is_masked(column) else np.False_
    if not wanted.is_list:
        return Values(data, gravest(where_set(bad & ~blank, INVALID), where_set(blank, MISSING))), None
    size = len(data)
    fits = size == wanted.items if wanted.items else 0 < size <= MAX_ITEMS
    absent = np.broadcast_to(blank, data.shape).all(axis=0) & (size > 0)
    bad = ((bad | blank).any(axis=0) | (not fits)) & ~absent
    sizes = np.where(absent | bad, 0, size)
    return Values(data, gravest(where_set(bad, INVALID), where_set(absent, MISSING))), sizes
