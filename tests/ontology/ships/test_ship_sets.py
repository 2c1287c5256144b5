import pytest

from shiprules.ontology.ships.ship_sets import places_in_sets, sets_by_value


@pytest.mark.parametrize("ships", [1, 7, 8, 9, 1000])
@pytest.mark.parametrize("kinds", [1, 2, 5, 256, 257, 700])
def test_sets_lead_back_to_each_ships_value(ships, kinds):
    values = [place * 11 % kinds for place in range(ships)]
    sets = sets_by_value(values)
    assert [list(sets)[place] for place in places_in_sets(list(sets.values()), ships)] == values
