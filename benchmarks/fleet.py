"""10,000 different ships against the whole built-in catalogue."""

import resource
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from statistics import median

from benchmarks.measuring import Figure, each_of, faster, require, seconds
from benchmarks.ships import made_up_ships
from benchmarks.stores import Stores
from shiprules import Rulebook, Ship

SHIPS, SAMPLE, ROUNDS = 10_000, 1000, 5


def figures(stores: Stores) -> Iterator[Figure]:
    from benchmarks.condition_peer import ZenCatalogue  # kept out of the process whose memory is measured

    zen, sample = ZenCatalogue(stores.builtin), [Ship(**facts) for facts in made_up_ships(SAMPLE, seed=1)]
    contexts = [zen.context(ship) for ship in sample]
    theirs = [dict(zip(zen.citations, zen.revisions(context), strict=True)) for context in contexts]
    _compare(stores.builtin.fleet_table(sample, all_lines=True), theirs)
    rounds = []
    for _ in range(ROUNDS):
        by_zen = seconds(lambda: each_of(zen.revisions, contexts)) * SHIPS / SAMPLE
        # A process started in any other way counts this one's memory in its own peak.
        with ProcessPoolExecutor(1, get_context("forkserver")) as process:
            rounds.append((by_zen, *process.submit(_whole_fleet, stores.builtin.location).result()))
    by_zen, reading, deciding, megabytes = map(median, zip(*rounds, strict=True))
    peer = f"zen-engine, scaled from {SAMPLE:,} ships"
    yield faster(f"{SHIPS:,} different ships against the whole catalogue", deciding, peer, by_zen, 10)
    yield faster("The same, with opening the store and reading the rules", reading + deciding, peer, by_zen)
    yield Figure("The same, most memory held", f"{megabytes:.0f} MB", "", "", "under 500 MB", megabytes < 500)


def _compare(table, theirs: list[dict]) -> None:
    """Wherever a resolution applies, in one known revision."""
    compared = 0
    for line in table.lines:
        for ship, ruling, revisions in zip(table.ships, line.cells, theirs, strict=True):
            if line.citation in revisions and ruling.verdict == "APPLIES" and ruling.revision:
                require(ruling.amendment_ids == (revisions[line.citation],), f"{line.citation} for {ship}")
                compared += 1
    require(compared > 0, "no revision was compared")


def _whole_fleet(store: str) -> tuple[float, float, float]:
    """In a new process: seconds to read the rules, seconds to decide the ships, and megabytes."""
    ships, opened = [Ship(**facts) for facts in made_up_ships(SHIPS, seed=1)], []
    reading = seconds(lambda: opened.append(Rulebook(store)) or opened[0].fleet_table([]))
    deciding = seconds(lambda: opened[0].fleet_table(ships, all_lines=True))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return reading, deciding, peak / (2**20 if sys.platform == "darwin" else 2**10)
