import io
import json
import re
import shlex
from pathlib import Path

import openpyxl
import pytest

from shiprules.cli import run

EXAMPLES = Path(__file__).parents[2] / "examples"
VLCC, SISTER = "ships/vlcc.yaml", "ships/vlcc-2015.yaml"
# "iacs-ur-s10/rev6", "nk-rule-2018-100", "lr-notice-2018-1"
INTERNAL_ID = re.compile(r"iacs-(?:ur|ui|pr)-|nk-(?:rule|notice)-\d|lr-\w+-\d{4}")


@pytest.fixture
def shiprules(builtin, capsys, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    monkeypatch.setenv("SHIPRULES_DB", builtin.location)

    def printed(line):
        assert run(shlex.split(line)) == 0
        return capsys.readouterr().out

    return printed


@pytest.mark.parametrize(
    ("line", "most_lines", "expected"),
    [
        (f"rules --ship {VLCC}", 700, r"UR S10 +Rudders.* Rev\.6 \(if fitted\)"),
        (
            "rules --ship-type bulker --contract-date 2010-03-01",
            700,
            r"since deleted by IACS \(\d+\)\n.*UR E6, ",
        ),
        ("rules", 700, r"To settle more, give .*--contract-date"),
        (f"rules --ship {VLCC} --brief --society DNV", 30, r"None of the rules of DNV"),
        (f"rules --ship {VLCC} --within 'UR S' --all", 50, r"UR S11A .* does not apply +Outside the scope"),
        (f"rules --ship {VLCC} --within 'UR A3'", 60, r"3\.1\.2 +applies +Continuous"),
        ("rules --ship ships/tanker.json --within LR", 20, r"may apply \(scope not checked\)"),
        (f"differences {SISTER} {VLCC}", 500, r"UR S10 +Rudders.* Rev\.3 → Rev\.6"),
        ("differences 2020-01-01 2025-01-01 --within 'UR S'", 40, r"UR S21A .*Replaced by UR S21"),
        (
            "differences 2018-06-30 2018-07-01 --within 'Part Q'",
            80,
            r"19\.1\.5 +Mooring Lines +added +ClassNK",
        ),
        ("fleet fleet.csv", 700, r"UR S10 +Rudders.* Rev\.\d"),
        ("fleet fleet.csv --notice nk-rule-2018-100", 10, r"Amendment 1-1 +- +B"),
        ("impact 'UR S11 Rev.10'", 60, r"LR Ships Pt 3 Ch 4 .* is based on UR S11"),
    ],
)
def test_a_report_can_be_read(shiprules, line, most_lines, expected):
    text = shiprules(line)
    assert re.search(expected, text)
    assert len(text.splitlines()) <= most_lines
    assert max(map(len, text.splitlines())) <= 200
    assert INTERNAL_ID.findall(text) == []


def test_ships_that_do_not_fit_across_are_counted(shiprules, write):
    rows = "".join(f"Ship {n},VLCC,320,{2015 + n % 2 * 7}-03-01\n" for n in range(60))
    text = shiprules(f"fleet {write('Name,Type,Length,Contract date' + chr(10) + rows)} --within 'UR S10'")
    assert "Rev.3+ (30), Rev.6+ (30)" in text


def test_json_is_offered_in_both_shapes(shiprules):
    line = f"rules --ship {VLCC} --within 'UR A'"
    assert json.loads(shiprules(f"{line} --json"))["parts"][0]["entries"][0]["citation"].startswith(
        "IACS UR A"
    )
    assert "Rev.5" in [each["revision"] for each in json.loads(shiprules(f"{line} --summary-json"))["lines"]]


def test_csv_is_by_amendment_unless_the_table_is_asked_for(shiprules):
    assert shiprules("fleet fleet.csv --notice nk-rule-2018-100 -o -").startswith(
        "Ship,nk-rule-2018-100/1-1,"
    )
    assert shiprules("fleet fleet.csv --within 'UR S' -o -").startswith(
        "Resolution or Part,Series,Title,Barge 1"
    )


def test_the_compliance_matrix(shiprules, tmp_path):
    shiprules(f"rules --ship {VLCC} --within 'UR S' --clauses -o {tmp_path / 'matrix.xlsx'}")
    workbook = openpyxl.load_workbook(tmp_path / "matrix.xlsx")
    assert workbook.sheetnames == ["Matrix", "Clauses", "Does not apply", "Ship"]
    sheet = workbook["Matrix"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", sheet.dimensions)
    header, *rows = sheet.values
    rudders = next(dict(zip(header, row, strict=True)) for row in rows if row[0] == "IACS UR S10")
    shown = [rudders[name] for name in ("Verdict", "Revision", "Caveats", "Evidence", "Remarks")]
    assert shown == ["applies", "Rev.6", "if fitted", None, None]
    assert sheet["A2"].hyperlink.target.endswith("/ur-s")
    assert ("Rule length (m)", 320) in workbook["Ship"].values


def test_the_matrix_takes_other_links_and_keeps_text_as_text(seven_notices):
    data = seven_notices.compliance_matrix({"name": "=1+1", "society": "LR"}, "LR", address_of="/p/{}".format)
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    assert workbook["Matrix"]["A2"].hyperlink.target == "/p/LR Ships Pt 3"
    assert (workbook["Ship"]["B2"].value, workbook["Ship"]["B2"].data_type) == ("=1+1", "s")


def test_a_fleets_workbook_has_the_revisions(shiprules, tmp_path):
    shiprules(f"fleet fleet.csv --within 'UR A' -o {tmp_path / 'fleet.xlsx'}")
    header, first, *_ = openpyxl.load_workbook(tmp_path / "fleet.xlsx")["Fleet"].values
    assert (header[3], first[0], first[3]) == ("Barge 1", "IACS UR A2", "Rev.3 (if fitted)")


def test_a_large_matrix_is_written_with_a_word_of_warning_but_not_printed(
    shiprules, capsys, monkeypatch, tmp_path
):
    monkeypatch.setattr("shiprules.cli.reports.fleet._MANY_CELLS", 1)
    matrix = ["fleet", "fleet.csv", "--notice", "nk-rule-2018-100"]
    assert run(matrix) == 2
    assert "too many to print" in capsys.readouterr().err
    assert run([*matrix, "--json"]) == 0
    printed = capsys.readouterr()
    assert "slow to write" in printed.err
    assert json.loads(printed.out)["rows"][0]["cells"][0]["amendment_id"] == "nk-rule-2018-100/1-1"
    assert run(["fleet", "fleet.csv", "--within", "UR A", "-o", str(tmp_path / "fleet.xlsx")]) == 0
    assert "slow to write" in capsys.readouterr().err


def test_an_interpreted_regulation_opens_with_its_answer(shiprules):
    assert shiprules('show "SOLAS II-2/10"').startswith("SOLAS II-2/10\n\nInterpreted by")
    assert shiprules('show "SOLAS II-2/99"').startswith("NOT ON RECORD")


def test_differences_name_a_missing_fact_in_words(shiprules, tmp_path):
    for year in 2019, 2024:
        (tmp_path / f"{year}.yaml").write_text(f"ship_type: ro-pax\ncontract_date: {year}-09-14")
    printed = shiprules(f"differences '{tmp_path / '2019.yaml'}' '{tmp_path / '2024.yaml'}' --within 'UR E'")
    assert "Not given: date of application for approval." in printed


def test_a_description_names_another_calculator_by_its_title_and_command(shiprules):
    printed = " ".join(shiprules("calc iacs-rudder-stock --describe").split())
    assert "” (shiprules calc iacs-rudder-torque)" in printed


def test_a_notice_s_name_needs_no_quotes(shiprules):
    assert shiprules("notices UR S11").startswith("IACS UR S11 ")


def test_a_fleet_says_which_facts_would_settle_it(shiprules, tmp_path):
    (file := tmp_path / "fleet.csv").write_text(
        "Name,Type,Contract date\nA,tug,2013-01-25\nB,tug,2023-05-20\n"
    )
    assert "add these to the list (with how many wait for each): length (1)" in shiprules(
        f"fleet '{file}' --within 'UR S11'"
    )


def test_a_long_verdict_fits_a_narrow_terminal(shiprules, monkeypatch):
    monkeypatch.setattr("shiprules.cli.reports.layout.line_width", lambda: 80)
    printed = shiprules("rules --ship-type ro-pax --length 162 --contract-date 2019-09-14 --within 'UR S'")
    lines = [line for line in printed.splitlines() if line.startswith("  UR S")]
    assert max(map(len, lines)) == 80
    assert any(line.endswith("undecided: first issue or Rev.1 or none (if fitted)") for line in lines)
