import gc
import warnings

import numpy as np
import pytest

from shiprules import InvalidInputError
from shiprules.calculators.batch import run, ships
from shiprules.calculators.batch.columns import kinds_of
from tests.calculators.cases import cases

NEW = {"contract_date": "2021-01-01"}


def assert_rows_match(rules, calculator, base, rows):
    columns = {name: [(ship | inputs)[name] for ship, inputs in rows] for name in rows[0][0] | rows[0][1]}
    with warnings.catch_warnings(action="error"), np.errstate(all="raise"):
        batch = rules.calculate_batch(calculator, base, columns)
    for number, (ship, inputs) in enumerate(rows):
        single = rules.calculate(calculator, base | {k: v for k, v in ship.items() if v is not None}, inputs)
        assert batch.status[number] == single.status, (ship, inputs)
        assert batch.remarks(number) == single.remarks
        for name, values in batch.outputs.items():
            value, wanted = values[number : number + 1].tolist()[0], (single.outputs or {}).get(name)
            if isinstance(value, list):
                value = tuple(item for item in value if item is not None) or None
            assert value == (
                pytest.approx(wanted, rel=1e-9, abs=1e-9) if isinstance(wanted, float | tuple) else wanted
            )
            assert type(value) is type(wanted)
    assert all(
        np.isfinite(values.data).all() for values in batch.outputs.values() if values.dtype.kind == "f"
    )


@pytest.mark.parametrize("rough", [0, 0.12])
def test_a_batch_equals_single_calculations(rules, calculator, rough):
    assert_rows_match(rules, calculator.id, {}, list(cases(calculator, 25, rough, seed=1)))


def test_rows_may_differ_in_the_ships_facts(rules):
    calculator = rules.calculator("csr-hold-mass")
    facts = [
        {"notations": notations, "length": length, "opt_in": choice}
        for notations in (None, "BC-A", "BC-B, No MP")
        for length in (89.9, 90, 200, None)
        for choice in (None, "nk-rule-2010-52")
    ]
    rows = [
        (ship | own, inputs) for own, (ship, inputs) in zip(facts * 4, cases(calculator, 96, 0), strict=True)
    ]
    rows = [
        (ship, inputs | {"notation": None, "no_mp": None} if n % 5 else inputs)
        for n, (ship, inputs) in enumerate(rows)
    ]
    assert_rows_match(rules, calculator.id, {"society": "NK"}, rows)


@pytest.mark.parametrize(
    "base", [{"equipment_number": 1000}, {"service": "sheltered"}, {"unmanned": True}, {"society": "LR"}]
)
def test_rows_meet_the_ships_own_facts(rules, base):
    assert_rows_match(
        rules, "barge-anchoring", base, list(cases(rules.calculator("barge-anchoring"), 60, 0.3))
    )


def test_arrays_with_a_bad_row_among_good_ones(rules):
    batch = rules.calculate_batch(
        "polar-non-bow-load",
        {},
        {
            "polar_class": np.array(["PC7", "pc7", "PC9", "PC7", "PC7", "PC7"]),
            "displacement": np.ma.array([60000, 60000, 60000, np.nan, -1, 5], mask=[0, 0, 0, 0, 0, 1]),
            "contract_date": np.array(
                ["2020-12-31", "2021-01-01", "NaT", "NaT", "NaT", "NaT"], "datetime64[ns]"
            ),
        },
    )
    assert list(batch.status) == ["OK", "OK", *["INVALID_INPUT"] * 3, "NEEDS_INPUT"]
    assert batch.outputs["force"].tolist() == [pytest.approx(7147.57181)] * 2 + [None] * 4
    assert "PC9" in batch.row(2).remarks[0].text
    assert batch.row(-1).missing == ("displacement",)
    with pytest.raises(ValueError, match="read-only"):
        batch.outputs["force"][0] = 1


def test_lists_come_as_a_matrix_or_once_for_all_rows(rules):
    example = dict(rules.calculator("polar-bow-load").example)
    single = rules.calculate("polar-bow-load", NEW, example)
    stations = np.array([example.pop("x"), (3, 9, 15, -1)])
    batch = rules.calculate_batch("polar-bow-load", NEW, {"x": stations}, example)
    assert list(batch.status) == ["OK", "INVALID_INPUT"]
    assert batch.outputs["force"][0].tolist() == pytest.approx(single.outputs["force"])


def test_many_rows_on_several_cores_equal_a_few(rules, calculator, monkeypatch):
    """With more rows than choices, what varies with a choice alone is worked out once for each."""
    ship, few = calculator.example_ship, [inputs for _, inputs in cases(calculator, 6, 0, seed=2)]
    given = {name: [inputs[name] for inputs in few] for name in few[0] if name not in ship}
    expected = rules.calculate_batch(calculator.id, ship, given)
    for module in (run, ships):
        monkeypatch.setattr(module, "CHUNK", 280)
    monkeypatch.setattr(run, "cores", lambda: 2)
    batch = rules.calculate_batch(calculator.id, ship, {name: cells * 100 for name, cells in given.items()})
    assert batch.status.tolist() == expected.status.tolist() * 100
    for name, values in batch.outputs.items():
        assert values.tolist() == expected.outputs[name].tolist() * 100


