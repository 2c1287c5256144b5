import csv
from itertools import islice

import openpyxl
import pytest

BARGE = {"society": "NK", "ship_type": "barge"}
BULKER = {
    "society": "NK", "ship_type": "bulk carrier", "length": 180, "service": "unrestricted", "international_voyages": True,
}  # fmt: skip


@pytest.mark.parametrize(
    ("amendment", "ship", "binding", "missing"),
    [
        ("nk-rule-2018-100/1-1", BARGE | {"contract_date": "2018-07-01"}, "BINDS", ()),
        ("nk-rule-2018-100/1-1", BARGE | {"contract_date": "2018-06-30"}, "DOES_NOT_BIND", ()),
        ("nk-rule-2018-100/1-1", BARGE, "UNDECIDED", ("contract_date",)),
        ("nk-rule-2018-100/1-1", BULKER | {"contract_date": "2019-01-01"}, "DOES_NOT_BIND", ()),
        (
            "nk-rule-2018-100/1-1",
            {"society": "NK", "contract_date": "2019-01-01"},
            "UNDECIDED",
            ("ship_type",),
        ),
        ("nk-rule-2018-100/1-1", {"society": "LR"}, "DOES_NOT_BIND", ()),
        ("nk-rule-2010-52", BULKER | {"contract_date": "2010-06-30"}, "OPTIONAL", ()),
        (
            "nk-rule-2010-52",
            BULKER | {"contract_date": "2010-06-30", "opt_in": ["nk-rule-2010-52"]},
            "BINDS",
            (),
        ),
    ],
)
def test_a_cell(seven_notices, amendment, ship, binding, missing):
    [cell] = seven_notices.fleet([ship], [amendment]).rows[0].cells
    assert (cell.binding, cell.missing) == (binding, missing)
    assert cell.why


def test_names_stay_text_in_what_we_write(seven_notices, tmp_path):
    matrix = seven_notices.fleet(
        [{"name": name} for name in ("=1+1", "+A", "-B", "@C")], ["nk-rule-2018-100"]
    )
    seven_notices.write_fleet(matrix, tmp_path / "out.csv")
    seven_notices.write_fleet(matrix, tmp_path / "out.xlsx")
    rows = list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert [row[0] for row in rows[1:]] == ["'=1+1", "'+A", "'-B", "'@C"]
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx")["Matrix"]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_cell_has_caveats(builtin, vlcc):
    ships = builtin.fleet([vlcc], ["UR S10 Rev.6", "UR S3 Rev.1", "UR S11A New"]).rows
    assert [[each.code for each in cell.caveats] for cell in ships[0].cells] == [
        ["IF_FITTED"],
        ["PRESUMED"],
        [],
    ]


def test_a_matrix_of_any_size_is_given_and_its_table_keeps_no_cells(builtin):
    matrix = builtin.fleet([{"length": 50 + number / 10} for number in range(1000)])
    header, first = islice(matrix.table(reasons=False), 2)
    assert len(header) == len(first) > 2000
    assert not any(isinstance(value, tuple) for row in matrix.rows for value in vars(row).values())
    assert len(matrix.rows[-1].cells) == len(matrix.amendment_ids)
