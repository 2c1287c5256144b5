"""Answers a typed question with hits: by its words, by what it cites, or by the ship that it describes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import chain

from shiprules.citations import Citation, parse_citation
from shiprules.citations.series import Within
from shiprules.errors import InvalidInputError
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Verdict
from shiprules.reasoning.lookups import roots_within
from shiprules.reasoning.references.cross_references import cited_by
from shiprules.reasoning.references.interpretations import interpretations
from shiprules.reasoning.search.full_text import Search
from shiprules.reasoning.search.hits import Highlight, PartVersions, SearchHit, Shown
from shiprules.reasoning.search.match_words import Phrase, read_phrases, spans_in
from shiprules.reasoning.search.read_question import Inquiry

_MOST_NAMED = 3


def answer(search: Search, asked: Inquiry, within: Within | None, partial: bool) -> Iterator[SearchHit]:
    """Best first, and each provision once."""
    seen = set()
    for hit in _answers(search, asked, within, partial):
        if hit.provision_id not in seen and (within is None or within.contains(parse_citation(hit.citation))):
            seen.add(hit.provision_id)
            yield hit


def _answers(search: Search, asked: Inquiry, within: Within | None, partial: bool) -> Iterator[SearchHit]:
    cited = [parse_citation(each) for each in asked.citations]
    phrases = read_phrases(asked.typed_words)
    kept = {each.words for each in read_phrases(asked.words) if not each.is_stop_word}
    needed = [each for each in phrases if each.words in kept and not each.is_stop_word]
    if asked.asks_who_cites:
        yield from _citing(search, cited)
    elif cited:
        inside = (search.hits(phrases, needed, each) for each in cited if needed)
        yield from chain(*inside, _named(search, cited), _citing(search, cited))
        # "UR S99" and "19.1.5" may also stand in some wording.
        literal = needed or [each for each in phrases if not each.is_stop_word]
        yield from search.hits(phrases, literal, within) if literal else ()
    elif needed:
        found = False
        for hit in _by_words(search, asked, phrases, needed, within):
            found = True
            yield hit
        if partial and not found:
            yield from search.hits(phrases, needed, within, partial=True)
    elif isinstance(search.standpoint, Ship):
        yield from _binding(search, read_phrases(asked.ship_words), within)
    else:
        raise InvalidInputError(f"{asked.typed_words[:80]!r} holds no word to search for.")


def _by_words(
    search: Search,
    asked: Inquiry,
    phrases: Sequence[Phrase],
    needed: Sequence[Phrase],
    within: Within | None,
) -> Iterator[SearchHit]:
    """What also names the ship's type comes first."""
    if kind := read_phrases(asked.ship_words):
        named = search.hits([*phrases, *kind], [*needed, *kind], within)
        yield from (hit for hit in named if hit.on is None and not hit.is_deleted)
    yield from search.hits(phrases, needed, within)


def _named(search: Search, cited: Iterable[Citation]) -> Iterator[SearchHit]:
    return (search.hit(shown, (), 1) for each in cited if (shown := _holder(search, each)))


def _holder(search: Search, citation: Citation) -> Shown | None:
    versions = search.versions(citation.part)
    holders = (each.provision for each in versions.graph.holders(citation) if each.provision.on_record)
    found = filter(None, map(versions.show_any, holders))
    bearing = (each for each in found if each.view.version(each.provision).citation == citation)
    return max(bearing, key=lambda each: each.weight, default=None)


def _citing(search: Search, cited: Sequence[Citation]) -> Iterator[SearchHit]:
    """Interpretations first. Each other document gives one hit, before any gives a second."""
    standpoint = search.standpoint
    day = standpoint if isinstance(standpoint, date) else standpoint.contract_date or date.today()
    by_part: dict[Citation, dict[Citation, list[str]]] = defaultdict(lambda: defaultdict(list))
    for citation in cited:
        for each in interpretations(search.snapshot, citation, day):
            yield from _related(search, parse_citation(each.citation), "Interprets", each.regulations)
        for reference in cited_by(search.snapshot, citation, day, outside_only=True):
            source = parse_citation(reference.source)
            by_part[source.part][source].append(reference.target)
    queue = [
        ((turn, -len(sources), source.sort_key()), source, targets)
        for sources in by_part.values()
        for turn, (source, targets) in enumerate(sources.items())
    ]
    for _, source, targets in sorted(queue, key=lambda each: each[0]):
        yield from _related(search, source, "Cites", targets)


def _related(search: Search, source: Citation, verb: str, targets: Sequence[str]) -> Iterator[SearchHit]:
    if shown := _holder(search, source):
        named = f"{verb} {', '.join(targets[:_MOST_NAMED])}"
        more = f" and {len(targets) - _MOST_NAMED} more" if len(targets) > _MOST_NAMED else ""
        marked = Highlight(field="relation", start=len(verb) + 1, end=len(named))
        yield replace(search.hit(shown, (), shown.weight), relation=f"{named}{more}.", highlights=(marked,))


def _binding(search: Search, kind: Sequence[Phrase], within: Within | None) -> Iterator[SearchHit]:
    """The documents that may bind the ship. Those that apply, and are written for its type, come first."""
    ranked = []
    for graph, root in roots_within(search.snapshot, within, for_ships=True):
        if shown := PartVersions(graph, search.standpoint).show_any(root):
            scope = shown.view.newest(root.scopes)
            by_type = bool(scope and any(test.fact == "ship_type" for test in scope.condition.comparisons()))
            title = shown.view.newest(root.titles) or ""
            names_type = bool(kind) and all(spans_in(title, [each]) for each in kind)
            merit = (4 if shown.verdict is Verdict.APPLIES else 1) + sum((by_type, names_type))
            ranked.append((shown.weight * merit, shown))
    for score, shown in sorted(ranked, key=lambda pair: -pair[0]):
        yield search.hit(shown, kind, score)
