"""The words by which a search finds each calculator."""

from functools import cache

from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.calculators.registry import installed
from shiprules.reasoning.search.full_text import CalculatorText
from shiprules.store.text_index import plain_words


def calculator_texts() -> list[CalculatorText]:
    return [_text_of(each) for each in installed().values()]


@cache
def _text_of(calculator: Calculator) -> CalculatorText:
    """It is shown with the clause of the result that its title best describes, or else of its last result."""
    results = [calculator.quantities[name][-1] for name in calculator.outputs]
    title = {word for word in plain_words(calculator.title) if len(word) > 3}
    clause = max(
        reversed(results), key=lambda each: len(title.intersection(plain_words(each.meaning)))
    ).clause
    meanings = ". ".join(each.meaning for each in results)
    return CalculatorText(calculator.id, calculator.title, calculator.description, meanings, clause)
