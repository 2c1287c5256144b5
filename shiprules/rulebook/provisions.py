"""What is on record: provisions, their versions, and notices. Where `on` is left out, it means today."""

from __future__ import annotations

import shiprules
from shiprules.citations import parse_mention
from shiprules.ontology.graph.nodes import ProvisionNode
from shiprules.reasoning.answers import (
    Notice,
    Provision,
    Version,
)
from shiprules.reasoning.lookups import provision_by_id
from shiprules.reasoning.notices import notice_named, present_notice
from shiprules.reasoning.provisions import find, present_provision, present_versions
from shiprules.reasoning.references.cited_revision import cited_revision
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.version_index import version_on
from shiprules.reasoning.views import View
from shiprules.rulebook.base import (
    Base,
    Day,
    ShipFacts,
    as_day,
    as_optional_day,
    as_ship,
    as_text,
)


class ProvisionsMethods(Base):
    """Provisions and notices."""

    def provision(self, citation: str, on: Day = None) -> Provision | None:
        """Finds the provision with a number on a date, or in the revision that the citation names.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about. The default is today.

        Returns:
            The provision, or None if none is on record.
        """
        mention, day = parse_mention(as_text(citation)), as_day(on)
        if (found := self._find(citation, day)) is None:
            return None
        return present_provision(*found, day, cited_revision(found[0].graph, mention.revision, day))

    def version(self, citation: str, on: Day = None) -> Version | None:
        """Finds the version of a provision on a date.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about. The default is today.

        Returns:
            The version, or None if none is on record.
        """
        return self._ask(version_on, as_text(citation), as_day(on))

    def versions(self, citation: str, on: Day = None) -> list[Version]:
        """Lists the versions of a provision.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day on which the provision has that number. The default is today.

        Returns:
            Every version on record, oldest first.
        """
        found = self._find(citation, on)
        return present_versions(found[0].graph, found[1]) if found else []

    def page_image(self, provision: str | Version, on: Day = None, later: int = 0) -> bytes | None:
        """Draws the page of a loaded PDF on which a provision begins.

        Args:
            provision: A citation, or a `Version` from any answer.
            on: The day asked about. The default is today.
            later: Draw the page that comes so many pages later.

        Returns:
            A PNG image, or None if the store has no such page.
        """
        from shiprules.loaders.files.pdf.picture import draw_page

        with self.snapshot() as rulebook:
            version = provision if isinstance(provision, Version) else rulebook.version(provision, on)
            if version is None or version.page is None or version.pdf is None:
                return None
            data = rulebook.library().reader.pdf(version.pdf)
        return draw_page(data, version.page + later) if data else None

    def _find(self, citation: str, on: Day) -> tuple[View, ProvisionNode] | None:
        mention = parse_mention(as_text(citation))
        graph = self._ask(Snapshot.graph, mention.citation)
        return find(graph, mention.citation, as_day(on), mention.revision)

    def overview(self, citation: str, on: Day = None, ship: ShipFacts | None = None) -> shiprules.Overview:
        """Says what a citation refers to, even where its clause is not on record.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about. The default is today.
            ship: A ship, whose own revision is then named.

        Returns:
            Its title, revision and source, and any other revision of which more is on record.
        """
        from shiprules.reasoning.reports.provision_overview import overview

        facts = None if ship is None else as_ship(ship)
        return overview(self.library(), parse_mention(as_text(citation)), as_day(on), facts)

    def outline(
        self, citation: str, on: Day = None, ship: ShipFacts | None = None
    ) -> shiprules.Outline | None:
        """Lists a provision and all within it.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about; the default is today. With a ship, it only says which day's numbers are meant.
            ship: Give this ship's version.

        Returns:
            A line for each, or None if the provision is not on record.
        """
        from shiprules.reasoning.reports.provision_outline import holder_for, outline

        mention, day = parse_mention(as_text(citation)), as_optional_day(on, "on")
        graph, facts = self.library().graph(mention.citation), None if ship is None else as_ship(ship)
        if mention.revision:
            found = find(graph, mention.citation, as_day(on), mention.revision)
            return outline(graph, found[1], day, facts, found[0]) if found else None
        provision = holder_for(graph, mention.citation, day, facts)
        return outline(graph, provision, day, facts) if provision else None

    def outline_of(
        self, provision_id: str, on: Day = None, ship: ShipFacts | None = None
    ) -> shiprules.Outline:
        """As `outline`, for a provision given by its id.

        Args:
            provision_id: The `id` of a provision, from another answer.
            on: The day asked about. If the provision does not exist then, the nearest day on which it does.
            ship: Give this ship's version.

        Returns:
            A line for the provision, and for each within it.
        """
        from shiprules.reasoning.reports.provision_outline import outline

        graph, provision = provision_by_id(self.library(), provision_id)
        return outline(graph, provision, as_optional_day(on, "on"), None if ship is None else as_ship(ship))

    def notice(self, notice_id: str) -> Notice | None:
        """Finds a notice.

        Args:
            notice_id: Its id, or its publisher's name for it.

        Returns:
            The notice with its amendments and findings, or None if it is not on record.
        """
        notice = notice_named(self.library(), notice_id)
        return present_notice(notice) if notice else None

    def notices(self) -> list[Notice]:
        """Lists the notices on record. Each IACS resolution counts as one.

        Returns:
            Each notice, with its amendments and findings.
        """
        reader = self.library().reader
        return list(reader.index(Notice, lambda: list(map(present_notice, reader.notices()))))

    def parts(self) -> list[str]:
        """Lists the Parts and resolutions of which anything is on record.

        Returns:
            Their citations.
        """
        return [str(part) for part in self.library().reader.parts()]
