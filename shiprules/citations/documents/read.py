"""The citations of a user's document: those that are certain, those in doubt, and other publishers'."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import zip_longest

from shiprules.citations.citation import Citation, Level
from shiprules.citations.documents.doubtful_numbers import doubts_about, runs
from shiprules.citations.documents.layout import Layout, Span, own_numbers
from shiprules.citations.documents.names import Names, find_names
from shiprules.citations.documents.owners import Foreign, Owners
from shiprules.citations.find import find_lists
from shiprules.citations.mention import Mention
from shiprules.citations.parse import parse_citation
from shiprules.citations.publishers.registry import society_of
from shiprules.citations.rewrite_text import Edit, apply_edits
from shiprules.citations.syntax.tokens import TokenKind, plain
from shiprules.errors import CitationError

_PLACE = (
    r"(?:(?:Pt|Part)\.? ?(?:\d{1,2}[A-D]?|[A-H]),?\s{0,3}(?:Ch|Chapter)\.? ?\d{1,2}"  # Pt.3 Ch.1, Part B, Chapter 5
    r"|(?:Ch|Chapter)\.? ?\d{1,2},? ?(?:Sec|Section)\.? ?\d{1,2})"  # Ch.1 Sec.2
    r"(?:,? ?(?:Sec|Section|App)\.? ?\d{1,2})?(?:,? ?\[?\d{1,2}(?:\.\d{1,3}){1,3}\]?)?"  # Sec.2 [1.1.3]
)
_FOREIGN_FORM = re.compile(
    rf"\b(?:{_PLACE}"
    rf"|(?:DNV(?:GL)?-[A-Z]{{2}}-\w+|N[RI] ?\d{{3}}\b)(?:,? {_PLACE})?"  # DNV-CG-0128, NR467
    r"|(?<![\d./-])[1-7][A-D]?-\d{1,2}-A?\d{1,2}/(?:\d{1,2}(?:\.\d{1,2}){0,3}\b|Table \d+))"  # 3-2-1/5.1
)
# After a Chapter: "/9.5", or a comma and then 9.5 as a paragraph of its own
_SET_APART = re.compile(r"(?:/|,\s*¶\s*)(\d{1,2}\.\d{1,2})(?=[,;)]|\.?\s*(?:\n|\Z)|\. )")
_LOOSE_REACH = 400
_LOOSE = "It names no Part, and may belong to the citation before it."
_OWN = "It opens a paragraph, so it may be the document's own number."


@dataclass(frozen=True)
class DocumentCitations:
    mentions: list[Mention]
    """In the order of the text, with those in doubt."""
    foreign: list[Foreign]


def read_citations(text: str, context: Citation | None = None) -> DocumentCitations:
    """`context` is the place from which short citations take the rest."""
    own, maybe_own = own_numbers(text)
    words = apply_edits(plain(text), [Edit(start, end, "#" * (end - start)) for start, end in own])
    layout = Layout(words)
    names = find_names(words, layout)
    owners = Owners(words, layout, names, context)
    mentions: list[Mention] = []
    foreign: list[Foreign] = []
    for members in find_lists(words, context):
        lead = members[0]
        for run in runs(members):
            if any(term.kind <= TokenKind.PART for term in run[0].terms):
                lead = run[0]
            for member, doubt in zip(run, doubts_about(text, run), strict=True):
                found = owners.attribute(member, lead, members)
                if isinstance(found, Mention):
                    is_own = any((term.start, term.end) in maybe_own for term in member.terms)
                    mentions.append(replace(found, doubt=_OWN if is_own else doubt or found.doubt))
                elif member.terms:
                    foreign.append(found)
    foreign = _with_foreign_forms(words, layout, names, mentions, foreign)
    guesses = (
        _own_as_cited(text, own, context) if context else _loose_numbers(words, layout, mentions, foreign)
    )
    ends = {mention.end for mention in mentions}
    extra = [replace(guess, is_guess=True) for guess in guesses if guess.end not in ends]
    # The sort is stable, and the inner members of a range start where its first does.
    return DocumentCitations(sorted([*mentions, *extra], key=lambda each: each.start), foreign)


def _own_as_cited(text: str, own: list[Span], context: Citation) -> Iterator[Mention]:
    for start, end in own:
        with suppress(CitationError):
            yield Mention(start, end, parse_citation(text[start:end], context), doubt=_OWN)


def _loose_numbers(
    text: str, layout: Layout, mentions: list[Mention], foreign: list[Foreign]
) -> Iterator[Mention]:
    """Such as 9.6.3 in "Pt 3, Ch 1, 9.6.2 for hatches and 9.6.3 for tanks"."""
    cited: list[Mention | Foreign] = [*mentions, *foreign]
    cited.sort(key=lambda each: each.start)
    for mention, following in zip_longest(cited, cited[1:]):
        if not isinstance(mention, Mention) or society_of(mention.citation) is None:
            continue
        start = mention.end
        if mention.citation.last.level is Level.CHAPTER and (found := _SET_APART.match(text, start)):
            with suppress(CitationError):
                yield Mention(*found.span(1), parse_citation(found[1], mention.citation), doubt=_LOOSE)
        end = min(
            layout.paragraph(start)[1], start + _LOOSE_REACH, following.start if following else len(text)
        )
        for members in find_lists(text[start:end], mention.citation):
            for each in members:
                if any(term.kind.rank == TokenKind.NUMBER.rank for term in each.terms):
                    yield Mention(start + each.start, start + each.end, each.citation, doubt=_LOOSE)


def _with_foreign_forms(
    text: str, layout: Layout, names: Names, mentions: list[Mention], foreign: list[Foreign]
) -> list[Foreign]:
    """Adds what no grammar of ours reads, where the document names someone whose it can be."""
    ours = {society_of(mention.citation) for mention in mentions} - {None}
    others = Names(name for name in names.all if name.is_sure and name.society not in ours)
    taken = bytearray(len(text))
    for start, end in [
        *((each.start, each.end) for each in mentions),
        *((each.start, each.end) for each in foreign),
    ]:
        taken[start:end] = b"\1" * (end - start)
    added = []
    for form in _FOREIGN_FORM.finditer(text) if others.all else ():
        if not any(taken[form.start() : form.end()]):
            nearby = others.within(layout.sentence(form.start()))
            name = others.before(form.end()) if len(nearby) != 1 else nearby[0]
            added.append(Foreign(*form.span(), (name or others.all[0]).who))
    return sorted([*foreign, *added])
