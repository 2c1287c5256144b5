"""Seeded cases around each calculator's example: other choices, sizes and dates, gaps, and bad values."""

import random

DATES = (
    None,
    "2009-01-01",
    "2010-06-30",
    "2010-07-01",
    "2015-05-07",
    "2015-11-08",
    "2018-01-01",
    "2018-07-01",
    "2021-01-01",
)
BAD = (-1e9, 0, 1e308, 1e-320, "abc", "3 kg", float("nan"), float("inf"))


def _number(chance, each, usual):
    if each.maximum == 1:
        return chance.choice((0, 0.2, 0.6, 1, round(chance.random(), 3), chance.random()))
    value = usual * chance.choice((1, 1, chance.uniform(0.7, 1.3), chance.uniform(0.1, 3)))
    return max(round(value), 1) if each.kind == "COUNT" else value


def _value(chance, each, example):
    if each.kind == "FLAG":
        return chance.random() < 0.5
    if each.choices:
        return chance.choice(each.choices)
    usual = example.get(
        each.name,
        {"wave_coefficient": 8, "bow_shape_exponent": 0.5, "side_projected_area": 4000}.get(each.name, 20),
    )
    return [_number(chance, each, item) for item in usual] if each.is_list else _number(chance, each, usual)


def cases(calculator, count, rough, seed=0):
    """Pairs of a ship's facts and inputs. `rough` is the share of values that are missing or bad."""
    chance = random.Random(f"{calculator.id}{seed}")
    for _ in range(count):
        inputs, shorter = {}, chance.random() < 0.3
        for each in calculator.inputs:
            value = _value(chance, each, calculator.example)
            if each.is_list and shorter and not each.items:
                value = value[:2]
            luck = chance.random()
            inputs[each.name] = None if luck < rough else chance.choice(BAD) if luck < 1.4 * rough else value
        day = chance.choice(DATES) if chance.random() < 0.5 else calculator.example_ship["contract_date"]
        yield {"contract_date": day}, inputs
