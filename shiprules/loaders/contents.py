"""Leaves out a rule book's lists of contents, whose lines look like its headings."""

import re

from shiprules.loaders.blocks import Block

_CONTENTS = re.compile(r"(?:table of )?contents", re.IGNORECASE)
_LEADER = re.compile(r"(?:[.·・] ?){5} ?\d{1,4}$")
_PAGED = re.compile(r".*[A-Za-z)*] \d{1,4}")
_PROSE = re.compile(r"\b(?:is|are|shall|may|appl(?:y|ies)|means)\b.*[.:]$")
_OPENING = re.compile(r"(?i:part|chapter|section|annex|appendix) \S|[A-Z]{1,3}\d+ [A-Z]{3}|[A-Z]{0,3}\d+\.\d")
_RANKS = (
    r"(?i:part) ",
    r"(?i:chapter) |[A-Z]{1,3}\d+ ",
    r"(?i:section) ",
    r"[A-Z]*\d+\.? ",
    r"[A-Z]*\d+\.\d+ ",
)


def without_contents(blocks: list[Block]) -> list[Block]:
    kept: list[Block] = []
    listed: list[Block] | None = None
    for block in blocks:
        text = block.text.printed
        if _LEADER.search(text[-30:]):
            listed = None if listed is None else []
        elif listed is None and _CONTENTS.fullmatch(text):
            listed = []
        elif listed is None:
            kept.append(block)
        elif not block.cells and _PROSE.search(text[-300:]):
            kept += _leading_up(listed, block)
            listed = None
        else:
            listed.append(block)
    return kept


def _leading_up(listed: list[Block], prose: Block) -> list[Block]:
    """The first prose and the headings above it. These rise in rank going back, until the list's end."""
    start, inner = len(listed), len(_RANKS)
    for at in reversed(range(len(listed))):
        text = listed[at].text.printed
        rank = next((rank for rank, opens in enumerate(_RANKS) if re.match(opens, text)), None)
        if listed[at].cells or (
            _OPENING.match(text) and _PAGED.fullmatch(text[-100:]) and len(text.split()) > 2
        ):
            break
        if rank is None:
            start = at if inner == len(_RANKS) else start
        elif rank < inner or rank == inner == 0:
            start, inner = at, rank
        else:
            break
    return [*listed[start:], prose]
