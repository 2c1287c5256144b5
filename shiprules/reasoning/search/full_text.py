"""Ranked search over titles, summaries, loaded wording and calculators."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import log
from typing import NamedTuple

from shiprules.citations import Citation
from shiprules.citations.series import Within
from shiprules.ontology.graph.nodes import Identity, ProvisionNode
from shiprules.reasoning.applicability.formula_clause import Clause, clause_graph, clause_provision
from shiprules.reasoning.lookups import Standpoint, parts_in
from shiprules.reasoning.search.hits import CalculatorHit, PartVersions, SearchHit, Shown, highlights_in
from shiprules.reasoning.search.match_words import Phrase
from shiprules.reasoning.search.score import Score, Scorer
from shiprules.reasoning.snapshot import Snapshot
from shiprules.store.text_index import plain_words

# What a score is multiplied by.
_DOCUMENT, _CALCULATOR = 1.15, 1.25
# The same, for each hit from its Part that came before, up to three.
_SAME_PART = 0.85


class CalculatorText(NamedTuple):
    """What a search knows of a calculator."""

    id: str
    title: str
    description: str
    results: str
    clause: Clause


class _Match(NamedTuple):
    score: Score
    step: int | None
    """Of the wording that holds the words. None where a calculator holds them."""
    calculator: CalculatorText | None = None


@dataclass(order=True)
class _Candidate:
    """A provision, in its place in the queue. That place can only fall as more is known."""

    place: tuple[int, float]
    part: str
    identity: Identity
    matches: list[_Match] = field(compare=False)
    chosen: tuple[Shown, Score] | None = field(default=None, compare=False)


class Search:
    """What one search covers: a state of the store, a day or a ship, and the calculators."""

    def __init__(
        self, snapshot: Snapshot, standpoint: Standpoint, calculators: Sequence[CalculatorText]
    ) -> None:
        self.snapshot, self.standpoint, self._calculators = snapshot, standpoint, calculators
        self._parts: dict[str, PartVersions] = {}

    def versions(self, part: Citation) -> PartVersions:
        if part.key not in self._parts:
            self._parts[part.key] = PartVersions(self.snapshot.graph(part), self.standpoint)
        return self._parts[part.key]

    def hits(
        self,
        phrases: Sequence[Phrase],
        needed: Sequence[Phrase],
        within: Within | None,
        partial: bool = False,
    ) -> Iterator[SearchHit]:
        """Best first. With `partial`, those that hold the most of the needed phrases, however few."""
        queue = self._candidates(phrases, needed, within, partial)
        heapq.heapify(queue)
        given: dict[str, list[Citation]] = defaultdict(list)
        fewest = len(needed)
        while queue and (candidate := heapq.heappop(queue)).place[0] <= fewest:
            candidate.chosen = candidate.chosen or self._choose(candidate)
            if candidate.chosen is None:
                continue
            (shown, score), earlier = candidate.chosen, given[candidate.part]
            number = shown.view.version(shown.provision).citation
            if (within and not within.contains(number)) or (
                shown.view.graph.is_reissued and number in earlier
            ):
                continue
            value = score.value * shown.weight * _SAME_PART ** min(len(earlier), 3)
            if (place := (len(score.left_out), -value)) > candidate.place:
                heapq.heappush(queue, replace(candidate, place=place))
                continue
            fewest = place[0]
            earlier.append(number)
            matched = [each.calculator for each in candidate.matches if each.calculator]
            hit = self.hit(shown, needed, value, matched)
            yield replace(hit, left_out=tuple(map(str, score.left_out)))

    def hit(
        self, shown: Shown, phrases: Sequence[Phrase], score: float, matched: Sequence[CalculatorText] = ()
    ) -> SearchHit:
        """With the provision's calculators: those that hold the words, or else all."""
        part = shown.view.graph.part
        own = matched or [
            each
            for each in self._calculators
            if each.clause.amendment in shown.view.graph.steps_by_amendment
            if self._provision_of(each) == (part, shown.provision)
        ]
        calculators = tuple(
            CalculatorHit(id=each.id, title=each.title, highlights=highlights_in(phrases, title=each.title))
            for each in own
        )
        return replace(shown.hit(phrases, score), calculators=calculators)

    def _candidates(
        self, phrases: Sequence[Phrase], needed: Sequence[Phrase], within: Within | None, partial: bool
    ) -> list[_Candidate]:
        reader = self.snapshot.reader
        counts = {phrase: reader.count_passages(phrase.keys) for phrase in needed}
        scorer = Scorer(
            phrases, {phrase: log(2 + total / (1 + some)) for phrase, (some, total) in counts.items()}
        )
        choices = (
            [each.keys for each in needed] if partial else [[key for each in needed for key in each.keys]]
        )
        matches: dict[tuple[str, Identity], list[_Match]] = defaultdict(list)
        parts = None if within is None else {each.key for each in parts_in(self.snapshot, within)}
        for row in reader.passages(choices):
            if parts is not None and row.part not in parts:
                continue
            score = scorer.score(row.title, row.summary, row.wording, row.above)
            if score and (partial or not score.left_out):
                if row.first_key == row.part:
                    score = score._replace(value=score.value * _DOCUMENT)
                matches[row.part, Identity(row.first_step, row.first_key)].append(_Match(score, row.step))
        for each in self._calculators:
            texts = (" ".join(plain_words(text)) for text in (each.title, each.description, each.results, ""))
            if (score := scorer.score(*texts)) and (partial or not score.left_out):
                part, provision = self._provision_of(each)
                if provision:
                    score = score._replace(value=score.value * _CALCULATOR)
                    matches[part.key, provision.identity].append(_Match(score, None, each))
        return [
            _Candidate(min(map(_place, found)), part, identity, sorted(found, key=_place))
            for (part, identity), found in matches.items()
        ]

    def _choose(self, candidate: _Candidate) -> tuple[Shown, Score] | None:
        """One version for each provision: that in force if it holds the words, or else the newest that does."""
        versions = self.versions(Citation(candidate.part))
        provision = versions.graph.provisions[candidate.identity]
        found = [
            (shown, score)
            for score, step, _ in candidate.matches
            if (shown := versions.show_any(provision) if step is None else versions.show(provision, step))
        ]

        def merit(pair: tuple[Shown, Score]) -> tuple[int, bool, int, float]:
            shown, score = pair
            return -len(score.left_out), shown.on is None, shown.view.wording_step(provision), score.value

        return max(found, key=merit, default=None)

    def _provision_of(self, calculator: CalculatorText) -> tuple[Citation, ProvisionNode | None]:
        graph = clause_graph(self.snapshot, calculator.clause)
        return graph.part, clause_provision(graph, calculator.clause)


def _place(match: _Match) -> tuple[int, float]:
    return len(match.score.left_out), -match.score.value
