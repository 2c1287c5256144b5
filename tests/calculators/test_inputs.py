import pytest

from shiprules import InvalidInputError

NEW = {"contract_date": "2021-01-01"}


def with_example(rules, calculator, ship=NEW, **inputs):
    return rules.calculate(calculator, ship, {**rules.calculator(calculator).example, **inputs})


@pytest.mark.parametrize(
    ("calculator", "name", "written", "value"),
    [
        ("polar-non-bow-load", "displacement", "8.32 kt", 8320),
        ("polar-non-bow-load", "displacement", "8 320,5 mt", 8320.5),
        ("polar-non-bow-load", "displacement", "1,008,320.5", 1008320.5),
        ("polar-damage-extent", "length_ui", "450 ft", 137.16),
        ("polar-shell-plating", "yield_stress", "355 MPa", 355),
        ("polar-shell-plating", "yield_stress", "355N/mm2", 355),
        ("polar-shell-plating", "average_pressure", "4,7 MPa", 4700),
        ("polar-shell-plating", "spacing", "400mm", 0.4),
        ("polar-hull-girder", "stem_angle", "25°", 25),
        ("polar-hull-girder", "stem_angle", "0.5 rad", pytest.approx(28.64788976)),
        ("polar-hull-girder", "waterplane_area", "1000 ft²", 92.90304),
        ("lr-permissible-shear", "wave_shear_force", "−25 MN", -25000),
        ("lr-permissible-shear", "shear_flow", "0.03 1/m", 0.00003),
        ("barge-windlass-support", "chain_breaking_load", "100 tf", 980.665),
        ("cs-stainless-factor", "cargo_temperature", "353.15 K", 80),
        ("polar-bow-load", "x", "300 cm; 9; 15; 21", (3, 9, 15, 21)),
        ("polar-bow-load", "bow_form", "Vertical-Sided", "vertical_sided"),
    ],
)
def test_values_as_engineers_write_them(rules, calculator, name, written, value):
    assert with_example(rules, calculator, **{name: written}).inputs[name] == value


@pytest.mark.parametrize(
    ("written", "words"),
    [
        (-5, "is out of range. It must be a number above 0, in t."),
        (float("nan"), "above 0"),
        (10**400, "out of range"),
        ("1e999", "out of range"),
        (True, "is not a number"),
        ([1], "is not a number"),
        ("12 m", "does not convert to t"),
        ("12 furlongs per fortnight", "does not convert to t"),
        ("9**9**9", "does not convert to t"),
        ("8,320", "may mean 8320 or 8.320"),
        ("8000 tons", "metric, long or short"),
    ],
)
def test_a_bad_value_is_named(rules, written, words):
    result = with_example(rules, "polar-non-bow-load", displacement=written)
    assert result.status == "INVALID_INPUT"
    assert result.notes[0].text.startswith("displacement: ")
    assert words in result.notes[0].text


def test_all_problems_are_told_at_once(rules):
    result = rules.calculate(
        "polar-non-bow-load", NEW, {"displacment": 1, "polar_class": "PC8", "contractDate": "x"}
    )
    first, second, third = (note.text for note in result.notes)
    assert "Did you mean displacement?" in first
    assert "one of PC1, PC2" in second
    assert "fact of the ship" in third


def test_inputs_must_be_a_mapping(rules):
    assert rules.calculate("polar-non-bow-load", NEW, [1]).status == "INVALID_INPUT"


def test_an_unknown_calculator_gets_a_suggestion(rules):
    with pytest.raises(InvalidInputError, match="Did you mean polar-length"):
        rules.calculate("polar-lenght", NEW)


def test_an_unusual_value_gets_a_note(rules):
    result = with_example(rules, "polar-non-bow-load", displacement=8.32)
    assert result.status == "OK"
    assert "displacement is 8.32, outside the usual" in result.remarks[0].text


@pytest.mark.parametrize(
    ("facts", "inputs", "status"),
    [
        ({"polar_class": "PC4"}, {}, "OK"),
        ({"polar_class": "PC4"}, {"polar_class": "pc4"}, "OK"),
        ({"polar_class": "PC4"}, {"polar_class": "PC5"}, "INVALID_INPUT"),
        ({"polar_class": "NONE"}, {}, "NOT_APPLICABLE"),
        ({"society": "LR"}, {}, "NOT_APPLICABLE"),
    ],
)
def test_facts_and_inputs_stand_in_for_each_other(rules, facts, inputs, status):
    assert (
        rules.calculate("polar-non-bow-load", NEW | facts, {"displacement": 9000, **inputs}).status == status
    )


@pytest.mark.parametrize(
    "calculator", ["polar-bow-load", "polar-hull-girder", "polar-shell-plating", "polar-hull-areas"]
)
def test_a_ship_of_no_polar_class_is_out_of_scope(rules, calculator):
    assert (
        with_example(rules, calculator, NEW | {"polar_class": "NONE"}, polar_class=None).status
        == "NOT_APPLICABLE"
    )


def test_notations_give_inputs(rules):
    ship = {"contract_date": "2011-01-01", "notations": ["CSR, BC-B {No MP}"]}
    result = with_example(rules, "csr-hold-mass", ship, notation=None, no_mp=None)
    assert (result.inputs["notation"], result.inputs["no_mp"]) == ("BC-B", True)
    assert result.steps[0].citation == "NK Rules Pt CSR-B Ch 4 App 1 2.1.5"


def test_a_fact_that_the_calculator_has_no_case_for(rules):
    result = with_example(rules, "barge-anchoring", NEW | {"service": "sheltered"}, service=None)
    assert result.status == "INVALID_INPUT"
    assert "The ship's service" in result.notes[0].text
