"""`polar-non-bow-load` on the built-in catalogue: one traced calculation, and a million rows."""

import os
from collections.abc import Iterator
from random import Random

import numpy as np

from benchmarks import formula_peers as peers
from benchmarks.measuring import Figure, each_of, faster, in_turn, require
from benchmarks.ships import made_up_ships
from benchmarks.stores import Stores
from shiprules import Rulebook

NAME = "polar-non-bow-load"
CASES, ROWS, ROUNDS = 500, 1_000_000, 11
CLASSES = [f"PC{grade}" for grade in range(1, 8)]


def figures(stores: Stores) -> Iterator[Figure]:
    rulebook = stores.builtin
    table = rulebook.version("NK Rules Pt I Annex 1 Table 3.3.1-1").table
    factors = {name: [float(row[table.columns.index(name)]) for row in table.rows] for name in peers.FACTORS}
    openfisca = peers.OpenFisca(factors)
    yield from _one_at_a_time(rulebook, peers.Zen(factors), openfisca)
    yield from _million_rows(rulebook, factors, openfisca)


def _cases(seed: int) -> list[tuple[dict, int, float]]:
    """A ship's facts, its polar class as the peers take it, and its displacement."""
    random, cases = Random(seed), []
    for facts in made_up_ships(CASES, seed, first_year=2021):
        grade = random.randrange(len(CLASSES))
        cases.append(
            (facts | {"society": "NK", "polar_class": CLASSES[grade]}, grade, random.uniform(2000, 400_000))
        )
    return cases


def _one_at_a_time(rulebook: Rulebook, zen: peers.Zen, openfisca: peers.OpenFisca) -> Iterator[Figure]:
    def ours(case):
        facts, _, displacement = case
        return rulebook.calculate(NAME, facts, {"displacement": displacement})

    for case in _cases(seed=0):
        expected = [ours(case).outputs[name] for name in peers.OUTPUTS]
        # OpenFisca holds its values in 32 bits.
        require(np.allclose(openfisca.one(*case[1:]), expected, rtol=1e-5), f"OpenFisca, {case}")
        require(np.allclose(zen.one(*case[1:]), expected, rtol=1e-6), f"zen-engine, {case}")
    rounds, others = ([_cases(seed) for seed in range(first, first + ROUNDS)] for first in (1, 1 + ROUNDS))
    traced, in_words, by_zen, by_openfisca = (
        each / CASES
        for each in in_turn(
            lambda n: each_of(lambda case: ours(case).steps, rounds[n]),
            lambda n: each_of(lambda case: ours(case).as_dict(), others[n]),
            lambda n: each_of(lambda case: zen.one(*case[1:]), rounds[n]),
            lambda n: each_of(lambda case: openfisca.one(*case[1:]), rounds[n]),
            rounds=ROUNDS,
        )
    )
    work = "A traced calculation, a new ship each call"
    yield faster(work, traced, "zen-engine", by_zen, 2)
    yield faster(work, traced, "OpenFisca", by_openfisca)
    yield faster("The same, with every formula and reason put into words", in_words, "zen-engine", by_zen)


def _million_rows(rulebook: Rulebook, factors: dict, openfisca: peers.OpenFisca) -> Iterator[Figure]:
    random, ship = np.random.default_rng(1), {"society": "NK", "contract_date": "2021-06-01"}
    grades, displacements = random.integers(0, len(CLASSES), ROWS), random.uniform(2000, 400_000, ROWS)
    names = np.array(CLASSES)[grades]
    works = (
        lambda _: rulebook.calculate_batch(NAME, ship, {"polar_class": names, "displacement": displacements}),
        lambda _: peers.bare_numpy(factors, np.searchsorted(CLASSES, names), displacements),
        lambda _: peers.bare_numpy(factors, grades, displacements),
        lambda _: openfisca.many(grades, displacements),
    )
    batch, *others = (work(0) for work in works)
    for columns in others:
        for name, column in zip(peers.OUTPUTS, columns, strict=True):
            require(batch.ok.all() and np.allclose(batch.outputs[name].data, column, rtol=1e-5), name)
    ours, from_text, from_numbers, tuned = in_turn(*works, rounds=ROUNDS)
    yield faster("A million rows", ours, "bare numpy, on the same columns", from_text, 1)
    yield faster("A million rows", ours, "bare numpy, given the classes as numbers", from_numbers, 1)
    yield faster("A million rows", ours, "OpenFisca, in 32 bits, given numbers", tuned)
    if hasattr(os, "sched_setaffinity"):
        cores = os.sched_getaffinity(0)
        os.sched_setaffinity(0, {min(cores)})
        ours, from_text, from_numbers = in_turn(*works[:3], rounds=ROUNDS)
        os.sched_setaffinity(0, cores)
        yield faster("The same, held to one core", ours, "bare numpy, on the same columns", from_text, 1)
        yield faster(
            "The same, held to one core", ours, "bare numpy, given the classes as numbers", from_numbers
        )
