from datetime import date

from hypothesis import given
from hypothesis import strategies as st

from shiprules import Ship, ShipType
from shiprules.ontology.conditions.columns import GroupDecider, ShipColumns
from shiprules.ontology.conditions.evaluate import decide, with_survey_today
from tests.ontology.conditions.strategies import conditions_of

VALUES = {
    "length": [50, 90, 150, 200],
    "gross_tonnage": [400, 500],
    "contract_date": [date(2006, 3, 31), date(2006, 4, 1)],
    "survey_date": [date(2010, 1, 1), date(2900, 1, 1)],
    "ship_type": list(ShipType),
    "notations": [(), ("BC-A",), ("BC-B", "No MP")],
    "international_voyages": [True, False],
    "solas": [True, False],
    "csr": [True, False],
}
TESTS = [
    *(f"length {test} 90" for test in (">=", ">", "<=", "<", "=")),
    "length > 150",
    "contract_date >= 2006-04-01",
    "survey_date < 2020-01-01",
    "ship_type is oil_tanker",
    "ship_type is bulk_carrier, container_ship",
    "ship_type = BULK_CARRIER",
    "ship_type = OTHER",
    "notations has BC-A",
    "solas = true",
    "csr = false",
    "double_side = true",
    "high_speed = true",
    "self_propelled = true",
    {"unknown": "not read"},
]
conditions = conditions_of(TESTS)
facts = st.fixed_dictionaries({}, optional={name: st.sampled_from(values) for name, values in VALUES.items()})
fleets = st.lists(facts.map(lambda given: Ship(**given)), min_size=1, max_size=12)


@given(conditions, fleets)
def test_each_ship_gets_the_decision_that_it_gets_alone(condition, ships):
    columns = ShipColumns(ships)
    for place, ship in enumerate(ships):
        surveyed = ship if ship.survey_date else with_survey_today(ship)
        for each, alone in ((columns, ship), (columns.surveyed_today, surveyed)):
            decisions = [decision for decision, members in each.decisions(condition) if members >> place & 1]
            assert decisions == [decide(condition, alone)]


@given(st.lists(conditions, max_size=3), fleets)
def test_a_group_keeps_exactly_the_ships_for_which_its_answers_hold(asked, ships):
    columns = ShipColumns(ships)
    group = GroupDecider(columns, columns.everyone, Ship())
    answers = [group.decide(each) for each in asked]
    agreeing = [
        place for place, ship in enumerate(ships) if [decide(each, ship) for each in asked] == answers
    ]
    assert group.ships == sum(1 << place for place in agreeing) > 0
