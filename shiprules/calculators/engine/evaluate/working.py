"""A step's working: the live branch of its formula, and what governed."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from typing import Any

from shiprules.calculators.engine.declare.expression import Expr, apply
from shiprules.calculators.engine.declare.formulas import Formula
from shiprules.calculators.engine.evaluate.closures import compiled
from shiprules.calculators.engine.evaluate.evaluation import Evaluation
from shiprules.calculators.engine.render.mathml import as_mathml
from shiprules.calculators.engine.render.numerals import in_words, numeral
from shiprules.calculators.engine.render.plain_text import as_text

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!="}
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class Working:
    __slots__ = ("_formula", "_in_symbols", "_run")

    def __init__(self, formula: Formula, run: Evaluation) -> None:
        self._formula, self._run = formula, run
        self._in_symbols: Expr | None = None

    def text(self, numbers: bool) -> str | None:
        return None if (tree := self._tree(numbers)) is None else as_text(tree)

    def mathml(self, numbers: bool) -> str | None:
        return None if (tree := self._tree(numbers)) is None else as_mathml(tree)

    def governed(self) -> str | None:
        formula, run = self._formula, self._run
        found = [] if formula.when is None else list(_conditions(formula.when, run))
        # Of several bounds on one side of a value, the last is the tightest.
        return "; ".join(dict([*found, *_governors(formula.body, run)]).values()) or None

    def _tree(self, numbers: bool) -> Expr | None:
        """None for a value that is stated, and not worked out."""
        if self._in_symbols is None:
            self._in_symbols = live_tree(self._formula.body, self._run, numbers=False)
        if self._in_symbols.op == "value":
            return None
        return live_tree(self._formula.body, self._run, numbers=True) if numbers else self._in_symbols


def _value(tree: Expr, run: Evaluation) -> Any:
    return compiled(tree)(run)


def live_tree(tree: Expr, run: Evaluation, numbers: bool) -> Expr:
    """Without its dead branches, and with a symbol or a value for each name."""
    match tree.op:
        case "name" if not numbers:
            used = (each.symbol for each, _, _ in run.work.used if each.gives == tree.data)
            return Expr("symbol", data=next(used, run.work.calculator.symbol_of(tree.data)))
        case "name" | "cell" | "given":
            return Expr("value", data=_value(tree, run))
        case "where":
            return live_tree(tree.args[1 if _value(tree.args[0], run) else 2], run, numbers)
        case "settled":
            return live_tree(tree.args[0], run, numbers)
        case "and" | "or" if _value(tree, run) is (decisive := tree.op == "or"):
            return live_tree(next(each for each in tree.args if _value(each, run) is decisive), run, numbers)
        case "total" | "greatest":
            items = [live_tree(tree.args[0], item, numbers) for item in run.items_of_lists()]
            if not numbers:
                return apply("sum" if tree.op == "total" else "max", items[0])
            if tree.op == "total" or len(items) == 1:
                return reduce(Expr.__add__, items)
            return apply("max", *items)
    return Expr(tree.op, tuple(live_tree(each, run, numbers) for each in tree.args), tree.data)


def _shown(tree: Expr, run: Evaluation) -> str:
    """As "A / EN = 1.1", or "1.3"."""
    live = live_tree(tree, run, numbers=False)
    value = in_words(_value(tree, run))
    return value if live.op == "value" else f"{as_text(live)} = {value}"


def _conditions(tree: Expr, run: Evaluation) -> Iterator[tuple[object, str]]:
    """What makes a condition true or false, each with a key that a later statement may take over."""
    holds = _value(tree, run)
    if tree.op in ("and", "or"):
        agreeing = [each for each in tree.args if _value(each, run) is holds]
        for each in agreeing[:1] if holds is (tree.op == "or") else agreeing:
            yield from _conditions(each, run)
    elif tree.op == "where":
        yield from _conditions(tree.args[0], run)
        if (branch := tree.args[1 if _value(tree.args[0], run) else 2]).op != "value":
            yield from _conditions(branch, run)
    elif tree.op == "not":
        yield from _conditions(tree.args[0], run)
    elif tree.op in _OPPOSITES:
        op = tree.op if holds else _OPPOSITES[tree.op]
        left, right = (_compared(each, run) for each in tree.args)
        bound = op[0] if tree.args[1].op == "value" else right
        yield (left, bound), f"{left} {_SIGNS.get(op, op)} {right}"
    elif tree.op == "given":
        yield tree.data, f"{tree.data} is {'given' if holds else 'not given'}"
    else:
        subject = tree.args[0] if tree.op == "is" else tree
        name = subject.data if subject.op == "name" else "it"
        yield name, f"{name}: {in_words(_value(subject, run))}"


def _compared(tree: Expr, run: Evaluation) -> str:
    text, equals, value = _shown(tree, run).rpartition(" = ")
    return f"{text} ({value})" if equals else value


def _governors(tree: Expr, run: Evaluation) -> Iterator[tuple[object, str]]:
    match tree.op:
        case "where":
            yield from _conditions(tree.args[0], run)
            yield from _governors(tree.args[1 if _value(tree.args[0], run) else 2], run)
        case "min" | "max":
            first, second = tree.args
            winner = first if _value(first, run) == _value(tree, run) else second
            if not tree.data and winner.op != tree.op:
                yield tree, f"{_shown(winner, run)} is the {'least' if tree.op == 'min' else 'greatest'}"
            elif tree.data and winner is second:
                yield tree, f"the {tree.data} of {_shown(second, run)} governs"
            yield from _governors(winner, run)
        case "greatest":
            values = [_value(tree.args[0], item) for item in run.items_of_lists()]
            yield tree, f"item {values.index(max(values)) + 1} is the greatest"
        case "cell":
            yield tree.data.source, _row(tree, run)
        case "total" | "and" | "or":
            return
        case _:
            for each in tree.args:
                yield from _governors(each, run)


def _row(tree: Expr, run: Evaluation) -> str:
    lookup, values = tree.data, [_value(each, run) for each in tree.args]
    index = run.index(lookup)[1]
    found, read = lookup.find(index, values)
    parts = [str(value) for value in values[: len(lookup.keys)]]
    if band := lookup.band:
        words = ("from", "below") if band.includes_low else ("over", "up to")
        bounds = zip(words, (found.low, found.high), strict=True)
        parts.append(
            " ".join(f"{word} {numeral(bound)}" for word, bound in bounds if abs(bound) < float("inf"))
        )
    text = "row " + ", ".join(filter(None, parts))
    return text if read is found else f"{lookup.rows_back} before the {text}"
