"""A batch's outputs, which are filled in a chunk of rows at a time."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from shiprules.calculators.batch.arrays import INVALID, Values, Words
from shiprules.calculators.batch.result import read_only
from shiprules.calculators.engine.declare.expression import Kind
from shiprules.calculators.engine.declare.formulas import Calculator

_TYPES = {Kind.NUMBER: np.float64, Kind.COUNT: np.int64, Kind.FLAG: np.bool_, Kind.TEXT: np.intp}


def _is_one_number(calculator: Calculator, name: str) -> bool:
    return calculator.quantities[name][0].kind is Kind.NUMBER and name not in calculator.lists


class Outputs:
    def __init__(self, calculator: Calculator, rows: int, widest_list: int) -> None:
        self._calculator = calculator
        self.ranks = np.full(rows, INVALID)
        self._data: dict[str, Any] = {}
        self._masks: dict[str, Any] = {}
        """Only lists and optional outputs have their own. The others are masked where the row has a fault."""
        # One large block is mapped into memory much faster than several smaller ones.
        numbers = [name for name in calculator.outputs if _is_one_number(calculator, name)]
        block = dict(zip(numbers, np.zeros((len(numbers), rows)), strict=True))
        for name in calculator.outputs:
            first, is_list = calculator.quantities[name][0], name in calculator.lists
            shape = (widest_list, rows) if is_list else rows
            self._data[name] = block[name] if name in block else np.zeros(shape, _TYPES[first.kind])
            if is_list or first.optional:
                self._masks[name] = np.ones(shape, np.bool_)

    def fill(self, rows: Any, size: int, outputs: Mapping[str, Values], ranks: Any) -> None:
        """`ranks` is None where none of these rows has a fault."""
        self.ranks[rows] = 0 if ranks is None else ranks
        for name, (values, _) in outputs.items():
            data, hidden = self._data[name], False if ranks is None else ranks > 0
            if self._calculator.quantities[name][0].optional:
                hidden = hidden | np.isnan(values)
            place = (slice(size), rows) if name in self._calculator.lists else rows
            if name in self._masks:
                self._masks[name][place] = hidden
            if hidden is not False:
                values = np.where(hidden, 0, values)
            # Adding zero turns -0.0 into 0.0.
            if isinstance(rows, slice):
                np.add(values, 0, out=data[place], casting="unsafe")
            else:
                data[place] = values + 0

    def masked(self, words: Words) -> dict[str, np.ma.MaskedArray[Any, Any]]:
        outputs, faulty = {}, self.ranks > 0
        for name, values in self._data.items():
            if self._calculator.quantities[name][0].kind is Kind.TEXT:
                values = np.array(list(words), object).take(values)
            outputs[name] = np.ma.MaskedArray(read_only(values).T, read_only(self._masks.get(name, faulty)).T)
        return outputs
