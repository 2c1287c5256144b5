"""The notes that results of Part CSR-B and Lloyd's Register carry, and the service conditions of wave shear."""

import pytest

NK_OLD, NK_NEW, LR_OLD, LR_NEW = "2010-06-30", "2010-07-01", "2017-12-31", "2018-01-01"
MET_TERMS = {
    "ship_type": "container_ship",
    "thickness": 60,
    "upper_member": True,
    "spectral_fatigue_assessed": True,
    "construction_monitored": True,
}


@pytest.mark.parametrize(
    ("calculator", "day", "inputs", "words", "count"),
    [
        ("csr-exposed-deck-pressure", NK_NEW, {}, "from 1.00 to 0.75", 1),
        ("csr-exposed-deck-pressure", NK_NEW, {"deck": "freeboard"}, "from 1.00 to 0.75", 0),
        ("csr-hold-mass", NK_OLD, {"no_mp": True}, "old rule is read", 1),
        ("csr-hold-mass", NK_OLD, {}, "old rule is read", 0),
        ("csr-hold-mass", NK_NEW, {"no_mp": True}, "old rule is read", 0),
        ("csr-material-grade", NK_NEW, {"member": "large_opening_corner"}, "no class of its own", 1),
        ("csr-material-grade", NK_OLD, {"member": "large_opening_corner"}, "no class of its own", 0),
        ("csr-securing-device-area", NK_NEW, {}, "is net", 1),
        ("csr-securing-device-area", NK_OLD, {}, "is net", 0),
        ("csr-alignment", NK_OLD, {"thickness": 21}, "above the limit", 1),
        ("csr-alignment", NK_OLD, {"thickness": 20}, "above the limit", 0),
        ("csr-bending-radius", NK_NEW, {}, "read as 2", 1),
        ("csr-weld-category", NK_NEW, {"hatch_cover": True}, "garbled", 1),
        ("lr-material-factor", LR_NEW, {"ship_type": "container_ship"}, "confirm with LR", 1),
        ("lr-material-factor", LR_NEW, {"fatigue_assessed": False}, "confirm with LR", 0),
        ("lr-material-factor", LR_NEW, {"yield_stress": 420, **MET_TERMS}, "read as applying", 1),
        ("lr-wave-shear-force", LR_NEW, {"block_coefficient": 1.03}, "outside the usual", 1),
        ("lr-shear-correction", LR_NEW, {}, "no longitudinal bulkhead", 1),
        ("lr-permissible-shear", LR_NEW, {}, "the bar", 1),
        ("lr-tank-test", LR_NEW, {"item": "fore_peak_void"}, "read as deleted", 1),
        ("lr-tank-test", LR_NEW, {"item": "sump_tank", "in_subdivision": True}, "hose test", 0),
        ("lr-tank-test", LR_NEW, {"item": "sump_tank", "in_subdivision": False}, "hose test", 1),
        ("lr-tank-test", LR_OLD, {}, "leaving out hatchways", 1),
        ("lr-test-relaxation", LR_OLD, {"ground": "outside_subdivision"}, "read as new", 1),
        ("lr-ship-type-notation", LR_NEW, {"yacht_code": True}, "13 to 36", 1),
        ("lr-ship-type-notation", LR_NEW, {"yacht_code": True, "passengers": 36}, "13 to 36", 0),
    ],
)
def test_a_note_comes_once_and_only_where_it_bears(rules, calculator, day, inputs, words, count):
    result = rules.calculate(
        calculator, {"contract_date": day}, {**rules.calculator(calculator).example, **inputs}
    )
    assert result.status == "OK"
    assert sum(words in remark.text for remark in result.remarks) == count


def test_the_ships_service_stands_in_for_the_input(rules):
    hull = {"length": 200, "breadth": 30, "block_coefficient": 0.8, "position": 0.8}

    def shear(fact, given):
        inputs = hull | ({"service": given} if given else {})
        return rules.calculate("lr-wave-shear-force", {"contract_date": LR_NEW, "service": fact}, inputs)

    assert shear("SHELTERED", None).outputs["shear_force_positive"] == pytest.approx(13162.5)
    assert shear(None, "short_voyage").outputs["shear_force_positive"] == pytest.approx(21060)
    assert shear("UNRESTRICTED", "sheltered").status == shear("COASTING", None).status == "INVALID_INPUT"
    assert shear(None, None).missing == ("service",)
