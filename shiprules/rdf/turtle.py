"""Turtle and N-Triples, a resource at a time. rdflib's writers need a graph, and Turtle's splits every IRI in it."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import IO

from rdflib import RDF, XSD, Literal
from rdflib.term import Node

from shiprules.rdf.names import PREFIXES
from shiprules.rdf.resources import Resource

# "http://qudt.org/vocab/unit/KiloN-M" is a namespace and the name "KiloN-M".
_NAMESPACE_AND_NAME = re.compile(r"(.*[#/])([A-Za-z][\w-]*)", re.ASCII)
_PREFIX_OF = {namespace: prefix for prefix, namespace in PREFIXES.items()}
_as_json = json.JSONEncoder(ensure_ascii=False).encode
_WRITTEN_BARE = frozenset((XSD.boolean, XSD.integer))


def write_turtle(resources: Iterable[Resource], file: IO[bytes]) -> None:
    file.writelines(f"@prefix {prefix}: <{namespace}> .\n".encode() for prefix, namespace in PREFIXES.items())
    file.writelines(_described(resource).encode() for resource in resources)


def write_n_triples(resources: Iterable[Resource], file: IO[bytes]) -> None:
    for resource in resources:
        subject = _in_full(resource.iri)
        lines = {
            f"{subject} {_in_full(predicate)} {_in_full(value)} .\n"
            for _, predicate, value in resource.triples()
        }
        file.write("".join(sorted(lines)).encode())


def _in_full(term: Node) -> str:
    return _quoted(term, _bracketed) if isinstance(term, Literal) else _bracketed(term)


def _described(resource: Resource) -> str:
    values = defaultdict(set)
    for _, predicate, value in resource.triples():
        values[_name(predicate)].add(_literal(value) if isinstance(value, Literal) else _name(value))
    kinds = values.pop(_name(RDF.type))
    lines = [f"{name} {', '.join(sorted(terms))}" for name, terms in (("a", kinds), *sorted(values.items()))]
    return f"\n{_name(resource.iri)} " + " ;\n    ".join(lines) + " .\n"


def _literal(value: Literal) -> str:
    return str(value) if value.datatype in _WRITTEN_BARE else _quoted(value, _name)


def _quoted(value: Literal, name: Callable[[Node], str]) -> str:
    # Each of JSON's escapes is one of Turtle's.
    quoted = _as_json(str(value))
    return quoted if value.datatype is None else f"{quoted}^^{name(value.datatype)}"


@lru_cache(maxsize=4096)
def _bracketed(iri: Node) -> str:
    return iri.n3()


@lru_cache(maxsize=4096)
def _name(iri: Node) -> str:
    found = _NAMESPACE_AND_NAME.fullmatch(str(iri))
    return f"{_PREFIX_OF[found[1]]}:{found[2]}" if found and found[1] in _PREFIX_OF else iri.n3()
