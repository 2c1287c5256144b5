import pytest

from shiprules.calculators.registry import built_in


@pytest.fixture(scope="module")
def rules(builtin):
    with builtin.snapshot() as rulebook:
        yield rulebook


@pytest.fixture(params=sorted(built_in()))
def calculator(request, rules):
    """Each built-in calculator in turn."""
    return rules.calculator(request.param)
