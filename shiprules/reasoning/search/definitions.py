"""Terms and symbols: where each is defined, for whom, and which clauses use it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from shiprules.citations import Book, Citation, Level, parse_citation
from shiprules.citations.publishers.registry import publisher_of
from shiprules.citations.series import Within
from shiprules.ontology.conditions.describe import ships_in_words
from shiprules.ontology.graph.edges import EdgeKind, fold_term
from shiprules.ontology.graph.nodes import ProvisionNode, Wording
from shiprules.ontology.pack.records import Division, Symbol, Term
from shiprules.reasoning.lookups import parts_in
from shiprules.reasoning.provisions import find
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import EpochView, View

_WALLS: dict[Division | None, tuple[Level, ...]] = {
    "annex": (Level.ANNEX, Level.APPENDIX),
    "chapter": (Level.CHAPTER,),
    "section": (Level.SECTION,),
}


@dataclass(frozen=True, kw_only=True)
class Definition:
    term: str
    is_symbol: bool
    citation: str
    summary: str | None
    text: str | None
    unit: str | None
    holds_in: str
    """The Part, Annex, Chapter or smaller division whose clauses are linked to it."""
    scope: tuple[str, ...]
    """The ships that the defining clause is for: its ancestors' scope and its own."""
    effective_from: date | None
    effective_until: date | None
    on: date = field(compare=False)
    """A day on which it holds, under this number."""


@dataclass(frozen=True, kw_only=True)
class TermUse:
    start: int
    end: int
    definition: Definition


def definitions(snapshot: Snapshot, term: str, within: Within | None, on: date) -> list[Definition]:
    """A term matches in any letter case, a symbol only as written."""
    term, reader = " ".join(term.split()), snapshot.reader
    parts = {
        *reader.parts_linking([EdgeKind.DEFINES], fold_term(term), exact=True),
        *reader.parts_linking([EdgeKind.DEFINES_SYMBOL], term, exact=True),
    }
    return [
        definition
        for part in sorted(parts, key=Citation.sort_key)
        for number, definition in _defined(snapshot, part, on)
        if (
            definition.term == term if definition.is_symbol else fold_term(definition.term) == fold_term(term)
        )
        if within is None or within.contains(number)
    ]


def glossary(snapshot: Snapshot, within: Within | None, on: date) -> list[Definition]:
    parts = parts_in(snapshot, within)
    found = (each for part in parts for each in _defined(snapshot, part, on))
    chosen = (definition for number, definition in found if within is None or within.contains(number))
    return sorted(chosen, key=lambda each: (each.is_symbol, each.term.casefold()))


def find_terms(snapshot: Snapshot, text: str, place: Citation, on: date) -> list[TermUse]:
    """The defined terms and symbols in a text that stands at `place`."""
    return list(Vocabulary(snapshot, place.part, on).uses(text, place))


def terms_used(snapshot: Snapshot, citation: Citation, on: date) -> list[Definition]:
    """By the provision and everything within it."""
    if (found := find(snapshot.graph(citation), citation, on)) is None:
        return []
    view, vocabulary = found[0], Vocabulary(snapshot, citation.part, on)
    return list(
        dict.fromkeys(used for each in view.within(found[1]) for used in vocabulary.used_by(view, each))
    )


def users(snapshot: Snapshot, definition: Definition, defined_in: Citation, on: date) -> list[Citation]:
    found = []
    for part in snapshot.reader.parts():
        if defined_in.part in _sources(part):
            graph, vocabulary = snapshot.graph(part), Vocabulary(snapshot, part, on)
            view = EpochView(graph, graph.epoch_on(on))
            live = (each for each in graph.provisions.values() if view.has(each) and view.knows(each))
            found += [
                view.version(each).citation for each in live if definition in vocabulary.used_by(view, each)
            ]
    return sorted(found, key=Citation.sort_key)


class Vocabulary:
    """The definitions that the clauses of one Part can draw on."""

    def __init__(self, snapshot: Snapshot, part: Citation, on: date) -> None:
        self._by_name: dict[str, list[tuple[Citation, Definition]]] = {}
        for source in _sources(part):
            for number, definition in _defined(snapshot, source, on):
                name = _symbol_name(definition.term) if definition.is_symbol else fold_term(definition.term)
                self._by_name.setdefault(name, []).append((number, definition))

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        named = sorted((each[0][1] for each in self._by_name.values()), key=lambda each: -len(each.term))
        # "double bottoms" or k_L, but not the k of \kappa or of k'
        return re.compile(rf"(?<![\w\\{{])(?:{'|'.join(map(_spellings, named)) or '(?!)'})(?![\w'])")

    def uses(self, text: str, place: Citation) -> Iterator[TermUse]:
        """The longest term is taken first, and of its definitions the nearest."""
        for found in self._pattern.finditer(text):
            folded = fold_term(found[0])
            names = (_symbol_name(found[0]), folded, folded.removesuffix("s"), folded.removesuffix("es"))
            candidates = next((self._by_name[name] for name in names if name in self._by_name), [])
            ranked = sorted(
                (
                    (_nearness(number, place), definition)
                    for number, definition in candidates
                    if _reaches(definition, place)
                ),
                key=lambda pair: -pair[0],
            )
            # Two definitions that are equally near leave the meaning open.
            if ranked and (len(ranked) == 1 or ranked[0][0] > ranked[1][0]):
                yield TermUse(start=found.start(), end=found.end(), definition=ranked[0][1])

    def used_by(self, view: View, provision: ProvisionNode) -> list[Definition]:
        """In its own wording, or its summary until that is loaded."""
        wording, place = view.wording(provision), view.version(provision).citation
        text = "\n".join(filter(None, (wording.text or wording.summary, wording.closing)))
        return [use.definition for use in self.uses(text, place) if use.definition.citation != str(place)]


