"""One state of the store, as a stream of resources."""

from collections.abc import Iterator

from shiprules import __version__
from shiprules.linked.addresses import Addresses
from shiprules.linked.calculators import calculator_resources
from shiprules.linked.conditions import Conditions
from shiprules.linked.correspondences import correspondence_resources
from shiprules.linked.names import SR, iri
from shiprules.linked.notices import notice_resources
from shiprules.linked.provisions import PartDescription
from shiprules.linked.resources import Resource
from shiprules.reasoning.library import Library


def resources(library: Library, wording: bool) -> Iterator[Resource]:
    said = {SR.revision: library.revision, SR.release: __version__, SR.hasWording: wording}
    yield Resource(
        iri("export", library.revision, __version__, "wording" if wording else "facts"), SR.Export, said
    )
    for resource in _everything(library):
        yield resource if wording else resource.without_wording()


def _everything(library: Library) -> Iterator[Resource]:
    reader, addresses, conditions = library.reader, Addresses(library), Conditions()
    for notice in filter(None, map(reader.notice, reader.notice_ids())):
        yield from notice_resources(notice, addresses, conditions)
    for graph in map(library.graph, reader.parts()):
        yield from PartDescription(graph, addresses, conditions).resources()
        yield from correspondence_resources(graph, addresses)
    yield from calculator_resources(addresses)
    yield from conditions.resources()
    yield from addresses.unrecorded()