def test_a_ship_that_differs_only_in_the_last_chunk_has_its_own_rules(rules, monkeypatch):
    monkeypatch.setattr(ships, "CHUNK", 10)
    classes = np.array(["PC7"] * 99 + ["none"])
    batch = rules.calculate_batch(
        "polar-non-bow-load", NEW, {"polar_class": classes}, {"displacement": 60000}
    )
    assert batch.status.tolist() == ["OK"] * 99 + ["NOT_APPLICABLE"]


def test_a_batch_leaves_no_transaction_open(stocked):
    """One would keep a later load out of the store's own file."""
    gc.disable()
    try:
        stocked.calculate_batch(
            "polar-non-bow-load", NEW, {"polar_class": ["PC7"] * 100}, {"displacement": 60000}
        )
        assert stocked._store._engine.pool.checkedout() == 0
    finally:
        gc.enable()


def test_a_large_batch_is_answered_where_no_thread_can_be_started(rules, monkeypatch):
    def refuse(*_):
        raise RuntimeError("cannot schedule new futures after interpreter shutdown")

    monkeypatch.setattr("concurrent.futures.ThreadPoolExecutor.submit", refuse)
    monkeypatch.setattr(run, "cores", lambda: 2)
    batch = rules.calculate_batch("cs-double-bottom-height", {}, {"breadth": np.full(2 * run.CHUNK, 20.0)})
    assert (batch.outputs["height"].filled(0) == 1).all()


def test_rows_beyond_one_chunk(rules):
    breadths = np.linspace(1, 60, run.CHUNK + 1)
    heights = rules.calculate_batch("cs-double-bottom-height", {}, {"breadth": breadths}).outputs["height"]
    assert np.array_equal(heights.filled(-1), np.clip(breadths / 20, 0.76, 2))


def test_an_impossible_ship_spoils_only_its_row(rules):
    dates = {"contract_date": ["2016-01-01"] * 3, "delivery_date": ["2015-01-01", "2017-01-01", "2017-02-30"]}
    batch = rules.calculate_batch("cs-double-bottom-height", {}, dates, {"breadth": 20})
    assert list(batch.status) == ["INVALID_INPUT", "OK", "INVALID_INPUT"]
    assert "is before" in batch.remarks(0)[0].text


@pytest.mark.parametrize("rows", [0, 1])
def test_the_shortest_batches(rules, rows):
    batch = rules.calculate_batch("cs-double-bottom-height", {}, {"breadth": [20] * rows})
    assert batch.outputs["height"].tolist() == [1.0] * rows


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"bredth": [1]}, "Did you mean breadth"),
        ({"breadth": [1, 2], "length": [1]}, "breadth has 2, length has 1"),
        ({"breadth": 5}, "not an array"),
        ({}, "none is given"),
    ],
)
def test_bad_columns_are_refused(rules, columns, message):
    with pytest.raises(InvalidInputError, match=message):
        rules.calculate_batch("cs-double-bottom-height", {}, columns)


def test_a_row_of_no_polar_class_is_out_of_scope_as_the_ship_alone_is(rules):
    inputs = {k: v for k, v in rules.calculator("polar-non-bow-load").example.items() if k != "polar_class"}
    rows = [({"polar_class": each}, inputs) for each in ("PC5", "none", None, "PC7")]
    assert_rows_match(rules, "polar-non-bow-load", NEW, rows)
    batch = rules.calculate_batch("polar-non-bow-load", NEW, {"polar_class": ["none", "PC9"]}, inputs)
    assert list(batch.status) == ["NOT_APPLICABLE", "INVALID_INPUT"]


def test_a_fact_that_the_ships_other_facts_settle_is_not_asked_for(rules):
    ship = NEW | {"ship_type": "VLCC", "international_voyages": True, "solas_test_exemption": False}
    cases = [(160000, None), (160000, False), (400, None)]
    rows = [({"gross_tonnage": size}, {"solas": solas}) for size, solas in cases]
    assert_rows_match(rules, "lr-test-procedure", ship, rows)
    settled, given, small = (rules.calculate("lr-test-procedure", ship | own, inputs) for own, inputs in rows)
    assert (settled.inputs["solas"], given.inputs["solas"], small.missing) == (True, False, ("solas",))
    assert settled.status == given.status == "OK"


@pytest.mark.parametrize("rare", ["PC1", "XC1", "pc9", "", "冰级3"])
def test_a_rare_cell_is_not_taken_for_one_that_shares_a_letter_with_it(rare, monkeypatch):
    monkeypatch.setattr("shiprules.calculators.batch.columns.CHUNK", 1000)
    column = np.array(["PC1", "PC2", "PC3"] * 2000)
    column[1] = rare
    for each in (column, column[::-1]):
        cells, places = kinds_of(each)
        assert [cells[place] for place in places] == each.tolist()
