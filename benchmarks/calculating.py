"""`polar-non-bow-load`: one traced calculation, and a million rows."""

from collections.abc import Iterator

import numpy as np

from benchmarks import calculating_peers as peers
from benchmarks.measuring import Figure, faster, in_turn, require, within
from benchmarks.stores import Stores
from shiprules import Ship

NAME = "polar-non-bow-load"
CASES, ROWS = 500, 1_000_000


def figures(stores: Stores) -> Iterator[Figure]:
    ship, random = (
        Ship.from_mapping({"society": "NK", "contract_date": "2021-06-01"}),
        np.random.default_rng(1),
    )
    table = stores.builtin.version("NK Rules Pt I Annex 1 Table 3.3.1-1").table
    factors = {name: [float(row[table.columns.index(name)]) for row in table.rows] for name in peers.FACTORS}
    openfisca, zen = peers.OpenFisca(factors), peers.Zen(factors)
    classes, displacements = random.integers(0, 7, ROWS), random.uniform(2000, 400_000, ROWS)
    cases = list(zip(classes[: 6 * CASES].tolist(), displacements[: 6 * CASES].tolist(), strict=True))
    rounds = [cases[n * CASES : (n + 1) * CASES] for n in range(6)]
    with stores.builtin.snapshot() as rulebook:

        def ours(grade: int, displacement: float):
            return rulebook.calculate(
                NAME, ship, {"polar_class": f"PC{grade + 1}", "displacement": displacement}
            )

        for case in rounds.pop()[:100]:
            expected = [ours(*case).outputs[name] for name in peers.OUTPUTS]
            # OpenFisca holds its values in 32 bits.
            require(np.allclose(openfisca.one(*case), expected, rtol=1e-5), f"OpenFisca, {case}")
            require(np.allclose(zen.one(*case), expected, rtol=1e-6), f"zen-engine, {case}")
        own, printed, first, second = in_turn(
            lambda n: [ours(*case) for case in rounds[n]],
            lambda n: [ours(*case).as_dict() for case in rounds[n]],
            lambda n: [openfisca.one(*case) for case in rounds[n]],
            lambda n: [zen.one(*case) for case in rounds[n]],
        )
        yield faster("One traced calculation", own / CASES, "OpenFisca", first / CASES, 3)
        yield faster("One traced calculation", own / CASES, "zen-engine", second / CASES, 3)
        yield faster(
            "The same, with every formula printed", printed / CASES, "zen-engine", second / CASES, None
        )

        names = np.array([f"PC{grade}" for grade in range(1, 8)])[classes]
        works = (
            lambda _: rulebook.calculate_batch(
                NAME, ship, {"polar_class": names, "displacement": displacements}
            ),
            lambda _: peers.bare_numpy(factors, classes, displacements),
            lambda _: openfisca.many(classes, displacements),
        )
        batch, *others = (work(0) for work in works)
        for columns in others:
            for name, column in zip(peers.OUTPUTS, columns, strict=True):
                require(batch.ok.all() and np.allclose(batch.outputs[name].data, column, rtol=1e-5), name)
        own, bare, tuned = in_turn(*works)
    yield within("A million rows", own, "bare numpy", bare, 3)
    yield faster("A million rows", own, "tuned OpenFisca", tuned, 1)
