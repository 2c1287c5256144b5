"""One consistent state of the store, as the questions see it."""

from shiprules.citations import Citation
from shiprules.ontology.graph import PartGraph
from shiprules.store.reader import Reader


class Library:
    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.revision = reader.revision

    def graph(self, citation: Citation) -> PartGraph:
        """The graph of the citation's Part; an empty one where nothing of it is on record."""
        part = citation.part
        return self.reader.graph(part) or PartGraph(part, (), ())
