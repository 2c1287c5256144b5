"""One state of the store, as a stream of resources."""

from collections.abc import Iterator

from shiprules import __version__
from shiprules.rdf.addresses import Addresses
from shiprules.rdf.calculators import calculator_resources
from shiprules.rdf.conditions import Conditions
from shiprules.rdf.correspondences import correspondence_resources
from shiprules.rdf.names import SR, iri
from shiprules.rdf.notices import notice_resources
from shiprules.rdf.provisions import PartDescription
from shiprules.rdf.resources import Resource
from shiprules.reasoning.snapshot import Snapshot


def resources(snapshot: Snapshot, wording: bool) -> Iterator[Resource]:
    said = {SR.revision: snapshot.revision, SR.release: __version__, SR.hasWording: wording}
    yield Resource(
        iri("export", snapshot.revision, __version__, "wording" if wording else "facts"), SR.Export, said
    )
    for resource in _everything(snapshot):
        yield resource if wording else resource.without_wording()


def _everything(snapshot: Snapshot) -> Iterator[Resource]:
    reader, addresses, conditions = snapshot.reader, Addresses(snapshot), Conditions()
    for notice in reader.notices():
        yield from notice_resources(notice, addresses, conditions)
    for graph in map(snapshot.graph, reader.parts()):
        yield from PartDescription(graph, addresses, conditions).resources()
        yield from correspondence_resources(graph, addresses)
    yield from calculator_resources(addresses)
    yield from conditions.resources()
    yield from addresses.unrecorded()
