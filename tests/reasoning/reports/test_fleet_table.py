import json
import random
from dataclasses import asdict
from datetime import date, timedelta

import pytest

from shiprules import PolarClass, Ruling, Service, Ship, ShipType
from shiprules.ontology.ships.ship import FLAG_FACTS


def random_ship(chance):
    """Its dates and sizes are often on a limit of some rule, or just beside it, and any fact may be missing."""

    def day(first_year):
        return date(chance.randint(first_year, 2028), chance.choice([1, 7]), 1) - timedelta(
            chance.randint(0, 1)
        )

    contracted = day(1995)
    facts = {
        "society": chance.choice(["NK", "NK", "LR", "DNV", "OTHER"]),
        "ship_type": chance.choice(list(ShipType)),
        "contract_date": contracted,
        "keel_laid_date": contracted + timedelta(chance.choice([0, 184, 365])),
        "delivery_date": contracted + timedelta(chance.choice([366, 1100])),
        "approval_application_date": day(2005),
        "installation_date": day(2005),
        "survey_date": day(2015),
        "length": chance.choice([23.9, 24, 65, 89.9, 90, 100, 150, 320]),
        "gross_tonnage": chance.choice([400, 499, 500, 3000, 160_000]),
        "deadweight": chance.choice([600, 5000, 20_000, 300_000]),
        "polar_class": chance.choice(list(PolarClass)),
        "service": chance.choice(list(Service)),
        "opt_in": chance.choice([(), ("nk-rule-2010-52",)]),
    } | {flag: chance.random() < 0.5 for flag in FLAG_FACTS}
    return Ship(**{name: value for name, value in facts.items() if chance.random() < 0.8})


@pytest.mark.parametrize("within", ["UR S", "UR Z", "UI GC", "ClassNK", "LR"])
def test_the_table_equals_asking_ship_by_ship(builtin, within):
    chance = random.Random(within)
    ships = [random_ship(chance) for _ in range(60)]
    with builtin.snapshot() as rulebook:
        table = rulebook.fleet_table(ships, within, all_lines=True)
        cells = {line.citation: line.cells for line in table.lines}
        for place, ship in enumerate(ships):
            for line in rulebook.ship_summary(ship, within).lines:
                cell = cells[line.citation][place] if line.citation in cells else None
                if cell is None:
                    assert line.verdict == "DOES_NOT_APPLY"
                else:
                    assert cell == Ruling(**{name: getattr(line, name) for name in vars(cell)}), (line, ship)
    assert any(line.differs for line in table.lines)


def test_only_the_lines_that_differ_unless_all_are_asked_for(builtin, sister, vlcc):
    table, whole = (builtin.fleet_table([sister, vlcc], "UR", all_lines) for all_lines in (False, True))
    assert len(whole.lines) == len(table.lines) + table.same + table.undecided_alike > len(table.lines)
    header, *rows = table.table()
    assert header[3:] == [sister.name, vlcc.name]
    assert [cell[:5] for row in rows if row[0] == "IACS UR S10" for cell in row[3:]] == ["Rev.3", "Rev.6"]


def test_a_line_is_plain_data(builtin, sister, vlcc):
    [line] = builtin.fleet_table([sister, vlcc, sister], "UR S10").lines
    first, second, third = json.loads(json.dumps(asdict(line)))["ruling_of_ship"]
    assert line.ruling_of_ship == (first, second, third)
    assert first == third != second


def test_no_ships_give_no_lines(seven_notices):
    assert seven_notices.fleet_table([]).lines == ()


def test_more_rulings_than_one_byte_can_number(empty, write):
    days = [date(2000, 1, 1) + timedelta(number) for number in range(270)]
    amendments = "".join(
        f"- {{id: n/{n}, within: NK Rules Pt Z, effective_on: {day}, binds: contract_date >= {day}, "
        f"changes: [{{added: 1.1.{n}}}]}}\n"
        for n, day in enumerate(days, 1)
    )
    empty.load(write(f"format: 1\nid: n\namendments:\n{amendments}"))
    [line] = empty.fleet_table([{"society": "NK", "contract_date": day} for day in days]).lines
    assert [cell.revision for cell in line.cells] == [f"amended {day}" for day in days]
