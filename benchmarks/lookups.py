"""A version at a date, and resolve, against pyoxigraph's index calls on our own export of the same store."""

import time
from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial
from random import Random
from statistics import median

from pyoxigraph import Literal, NamedNode, Store

from benchmarks.made_up import Question
from benchmarks.measuring import Figure, each_of, faster, in_turn, require, seconds
from benchmarks.stores import Stores
from shiprules import Rulebook

QUESTIONS, ROUNDS, PAUSE = 1000, 5, 0.01
CITATION, FROM, UNTIL, TEXT = (
    NamedNode(f"urn:shiprules:vocabulary#{name}") for name in ("citation", "validFrom", "validUntil", "text")
)
TITLE, REALIZES = (
    NamedNode("http://purl.org/dc/terms/title"),
    NamedNode("http://data.europa.eu/eli/ontology#realizes"),
)


class Oxigraph:
    """Through `quads_for_pattern`, which is several times as fast as its SPARQL. Each answer is one value."""

    def __init__(self, path) -> None:
        self._store = Store()
        self._store.load(path=path)
        self._match = self._store.quads_for_pattern

    def version(self, question: Question, wanted: NamedNode) -> str | None:
        version = self._version_with(CITATION, Literal(question.citation), question.written_on)
        return version and self._value(version, wanted)

    def resolve(self, question: Question) -> str | None:
        written = self._version_with(CITATION, Literal(question.citation), question.written_on)
        provision = next(self._match(written, REALIZES, None)).object
        version = self._version_with(REALIZES, provision, question.on)
        return version and self._value(version, CITATION)

    def periods(self) -> list[tuple[str, date, date]]:
        """The citation of each dated version, its first day, and the day after its last."""
        return sorted(
            (
                self._value(quad.subject, CITATION),
                date.fromisoformat(quad.object.value),
                date.fromisoformat(self._value(quad.subject, UNTIL) or "2030-01-01"),
            )
            for quad in self._match(None, FROM, None)
            if self._value(quad.subject, CITATION)
        )

    def _version_with(self, predicate: NamedNode, value, on: date) -> NamedNode | None:
        day = on.isoformat()
        for quad in self._match(None, predicate, value):
            # An amendment's changes have citations too.
            if not (version := quad.subject).value.startswith("urn:shiprules:version:"):
                continue
            if (self._value(version, FROM) or "") <= day < (self._value(version, UNTIL) or "9999"):
                return version
        return None

    def _value(self, subject: NamedNode, predicate: NamedNode) -> str | None:
        quad = next(self._match(subject, predicate, None), None)
        return None if quad is None else quad.object.value


def figures(stores: Stores) -> Iterator[Figure]:
    export = stores.export(stores.builtin.location, "turtle").path
    with Rulebook(stores.builtin.location) as rulebook:
        # Each side reads and indexes everything first.
        ours = seconds(lambda: each_of(rulebook.version, rulebook.parts()))
        loaded = []
        theirs = seconds(lambda: loaded.append(Oxigraph(export)))
        yield faster("Reading and indexing the built-in catalogue", ours, "pyoxigraph", theirs)
        [catalogue] = loaded
        periods = [period for period in catalogue.periods() if period[1] < period[2]]
        sides = (
            lambda each: (version := rulebook.version(each.citation, each.written_on)) and version.title,
            lambda each: catalogue.version(each, TITLE),
        )
        yield _race("A version at a date, built-in catalogue", partial(_questions, periods), *sides)
        ours, theirs = (_lone_call(ask, _questions(periods, seed=99)) for ask in sides)
        yield faster(f"The same, with {PAUSE * 1000:g} ms between calls", ours, "pyoxigraph", theirs)
    made_up = Oxigraph(stores.export(stores.small.path, "turtle").path)
    with Rulebook(stores.small.path) as rulebook:
        questions = partial(stores.small.rules.questions, QUESTIONS)
        yield _race(
            "A version at a date, small book",
            questions,
            lambda each: rulebook.version(each.citation, each.written_on).text,
            lambda each: made_up.version(each, TEXT),
        )
        yield _race(
            "Resolve, small book",
            questions,
            lambda each: rulebook.resolve(each.citation, each.written_on, each.on).target,
            made_up.resolve,
            target=None,
        )


def _questions(periods: list[tuple[str, date, date]], seed: int) -> list[Question]:
    random = Random(seed)
    days = (
        (citation, first + timedelta(random.randrange((end - first).days)))
        for citation, first, end in random.sample(periods, QUESTIONS)
    )
    return [Question(citation, day, day, citation) for citation, day in days]


def _race(work, questions, ask, peer, target=1) -> Figure:
    for question in questions(0):
        require(ask(question) == peer(question), f"{work}: {question}")
    rounds = [questions(seed) for seed in range(1, ROUNDS + 1)]
    ours, theirs = in_turn(
        lambda n: each_of(ask, rounds[n]), lambda n: each_of(peer, rounds[n]), rounds=ROUNDS
    )
    return faster(work, ours / QUESTIONS, "pyoxigraph", theirs / QUESTIONS, target)


def _lone_call(ask, questions: list[Question]) -> float:
    """After a pause, shiprules looks at the database again, and the processor's caches are cold for both."""
    times = []
    for question in questions[:200]:
        time.sleep(PAUSE)
        start = time.perf_counter()
        ask(question)
        times.append(time.perf_counter() - start)
    return median(times)
