"""A version at a date, and resolve, against two SPARQL engines on our own export of the small store."""

from collections.abc import Iterator

import pyoxigraph
import rdflib
from rdflib.plugins.sparql import prepareQuery

from benchmarks.measuring import Figure, faster, in_turn, require
from benchmarks.stores import Stores
from shiprules import Rulebook

_PREFIXES = "PREFIX sr: <urn:shiprules:vocabulary#> PREFIX eli: <http://data.europa.eu/eli/ontology#> "


def _holds(version: str, day: str) -> str:
    return (
        f"OPTIONAL {{ ?{version} sr:validFrom ?{version}From }} OPTIONAL {{ ?{version} sr:validUntil ?{version}Until }} "
        f"FILTER (!BOUND(?{version}From) || ?{version}From <= ?{day}) "
        f"FILTER (!BOUND(?{version}Until) || ?{day} < ?{version}Until)"
    )


_SELECT = f"{_PREFIXES} SELECT ?answer ?cited ?written ?on"
VERSION = f"{_SELECT} {{ ?v sr:citation ?cited ; sr:text ?answer {_holds('v', 'written')} }}"
RESOLVE = (
    f"{_SELECT} {{ ?v sr:citation ?cited ; eli:realizes ?p . "
    f"?w eli:realizes ?p ; sr:citation ?answer {_holds('v', 'written')} {_holds('w', 'on')} }}"
)
QUESTIONS = 1000
RDFLIB_QUESTIONS = 100


def figures(stores: Stores) -> Iterator[Figure]:
    export = stores.folder / "small.nt"
    with Rulebook(stores.small.path) as rulebook:
        rulebook.export(export, "n-triples", wording=True)
        oxigraph = pyoxigraph.Store()
        oxigraph.load(path=export, format=pyoxigraph.RdfFormat.N_TRIPLES)
        graph = rdflib.Graph().parse(export)
        for name, query, ask in (
            ("Version at a date", VERSION, lambda book, q: book.version(q.citation, q.written_on).text),
            ("Resolve", RESOLVE, lambda book, q: book.resolve(q.citation, q.written_on, q.on).target),
        ):
            yield from _race(stores, rulebook, name, ask, _oxigraph(oxigraph, query), _rdflib(graph, query))


def _race(stores, rulebook, name, ask, oxigraph, prepared) -> Iterator[Figure]:
    rounds = [stores.small.rules.questions(QUESTIONS, seed) for seed in range(6)]
    with rulebook.snapshot() as fixed:
        for question in rounds.pop()[:300]:
            require(ask(fixed, question) == oxigraph(question) == prepared(question), f"{name}: {question}")
        ours, fresh, first, second = in_turn(
            lambda n: [ask(fixed, each) for each in rounds[n]],
            lambda n: [ask(rulebook, each) for each in rounds[n - 1]],
            lambda n: [oxigraph(each) for each in rounds[n]],
            lambda n: [prepared(each) for each in rounds[n][:RDFLIB_QUESTIONS]],
        )
    yield faster(name, ours / QUESTIONS, "pyoxigraph", first / QUESTIONS, 3)
    yield faster(name, ours / QUESTIONS, "prepared rdflib", second / RDFLIB_QUESTIONS, 20)
    yield faster(f"{name}, outside `snapshot()`", fresh / QUESTIONS, "pyoxigraph", first / QUESTIONS, None)


def _oxigraph(store, query):
    def ask(question):
        # Its `substitutions` are slower than a query with the values written in.
        text = query.replace(" ?cited ?written ?on {", " {").replace("?cited", f'"{question.citation}"')
        for name, day in (("?written", question.written_on), ("?on", question.on)):
            text = text.replace(name, f'"{day}"^^<{rdflib.XSD.date}>')
        return next((row["answer"].value for row in store.query(text)), None)

    return ask


def _rdflib(graph, query):
    prepared = prepareQuery(query)

    def ask(question):
        values = {"cited": question.citation, "written": question.written_on, "on": question.on}
        rows = graph.query(
            prepared, initBindings={name: rdflib.Literal(value) for name, value in values.items()}
        )
        return next((str(row.answer) for row in rows), None)

    return ask
