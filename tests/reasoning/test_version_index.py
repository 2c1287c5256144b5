from datetime import date, timedelta

import pytest

from shiprules.citations import parse_citation
from shiprules.reasoning import version_index
from shiprules.reasoning.provisions import find, present_version

EDITION = """
    format: 1
    id: text
    editions:
    - within: NK Rules Pt Z
      as_of: 2010-01-01
      provisions:
        "1.1": {title: Decks, text: Of decks., scope: length > 50}
        1.1.1: {title: Plating, text: Thick.}
        1.1.2: {text: Strong.}
"""
WITHDRAWN = """
    format: 2
    id: iacs-ur-k9
    amendments:
    - {id: iacs-ur-k9/new, label: New, read_from: New, clauses_from: New, effective_on: 2010-01-01, binds: always,
       changes: [{added: IACS UR K9}], new: {IACS UR K9 1: {title: Kettles}, IACS UR K9 2: {title: Lids}}}
    - {id: iacs-ur-k9/rev1, label: Rev.1, read_from: Rev.1, clauses_from: Rev.1, effective_on: 2015-01-01, binds: never,
       changes: [{amended: IACS UR K9}], new: {IACS UR K9 1: {title: Kettles}}}
    - {id: iacs-ur-k9/rev2, label: Rev.2, read_from: Rev.2, effective_on: 2020-01-01, binds: always,
       changes: [{amended: IACS UR K9}]}
"""


def assert_as_the_graph_says(rulebook, parts):
    """On both sides of each amendment, for every number that anything has borne."""
    compared = 0
    for graph in map(rulebook.library().graph, parts):
        days = {step.amendment.placed_on - timedelta(eve) for step in graph.steps for eve in (0, 1)}
        numbers = {version.citation for each in graph.provisions.values() for version in each.versions}
        for number, day in ((number, day) for number in numbers for day in (date.min, *days)):
            found = find(graph, number, day)
            assert rulebook.version(str(number), day) == (found and present_version(*found)), (number, day)
            compared += bool(found)
    assert compared


def test_the_built_in_rules(builtin):
    parts = builtin.library().reader.parts()
    assert_as_the_graph_says(
        builtin, [part for n, part in enumerate(parts) if part.book != "IACS" or n % 12 == 0]
    )


def test_each_built_in_number_is_read_as_it_is_printed(builtin):
    """The index goes by the printed form, and the grammar must agree."""
    library = builtin.library()
    provisions = (each for part in library.reader.parts() for each in library.graph(part).provisions.values())
    numbers = {version.citation for each in provisions for version in each.versions}
    assert [number for number in numbers if parse_citation(str(number)) != number] == []


@pytest.mark.parametrize("room", [1000, 0])
def test_loaded_wording_with_reused_numbers_and_amendments_of_one_day(empty, write, amend, monkeypatch, room):
    monkeypatch.setattr(version_index, "CACHED_PROVISIONS", room)
    empty.load(
        write(EDITION),
        amend(
            "a",
            "2015-01-01",
            "changes: [{renumbered: 1.1.2, to: 1.1.3}, {added: 1.1.2}]\nnew: {1.1.2: {text: New.}}",
        ),
        amend(
            "b", "2018-01-01", "changes: [{amended: 1.1.1}]\nnew: {1.1.1: {title: Plates, text: Thicker.}}"
        ),
        amend("c", "2018-01-01", "changes: [{deleted: 1.1.3}]"),
        amend("d", "2018-01-01", "changes: [{added: 1.1.1}]", "NK Rules Pt Y"),
    )
    assert_as_the_graph_says(empty, empty.library().reader.parts())
    texts = [empty.version("Part Z 1.1.2", day).text for day in ("2014-12-31", "2015-01-01")]
    assert texts == ["Strong.", "New."]
    assert "Thicker." in empty.version("NK Rules Pt Z 1.1").text


def test_a_clause_that_a_withdrawn_revision_deletes_lasts_until_the_next(empty, write):
    empty.load(write(WITHDRAWN))
    assert_as_the_graph_says(empty, empty.library().reader.parts())
    assert empty.version("UR K9 2", "2016-01-01").label == "New"
    assert empty.version("UR K9 2", "2021-01-01") is None


def test_a_cited_revision_wins_over_the_day(builtin):
    assert [builtin.version(each, "2023-01-01").label for each in ("UR S11", "UR S11 Rev.7")] == [
        "Rev.10",
        "Rev.7",
    ]
