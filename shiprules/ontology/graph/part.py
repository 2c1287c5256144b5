"""The graph of one rule Part. It never changes once built, so threads and questions share it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from functools import cached_property
from typing import NamedTuple

from shiprules.citations import Citation, natural_key, society_of
from shiprules.citations.societies import Society
from shiprules.ontology.graph.identities import Numbering
from shiprules.ontology.graph.nodes import BASE, AmendmentNode, AmendmentStep, Fate, Identity, ProvisionNode


class Holding(NamedTuple):
    """A provision, and the first epoch of a stretch in which it bore some number."""

    provision: ProvisionNode
    epoch: int


class PartGraph:
    def __init__(
        self, part: Citation, steps: Sequence[AmendmentStep], provisions: Iterable[ProvisionNode]
    ) -> None:
        self.part = part
        self.steps = steps
        self.provisions = {provision.identity: provision for provision in provisions}

    @cached_property
    def numbering(self) -> Numbering:
        return Numbering(self.steps)

    def amendment(self, step: int) -> AmendmentNode:
        return self.steps[step].amendment

    def epoch_on(self, day: date) -> int:
        return self.numbering.epoch_on(day)

    def provision(self, identity: Identity) -> ProvisionNode:
        """The provision on record, or what its ancestors imply of it."""
        if (provision := self.provisions.get(identity)) is None:
            provision = self.numbering.life(identity)
            provision.on_record = False
        return provision

    def holder(self, citation: Citation, epoch: int) -> ProvisionNode | None:
        """What bears this number: on record, or carried along by a move or deletion of an ancestor."""
        if provision := self.recorded_holder(citation, epoch):
            return provision
        provision = self.provision(self.numbering.identity(citation.key, epoch))
        return provision if provision.on_record or _is_traceable(provision) else None

    def recorded_holder(self, citation: Citation, epoch: int) -> ProvisionNode | None:
        for first, last, provision in self._holdings.get(citation.key, ()):
            if first <= epoch <= last:
                return provision
        return None

    def holders(self, citation: Citation) -> list[Holding]:
        """Everything known to have borne this number, oldest first."""
        found: dict[Identity, Holding] = {}
        for epoch in (0, *(step + 1 for step in self.numbering.renumbering_steps(citation.key))):
            if provision := self.holder(citation, epoch):
                found.pop(provision.identity, None)
                found[provision.identity] = Holding(provision, epoch)
        return list(found.values())

    def public_id(self, identity: Identity) -> str:
        first = str(Citation(identity.key))
        return first if identity.step == BASE else f"{first}@{self.amendment(identity.step).id}"

    @cached_property
    def _holdings(self) -> dict[str, list[tuple[int, int, ProvisionNode]]]:
        """For each number, the first and last epoch of each stretch in which a provision on record bore it."""
        index = defaultdict(list)
        for provision in self.provisions.values():
            versions, last = (
                provision.versions,
                provision.ending.step if provision.ending else len(self.steps),
            )
            for version in reversed(versions):
                index[version.citation.key].append((version.step + 1, last, provision))
                last = version.step
        return dict(index)

    @cached_property
    def society(self) -> Society | None:
        return society_of(self.part)

    @cached_property
    def is_reissued(self) -> bool:
        """Its amendments are the revisions of one document, each of which restates the whole."""
        return bool(self.steps) and all(step.amendment.reissues for step in self.steps)

    @cached_property
    def goes_by_survey_date(self) -> bool:
        tests = (test for step in self.steps for test in step.amendment.binds.comparisons())
        return self.is_reissued and any(test.fact == "survey_date" for test in tests)

    @cached_property
    def root(self) -> ProvisionNode | None:
        """The Part, or the resolution, itself."""
        return next(iter(self.provisions.values()), None)

    @cached_property
    def has_text(self) -> bool:
        """Some of the publisher's wording is loaded. Built-in packs hold none."""
        wordings = (each for provision in self.provisions.values() for each in provision.wordings.values())
        return any(wording.text or wording.closing for wording in wordings)

    @cached_property
    def has_conflicts(self) -> bool:
        """Two amendments of one day claim the same number."""
        return any(step.contested for step in self.steps)

    @cached_property
    def last_doubt(self) -> int:
        """The last step before which some provision's state is not on record."""
        return max((provision.known_from for provision in self.provisions.values()), default=BASE)

    @cached_property
    def unread_steps(self) -> list[int]:
        return [number for number, step in enumerate(self.steps) if step.amendment.unread]

    @cached_property
    def steps_by_amendment(self) -> dict[str, int]:
        return {step.amendment.id: number for number, step in enumerate(self.steps)}

    @cached_property
    def ever_within(self) -> dict[Identity, list[ProvisionNode]]:
        """Each provision's children at any time."""
        children = defaultdict(list)
        for provision in self.provisions.values():
            for parent in {version.parent for version in provision.versions}:
                if parent is not None:
                    children[parent].append(provision)
        return dict(children)

    @cached_property
    def latest_notice(self) -> str | None:
        amendments = [step.amendment for step in self.steps]
        # One series is numbered in the order of issue, which a notice does not always date.
        if len({re.sub(r"\d+", "0", each.notice) for each in amendments}) == 1:
            return max((each.notice for each in amendments), key=natural_key)
        newest = max(
            amendments, key=lambda a: (a.issued_on or a.placed_on, natural_key(a.notice)), default=None
        )
        return newest.notice if newest else None


def _is_traceable(provision: ProvisionNode) -> bool:
    beginning, ending = provision.beginning, provision.ending
    if beginning:
        # What an amendment brought in was printed, so a number that it does not name never existed.
        return beginning.fate is Fate.CONTINUED
    if ending and ending.fate in (Fate.REMOVED, Fate.CONTINUED):
        return True
    return any(version.citation.key != provision.identity.key for version in provision.versions)
