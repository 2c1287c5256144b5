"""All that heads the page of one citation, even where its wording or its clause is not on record."""

from dataclasses import dataclass
from datetime import date

from shiprules.citations import Citation, Mention
from shiprules.english import capitalised
from shiprules.ontology.graph.nodes import LinkKind, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.reason import Reason, ReasonCode, deciding
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import CitedRevision, Interpretation, Offer, Provision, Resolution
from shiprules.reasoning.applicability.verdict import Judge, Presence
from shiprules.reasoning.fuller_revision import offer, title_of
from shiprules.reasoning.lookups import view_from
from shiprules.reasoning.notices import extent_of_record
from shiprules.reasoning.provisions import find, present_provision, view_of
from shiprules.reasoning.references.cited_revision import cited_revision, revisions_in_force
from shiprules.reasoning.references.interpretations import interpretations
from shiprules.reasoning.references.resolve import resolve
from shiprules.reasoning.reports.provision_outline import holder_for, shown_as
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import View


@dataclass(frozen=True, kw_only=True)
class Overview:
    citation: str
    title: str | None
    """From another revision, where this one's is not on record."""
    part_title: str | None
    """The title of its resolution or Part."""
    provision: Provision | None
    """In the revision cited; else in the ship's version, if that is settled; else in the day's."""
    resolution: Resolution | None
    """Why there is no provision."""
    cited_revision: CitedRevision | None
    offer: Offer | None
    supersedes: tuple[str, ...]
    other_numbers: tuple[str, ...]
    interprets: tuple[str, ...]
    interpreted_by: tuple[Interpretation, ...]
    source: str | None
    """The file that the record was read from, with that file's revision and date."""
    reasons: tuple[Reason, ...]
    """Which revision the day and the ship are under, and how far the record goes."""


def overview(snapshot: Snapshot, mention: Mention, on: date, ship: Ship | None) -> Overview:
    citation, graph = mention.citation, snapshot.graph(mention.citation)
    cited = cited_revision(graph, mention.revision, ship or on)
    reasons = _standing(graph, cited, ship or on)
    found = find(graph, citation, on, mention.revision)
    if ship and not cited and (own := _ships_version(graph, citation, ship)):
        found = own
    elif ship and not cited and found:
        text = "The version shown is the day's: this ship's is undecided, absent or not on record."
        reasons.append(deciding(ReasonCode.DATES_UNDECIDED, text))
    holders = [each.provision for each in graph.holders(citation) if each.provision.on_record]
    node = found[1] if found else holders[-1] if holders and graph.is_reissued else None
    view = found[0] if found else view_of(graph, on, mention.revision) or view_from(graph, on)
    # A ship's version of a Part may bear numbers that another provision has today.
    day = on
    if found and ship and not graph.is_reissued:
        *_, day = shown_as(graph, found[1], None, ship)
    provision = present_provision(*found, day, cited) if found else None
    notice = snapshot.reader.notice(graph.latest_notice) if graph.latest_notice else None
    return Overview(
        citation=str(citation),
        title=title_of(view, node) if node else None,
        part_title=title_of(view, graph.root) if graph.root else None,
        provision=provision,
        resolution=None if provision else resolve(snapshot, citation, on, on, mention),
        cited_revision=cited,
        offer=offer(view, node) if node else None,
        supersedes=_linked(view, node, LinkKind.SUPERSEDES),
        other_numbers=_linked(view, node, LinkKind.SAME_AS),
        interprets=_linked(view, node, LinkKind.INTERPRETS),
        interpreted_by=tuple(interpretations(snapshot, citation, on)),
        source=notice.source if notice else None,
        reasons=(*reasons, extent_of_record(graph)),
    )


def _standing(graph: PartGraph, cited: CitedRevision | None, standpoint: date | Ship) -> list[Reason]:
    if cited:
        return [deciding(ReasonCode.CITED_REVISION, cited.text)]
    if isinstance(standpoint, date) and view_from(graph, standpoint).settled_revision() is None:
        return []
    text = revisions_in_force(graph, standpoint)
    return [deciding(ReasonCode.BOUND, f"{capitalised(text)}.")] if text else []


def _ships_version(graph: PartGraph, citation: Citation, ship: Ship) -> tuple[View, ProvisionNode] | None:
    judge, provision = Judge(graph, ship), holder_for(graph, citation, None, ship)
    return (
        (judge.view, provision) if provision and judge.state(provision).presence is Presence.PRESENT else None
    )


def _linked(view: View, provision: ProvisionNode | None, kind: LinkKind) -> tuple[str, ...]:
    links = view.wording(provision).links if provision else ()
    return tuple(dict.fromkeys(str(link.target) for link in links if link.kind is kind))
