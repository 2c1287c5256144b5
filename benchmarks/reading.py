"""A made-up redline as a PDF, against pdfplumber's characters and lines."""

import re
from collections.abc import Iterator
from random import Random

import pdfplumber
from reportlab.pdfgen.canvas import Canvas

from benchmarks.measuring import Figure, faster, in_turn, require
from benchmarks.stores import Stores
from shiprules import Rulebook

PAGES, LINES, WORDS = 40, 45, 12
_VOCABULARY = (
    "anchor",
    "bracket",
    "the",
    "deck",
    "of",
    "girder",
    "is",
    "keel",
    "load",
    "plate",
    "shell",
    "and",
)


def figures(stores: Stores) -> Iterator[Figure]:
    path = stores.folder / "redline.pdf"
    struck = _typeset(str(path))

    def peer(_):
        with pdfplumber.open(path) as document:
            return [
                ("".join(each["text"] for each in page.chars), len(page.lines)) for page in document.pages
            ]

    text, pages = Rulebook.read(path), peer(0)
    require(
        re.sub(r"[\s~]|<!--.*?-->", "", text) == "".join(letters for letters, _ in pages).replace(" ", ""),
        "the letters",
    )
    require(text.count("~~") // 2 == sum(lines for _, lines in pages) == struck, "the marks")
    ours, theirs = in_turn(lambda _: Rulebook.read(path), peer, rounds=3)
    yield faster("Reading a PDF with marks, a page", ours / PAGES, "pdfplumber", theirs / PAGES, 3)


def _typeset(path: str) -> int:
    """Returns how many words it struck."""
    random, canvas, struck = Random(1), Canvas(path), 0
    for _ in range(PAGES):
        canvas.setFont("Times-Roman", 11)
        for line in range(LINES):
            words, height = random.choices(_VOCABULARY, k=WORDS), 740 - 14 * line
            canvas.drawString(80, height, " ".join(words))
            if line % 3 == 0:
                start, end = (
                    80 + canvas.stringWidth(text)
                    for text in (" ".join([*words[:4], ""]), " ".join(words[:5]))
                )
                canvas.line(start, height + 3, end, height + 3)
                struck += 1
        canvas.showPage()
    canvas.save()
    return struck
