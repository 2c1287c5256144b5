"""Reads text that is known to be a citation, or a list of them."""

import re
from contextlib import suppress
from functools import lru_cache

from shiprules.citations.citation import Book, Citation
from shiprules.citations.mention import Mention
from shiprules.citations.publishers.registry import grammars_for
from shiprules.citations.syntax.lists import build_members, inner_members
from shiprules.citations.syntax.phrases import Member, PhraseReader
from shiprules.citations.syntax.tokens import DOTTED, EDITION, WHOLE, plain
from shiprules.errors import CitationError

_LONGEST = 20_000
_LONGEST_PLACE = 60
# "19.1.5-3", then "(1)(a)"
_NUMBER = re.compile(rf"({WHOLE}{DOTTED}{{1,3}}(?:-{WHOLE})?)((?:\((?:[1-9]\d?|[a-z])\)){{0,4}})", re.ASCII)
_EDGES = re.compile(r"^[\s\"']*(?:[Tt]he )?")
# "(Part Q 4.1.5)"
_BRACKETED = re.compile(r"\(([A-Za-z]{2,}[ .].{2,200})\)|\[([A-Za-z]{2,}[ .].{2,200})\]")
# The " (2018)" in "Part Q 4.1.5 (2018)"
_DATED = re.compile(rf"(?<=[\d)\]]){EDITION}$")
# "Part Q 4.1.5 Towing Lines"
_TITLED = re.compile(
    r"""(.{1,200}[\d)])(?: -|:)? ["(]?(?!Part|Table|Fig|Note|Chap|Annex|App|Guidance)([A-Z][a-z][A-Za-z ,'-]{2,80})[")]?"""
)
# "SOLAS", "the SOLAS Convention", "SOLAS 1974"
_WHOLE_OF_SOLAS = re.compile(r"(?:the )?SOLAS(?: Convention)?(?:,? (?:19)?74)?", re.IGNORECASE)
_ADVICE = "Write it as in 'NK Rules Pt Q 19.1.5-3(1)', 'LR Ships Pt 3 Ch 1 9.6.2' or 'IACS UR S21'."


def parse_citation(text: str, context: Citation | None = None) -> Citation:
    """A relative citation takes the rest from `context`."""
    return _plain_number(text, context) or _one(text, context).citation


def parse_regulation(text: str) -> Citation:
    """A citation, or SOLAS as a whole. That has no Part, and serves only to ask what lies within it."""
    return Citation.of(Book.SOLAS) if _WHOLE_OF_SOLAS.fullmatch(text.strip()) else parse_citation(text)


def parse_citations(text: str, context: Citation | None = None) -> list[Citation]:
    """Lists and ranges expand."""
    return [mention.citation for mention in _read(text, context)]


@lru_cache(maxsize=4096)
def parse_mention(text: str, context: Citation | None = None) -> Mention:
    """One citation, with the heading that it quotes."""
    citation = _plain_number(text, context)
    try:
        return Mention(0, len(text), citation) if citation else _one(text, context)
    except CitationError:
        if titled := _TITLED.fullmatch(plain(text[:_LONGEST]).strip()):
            with suppress(CitationError):
                bare = _one(titled[1], context)
                return Mention(0, len(text), bare.citation, titled[2], bare.citation, revision=bare.revision)
        raise


def _plain_number(text: str, context: Citation | None) -> Citation | None:
    """Most citations are a place and a number. The grammar reads each place once; this saves it the rest."""
    place, _, number = text.rpartition(" ")
    if len(place) > _LONGEST_PLACE or not (found := _NUMBER.fullmatch(number)):
        return None
    stem = _stem(place, context and context.key, "-" in number)
    if stem is None:
        return None
    steps = found[1].replace(".", "|n:").replace("-", "|sub:") + found[2].replace("(", "|i:").replace(")", "")
    return Citation(f"{stem}{steps}|")


@lru_cache(maxsize=4096)
def _stem(place: str, context: str | None, subparagraph: bool) -> str | None:
    """The key up to the number's first label, if that is the same whatever the number."""
    stems = set()
    for label in "12":
        number, steps = f"{label}.{label}", f"{label}|n:{label}|"
        try:
            trial = _one(
                f"{place} {number}{'-1' if subparagraph else ''}", Citation(context) if context else None
            )
        except CitationError:
            return None
        stem, found, rest = trial.citation.key.rpartition(f"{steps}sub:1|" if subparagraph else steps)
        is_plain = found and stem.endswith(":") and not (rest or trial.heading or trial.revision)
        stems.add(stem if is_plain else None)
    return stems.pop() if len(stems) == 1 else None


def _one(text: str, context: Citation | None) -> Mention:
    mentions = _read(text, context)
    if len(mentions) > 1:
        raise CitationError(f"{_shown(text)} names {len(mentions)} provisions. Give one at a time.")
    return mentions[0]


def _read(text: str, context: Citation | None) -> list[Mention]:
    if len(text) > _LONGEST:
        raise CitationError(f"{_shown(text)} is too long to be a citation.")
    words = _EDGES.sub("", " ".join(plain(text).split())).rstrip(" .,;\"'")
    if bracketed := _BRACKETED.fullmatch(words):
        words = bracketed[1] or bracketed[2]
    words = _DATED.sub("", words)
    if not words:
        raise CitationError(f"The citation is empty. {_ADVICE}")
    problem, reached = None, 0
    for grammar in grammars_for(context):
        members = PhraseReader(grammar, words, alone=True).read(0)
        if members and members[-1].end == len(words):
            try:
                return _expanded(
                    [built.result for built in build_members(grammar, members, context)], members
                )
            except CitationError as error:
                problem = problem or error
        elif members:
            reached = max(reached, members[-1].end)
    if problem:
        raise CitationError(f"Cannot read {_shown(text)} as a citation: {problem}.")
    rest = f": {_shown(words[reached:].strip())} is not understood" if reached else ""
    raise CitationError(f"Cannot read {_shown(text)} as a citation{rest}. {_ADVICE}")


def _expanded(results: list[Mention | CitationError], members: list[Member]) -> list[Mention]:
    mentions: list[Mention] = []
    for result, member in zip(results, members, strict=True):
        if isinstance(result, CitationError):
            raise result
        if member.ends_range:
            if (inner := inner_members(mentions[-1], result)) is None:
                raise CitationError("its numbers do not show what lies within the range")
            mentions += inner
        mentions.append(result)
    return mentions


def _shown(text: str) -> str:
    return repr(text if len(text) <= 80 else f"{text[:77]}...")
