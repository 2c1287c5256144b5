import pickle
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules import InvalidInputError, Ship
from shiprules.ontology.conditions.condition import read_condition
from shiprules.ontology.conditions.describe import explain
from shiprules.ontology.conditions.evaluate import decide
from tests.ontology.conditions.strategies import conditions_of

EITHER_DATE = {"any": ["contract_date >= 2018-07-01", "approval_application_date >= 2018-07-01"]}


@pytest.mark.parametrize(
    ("condition", "facts", "value", "missing"),
    [
        ("length >= 90", {"length": 90}, True, ()),
        ("length > 90", {"length": 90}, False, ()),
        ("length > 90", {}, None, ("length",)),
        ("unmanned = true", {}, None, ("unmanned",)),
        ({"not": "notations has No MP"}, {"notations": []}, True, ()),
        ({"not": "notations has No MP"}, {}, None, ("notations",)),
        ("polar_class in PC6, PC7", {"polar_class": "pc 7"}, True, ()),
        (EITHER_DATE, {"contract_date": "2018-07-01"}, True, ()),
        (EITHER_DATE, {"contract_date": "2018-06-30"}, None, ("approval_application_date",)),
        (["length >= 90", "gross_tonnage >= 20000"], {"length": 85}, False, ()),
        ({"any": ["length < 90", "length >= 90"]}, {}, True, ()),
        (["length < 90", "length > 100", "solas = true"], {}, False, ()),
        ({"any": ["solas = true", ["solas = true", "length > 5"]]}, {}, None, ("solas",)),
        ({"unknown": "not read"}, {"length": 1}, None, ()),
        ({"any": [{"unknown": "not read"}, "length > 0.5"]}, {"length": 1}, True, ()),
    ],
)
def test_three_values_and_only_the_facts_that_matter(condition, facts, value, missing):
    assert decide(read_condition(condition), Ship(**facts)) == (value, missing)


VALUES = {"length": [50, 90, 100, 150, 200], "solas": [True, False], "unmanned": [True, False]}
conditions = conditions_of(
    ["length >= 90", "length > 150", "length < 90", "solas = true", "unmanned = false"]
)


@given(conditions, st.fixed_dictionaries({}, optional={k: st.sampled_from(v) for k, v in VALUES.items()}))
def test_unknown_exactly_when_the_missing_facts_could_go_either_way(condition, facts):
    open_facts = [fact for fact in VALUES if fact not in facts]
    completions = (
        dict(zip(open_facts, values, strict=True)) for values in product(*map(VALUES.get, open_facts))
    )
    outcomes = {decide(condition, Ship(**facts, **rest)).value for rest in completions}
    assert decide(condition, Ship(**facts)).value == (outcomes.pop() if len(outcomes) == 1 else None)


@given(conditions)
def test_a_condition_survives_the_pack_format(condition):
    assert read_condition(condition.to_data()) == condition


def test_a_condition_is_sent_to_another_process_without_its_hash():
    condition = read_condition(EITHER_DATE)
    sent = pickle.dumps({condition: "found"})
    assert b"_hash" not in sent
    assert pickle.loads(sent)[condition] == "found"


def test_an_explanation_gives_only_the_deciding_facts():
    condition = read_condition(["ship_type = BARGE", "length >= 90"])
    assert explain(condition, Ship(ship_type="barge", length=85)) == "the length (85 m) is less than 90 m"
    assert explain(condition, Ship(ship_type="barge")) == "give the ship's length"


@pytest.mark.parametrize(
    ("condition", "cause"),
    [
        ("lenght > 90", "Did you mean length"),
        ("ship_type > BARGE", "takes is = in"),
        ("ship_type = CANOE", "not one of"),
        ("contract_date >= 2018-02-30", "not a real date"),
        ({"all": "length > 5"}, "take a list"),
    ],
)
def test_a_bad_condition_names_its_fault(condition, cause):
    with pytest.raises(InvalidInputError, match=cause):
        read_condition(condition)
