"""Quick questions trust the last look at the store's revision for a moment. No load may go unseen for that."""

import pytest

from shiprules import Rulebook
from shiprules.store import connection, reader, store

CLAUSE, DAY, SHIP = "NK Rules Pt Z 1.1.1", "2021-01-01", {"society": "NK", "contract_date": "2021-01-01"}


@pytest.fixture
def clock(monkeypatch):
    """Time passes only while a writer waits, or when a test says so."""
    now = [1.0]
    monkeypatch.setattr(store, "perf_counter", lambda: now[0])
    monkeypatch.setattr(connection, "sleep", lambda seconds: now.append(now.pop() + seconds))
    return now


@pytest.fixture
def transactions(monkeypatch):
    opened = []
    monkeypatch.setattr(
        reader, "ReadTransaction", lambda engine: opened.append(engine) or connection.ReadTransaction(engine)
    )
    return opened


@pytest.mark.parametrize(
    "ask",
    [
        lambda rules: rules.version(CLAUSE, DAY) is not None,
        lambda rules: rules.provision(CLAUSE, DAY) is not None,
        lambda rules: rules.resolve(CLAUSE, DAY, DAY).status == "UNCHANGED",
        lambda rules: rules.applicability(CLAUSE, SHIP).verdict == "APPLIES",
    ],
    ids=["version", "provision", "resolve", "applicability"],
)
def test_a_load_that_has_ended_is_seen_at_once_by_another_rulebook(empty, amend, clock, ask):
    with Rulebook(empty.location) as loader:
        assert not ask(empty)
        loader.load(amend("a", "2020-01-01", "changes: [{added: 1.1.1}]"))
        assert ask(empty)
        loader.unload("a")
        assert not ask(empty)


def test_the_database_is_asked_only_for_what_is_new_or_when_the_lease_ends(stocked, clock, transactions):
    for number in ("Q 19.1.5", "Q 19.1.5-3", "Q 19.1.5"):
        assert stocked.version(f"NK Rules Pt {number}").citation == f"NK Rules Pt {number}"
    assert len(transactions) == 1
    assert stocked.version("NK Rules Pt I").citation == "NK Rules Pt I"
    assert len(transactions) == 2
    clock[0] += connection.LEASE_SECONDS
    stocked.version("NK Rules Pt I")
    assert len(transactions) == 3


def test_a_calculation_that_is_begun_twice_reads_an_iterator_once(stocked, clock):
    example = dict(stocked.calculator("polar-bow-load").example)
    assert stocked.revision
    result = stocked.calculate("polar-bow-load", SHIP, example | {"x": iter(example["x"])})
    assert (result.status, result.inputs["x"]) == ("OK", tuple(example["x"]))
