"""The shape of the built-in tables, which a slip in one cell would break."""

from itertools import pairwise

import pytest

OLD, NEW = "2009-01-01", "2021-01-01"
ANCHORS, LINES = "NK Rules Pt Q Table Q19.1", "NK Rules Pt Q Table Q19.2"


def rows(rulebook, citation, on):
    table = rulebook.provision(citation, on).version.table
    return [dict(zip(table.columns, row, strict=True)) for row in table.rows]


def column(table, name):
    return [float(row[name]) for row in table if row[name] is not None]


@pytest.mark.parametrize(
    ("citation", "on", "count", "top"),
    [(ANCHORS, OLD, 40, 3210), (ANCHORS, NEW, 40, 3210), (LINES, NEW, 33, 2000)],
)
def test_equipment_rows_leave_no_gap_and_never_ask_less_of_a_larger_barge(builtin, citation, on, count, top):
    table = rows(builtin, citation, on)
    assert [row["letter"] for row in table] == [f"B{a}{n}" for a in "ABCDEFGH" for n in range(1, 6)][:count]
    assert [*column(table, "over"), top] == [50, *column(table, "up_to")]
    for name in table[0].keys() - {"letter"}:
        assert column(table, name) == sorted(column(table, name)), name


def test_the_anchor_table_loses_its_mooring_columns_and_nothing_else(builtin):
    mooring = {"line_count", "line_length", "breaking_load"}
    old = rows(builtin, ANCHORS, OLD)
    assert mooring < old[0].keys()
    assert rows(builtin, ANCHORS, NEW) == [{k: v for k, v in row.items() if k not in mooring} for row in old]


def test_the_new_mooring_lines_are_only_stronger_but_for_one_doubtful_length(builtin):
    pairs = list(zip(rows(builtin, ANCHORS, OLD), rows(builtin, LINES, NEW), strict=False))
    assert all(1.07 < float(new["breaking_load"]) / float(old["breaking_load"]) < 1.1 for old, new in pairs)
    assert all(old["line_count"] == new["line_count"] for old, new in pairs)
    assert [old["letter"] for old, new in pairs if old["line_length"] != new["line_length"]] == ["BA2"]


def test_every_polar_class_factor_falls_from_pc1_to_pc7(builtin):
    table = rows(builtin, "NK Rules Pt I Annex 1 Table 3.3.1-1", NEW)
    assert [row["polar_class"] for row in table] == [f"PC{n}" for n in range(1, 8)]
    for name in table[0].keys() - {"polar_class"}:
        assert all(a > b for a, b in pairwise(column(table, name))), name


def test_only_the_forecastle_deck_changes_its_coefficient(builtin):
    old, new = (rows(builtin, "NK Rules Pt CSR-B Ch 4 Sec 5 Table 5", on) for on in (OLD, NEW))
    changed = [
        (a["deck"], a["coefficient"], b["coefficient"]) for a, b in zip(old, new, strict=True) if a != b
    ]
    assert changed == [("forecastle", "1.00", "0.75")]


def test_a_weld_leg_does_not_jump_between_ranges_of_thickness(builtin):
    table = rows(builtin, "NK Rules Pt CSR-B Ch 11 Sec 2 Table 1", NEW)
    joints = [(a, b) for a, b in pairwise(table) if a["category"] == b["category"]]
    assert len(joints) == 8
    for a, b in joints:
        assert a["below"] == b["from"]
        first, second = (float(row["factor"]) * float(a["below"]) + float(row["addition"]) for row in (a, b))
        assert first == pytest.approx(second)


def test_the_material_factor_falls_as_the_steel_gets_stronger(builtin):
    table = rows(builtin, "LR Ships Pt 3 Ch 2 Table 2.1.1", NEW)
    assert column(table, "yield_stress") == [235, 265, 315, 355, 390, 460]
    assert all(a > b for a, b in pairwise(column(table, "factor")))


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ("Q 2.1.1", "C1.1.11 C1.1.12", "C1.1.11 C1.1.12"),
        ("Q 8.1.1", "C11.1.2", "C11.1.2"),
        ("Q 19.1.5", "", "C27.1.5"),
        ("CS 1.3.1", "C1.1.7 C1.1.11 C1.1.12", "C1.1.7 C1.1.11 C1.1.12"),
        ("CS 6.1.1", "C6.1.1-1 C6.1.1-2", "C6.1.1-1 C6.1.1-2 C6.1.1-3"),
        ("CS 6.1.3", "", "C6.1.3"),
        ("CS 6.7.1", "C6.5.1-1 C6.5.1-4", "C6.5.1-1 C6.5.1-4"),
    ],
)
def test_rows_of_the_correspondence_tables(builtin, rule, before, after):
    for on, expected in (OLD, before), (NEW, after):
        found = builtin.correspondences("NK Rules Pt " + rule, on=on)
        assert [row.guidance for row in found] == ["NK Guidance Pt C " + n for n in expected.split()]


def test_a_note_pairs_its_numbers_in_order(builtin):
    (row,) = builtin.correspondences("NK Rules Pt CS 7.5.3", on=NEW)
    pairs = [(each.from_.split()[-1], each.to.split()[-1]) for each in row.read_as]
    assert pairs == [("7.6.2-2", "7.5.2-1"), ("7.7.1", "7.6.1"), ("7.8.1", "7.6.3")]