def _sources(part: Citation) -> list[Citation]:
    """Never another publisher's Part, and never a neighbouring one."""
    general = publisher_of(part).general_definitions
    if general is None:
        return [part]
    return list(dict.fromkeys([part, Citation.of(general.book, part.last), general]))


def _reach(defined_in: Citation, limited_to: Division | None) -> Citation:
    """Unless a term says otherwise, Lloyd's Register defines it chapter by chapter, and an annex has its own."""
    outwards = list(defined_in.lineage())
    numbered = [above for above in outwards if above.last.level is Level.NUMBER]
    if limited_to == "paragraph" and numbered:
        return numbered[0]
    # ClassNK's sections are the first numbers in a chapter, such as 4.1.
    if (
        limited_to == "section"
        and numbered
        and all(each.last.level is not Level.SECTION for each in outwards)
    ):
        return numbered[-1]
    walls = (*_WALLS.get(limited_to, ()), publisher_of(defined_in).definitions_within)
    return next((above for above in outwards if above.last.level in walls), defined_in.part)


def _reaches(definition: Definition, place: Citation) -> bool:
    reach = parse_citation(definition.holds_in)
    # Guidance bears the number of the rule that it explains.
    explained = Citation.of(Book.NK_RULES, *place.segments) if place.book is Book.NK_GUIDANCE else place
    return reach.depth == 1 or reach.contains(place) or reach.contains(explained)


def _nearness(defined_in: Citation, place: Citation) -> int:
    shared = next((above.depth for above in defined_in.lineage() if above.contains(place)), 0)
    is_general = defined_in.part == publisher_of(defined_in).general_definitions
    return shared or (-1 if is_general else 0)


def _symbol_name(written: str) -> str:
    return "$" + re.sub(r"[{}]", "", written)


def _spellings(definition: Definition) -> str:
    if not definition.is_symbol:
        return "(?i:" + r"\s+".join(map(re.escape, definition.term.split())) + "(?:e?s)?)"
    letter, _, index = definition.term.partition("_")
    if index:
        # "C_b" or "C_{b}"
        return rf"{re.escape(letter)}_(?:{re.escape(index)}|\{{{re.escape(index)}\}})"
    # A lone Latin letter is as often a word, a grade or an item's label, so it counts only in a formula.
    lone = len(letter) == 1 and letter.isascii()
    return rf"(?<=\$){letter}(?=\$)" if lone else re.escape(letter)


def _defined(snapshot: Snapshot, part: Citation, on: date) -> list[tuple[Citation, Definition]]:
    graph = snapshot.graph(part)
    view = EpochView(graph, graph.epoch_on(on))
    found = snapshot.reader.index(
        ("definitions", part, view.epoch),
        lambda: [
            (view.version(provision).citation, _present(view, provision, named))
            for provision in graph.provisions.values()
            if view.has(provision) and view.knows(provision)
            for named in _named(view.wording(provision))
        ],
    )
    return [(number, replace(definition, on=on)) for number, definition in found]


def _named(wording: Wording) -> list[Term | Symbol]:
    return [*wording.defines, *wording.symbols]


def _present(view: View, provision: ProvisionNode, named: Term | Symbol) -> Definition:
    graph, number, step = view.graph, view.version(provision).citation, view.wording_step(provision)
    later = [version.step for version in provision.versions if version.reworded and version.step > step]
    later += [provision.ending.step] if provision.ending else []
    scopes = [view.newest(each.scopes) for each in view.lineage(provision)][::-1]
    is_symbol = isinstance(named, Symbol)
    return Definition(
        term=named.symbol if isinstance(named, Symbol) else named.term,
        is_symbol=is_symbol,
        citation=str(number),
        summary=named.meaning if isinstance(named, Symbol) else named.summary,
        text=None if isinstance(named, Symbol) else named.text or view.wording(provision).text or None,
        unit=named.unit if isinstance(named, Symbol) else None,
        holds_in=str(_reach(number, None if isinstance(named, Symbol) else named.limited_to)),
        scope=tuple(dict.fromkeys(ships_in_words(scope.condition) for scope in scopes if scope)),
        on=date.min,
        effective_from=graph.amendment(step).effective_on if step >= 0 else None,
        effective_until=graph.amendment(later[0]).effective_on if later else None,
    )
