"""Writes resources in each of the graph formats. The same resources give the same bytes."""

import json
import re
from collections.abc import Callable, Iterable
from typing import IO, Any

from rdflib import Graph, Literal

from shiprules.rdf.names import PREFIXES, new_graph
from shiprules.rdf.resources import Resource
from shiprules.rdf.turtle import write_n_triples, write_turtle

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def graph_of(resources: Iterable[Resource]) -> Graph:
    graph = new_graph()
    for resource in resources:
        for triple in resource.triples():
            graph.add(triple)
    return graph


def _json_ld(resources: Iterable[Resource], file: IO[bytes]) -> None:
    # The context is written out, so that a reader has nothing to fetch.
    document = json.loads(graph_of(resources).serialize(format="json-ld", context=PREFIXES))
    file.write(json.dumps(_in_order(document), ensure_ascii=False, indent=1).encode() + b"\n")


def _in_order(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _in_order(value[key]) for key in sorted(value)}
    return sorted(map(_in_order, value), key=str) if isinstance(value, list) else value


def _graphml(resources: Iterable[Resource], file: IO[bytes]) -> None:
    import networkx

    graph: networkx.MultiDiGraph[str] = networkx.MultiDiGraph()
    edges = []
    for resource in resources:
        attributes = {"type": [_local_name(resource.kind)]}
        for predicate, value in resource.statements():
            if isinstance(value, Literal) or str(value).startswith(PREFIXES["unit"]):
                attributes.setdefault(_local_name(predicate), []).append(str(value))
            else:
                edges.append((str(resource.iri), str(value), _local_name(predicate)))
        joined = {name: _NOT_IN_XML.sub("\ufffd", "\n".join(values)) for name, values in attributes.items()}
        # Graph tools keep the name "id" for themselves, and the node's IRI holds it anyway.
        joined.pop("id", None)
        graph.add_node(str(resource.iri), **joined)
    for number, (source, target, name) in enumerate(edges):
        graph.add_edge(source, target, key=number, label=name)
    networkx.write_graphml_xml(graph, file, named_key_ids=False)


def _local_name(name: str) -> str:
    return re.split("[#/]", name)[-1]


WRITERS: dict[str, Callable[[Iterable[Resource], IO[bytes]], None]] = {
    "turtle": write_turtle,
    "json-ld": _json_ld,
    "n-triples": write_n_triples,
    "graphml": _graphml,
}
