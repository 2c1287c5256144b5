"""One consistent state of the store, as the questions see it."""

from shiprules.citations import Citation
from shiprules.ontology.graph.part import PartGraph
from shiprules.store.reader import Reader


class Snapshot:
    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.revision = reader.revision
        self._graphs: dict[str, PartGraph] = {}

    def graph(self, citation: Citation) -> PartGraph:
        """The graph of the citation's Part; an empty one where nothing of it is on record."""
        key = citation.part_key
        if (graph := self._graphs.get(key)) is None:
            graph = self._graphs[key] = self.reader.graph(key) or PartGraph(Citation(key), (), ())
        return graph
