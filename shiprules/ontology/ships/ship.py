"""The one table of a ship's facts. A fact that is left out is unknown, never false or zero.

Flags, GraphQL's ShipInput, forms, list headings, conditions and reasons all derive from the fields of `Ship`:
to add a fact, add a field.
"""

# ruff: noqa: RUF009 (`optional` returns a dataclass field)

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from datetime import date
from operator import attrgetter
from typing import Any

from shiprules.citations.societies import SOCIETY_WORDS, Society
from shiprules.errors import InvalidInputError, suggestion
from shiprules.ontology.ships.choices import (
    POLAR_CLASS_WORDS,
    SERVICE_WORDS,
    PolarClass,
    Service,
)
from shiprules.ontology.ships.contract import HISTORY, Contract, date_of_contract
from shiprules.ontology.ships.fact_kinds import (
    ChoiceFact,
    DateFact,
    Fact,
    FactError,
    FlagFact,
    NamesFact,
    NumberFact,
    TypeFact,
    about,
    check_order,
    facts_of,
    optional,
)
from shiprules.ontology.ships.names import squash
from shiprules.ontology.ships.ship_types import ShipType, singular

__all__ = ["PolarClass", "Service", "Ship", "ShipType", "Society", "squash"]


@dataclass(frozen=True, kw_only=True)
class Ship:
    """Values may be given as text ("2018-07-01", "bulker", "450 ft"); they are checked and converted."""

    name: str | None = None
    society: Society | None = optional(ChoiceFact(
        label="Society", help="The society that classes it.", words=SOCIETY_WORDS, phrase="classed by {}",
        headings="class, class society, classification society, classification, classed by",
    ))  # fmt: skip
    ship_type: ShipType | None = optional(TypeFact(
        label="Ship type", help="Its type.", words={each: singular(each) for each in ShipType},
        headings="type, vessel type, type of ship, type of vessel, kind of ship",
    ))  # fmt: skip
    contract_date: date | None = optional(DateFact(
        label="Contract date", phrase="contracted {}", help="The date of contract for construction.",
        headings="contract, contracted, date of contract, date of contract for construction, building contract, "
        "date of building contract, contracted on",
    ))  # fmt: skip
    contract: Contract | None = None
    keel_laid_date: date | None = optional(DateFact(
        label="Keel laid", noun="keel-laying date", phrase="with the keel laid {}",
        help="When the keel was laid, or construction reached a similar stage.",
        headings="keel, keel laying, keel laying date, date of keel laying, date keel laid, keel date",
    ))  # fmt: skip
    delivery_date: date | None = optional(DateFact(
        label="Delivery date", phrase="delivered {}", help="When it was or will be delivered.",
        headings="delivery, delivered, date of delivery",
    ))  # fmt: skip
    approval_application_date: date | None = optional(DateFact(
        label="Approval applied for", noun="date of application for approval", phrase="with approval applied for {}",
        help="Of the application for approval or certification of the item in question.",
        hint="For the item in question.",
        headings="application date, date of application, date of application for approval",
    ))  # fmt: skip
    installation_date: date | None = optional(DateFact(
        label="Installation date", phrase="with the item installed {}", help="When the item in question was installed.",
        hint="Of the item in question.", headings="installed, installation, date of installation",
    ))  # fmt: skip
    survey_date: date | None = optional(DateFact(
        label="Survey date", phrase="surveyed {}", help="Of the survey in question.", headings="survey, date of survey",
    ))  # fmt: skip
    # Length overall and between perpendiculars are not the rule length, so those headings are left unread.
    length: float | None = optional(NumberFact(
        label="Rule length", noun="length", unit="m", help="The rule length, in metres.", plausible=(1, 999),
        phrase="of {} in length", headings="l, length l",
    ))  # fmt: skip
    gross_tonnage: float | None = optional(NumberFact(
        label="Gross tonnage", unit="GT", labels="GT", help="Its gross tonnage.", plausible=(1000, 999_999),
        phrase="of {}", headings="gt, gross tons, gross",
    ))  # fmt: skip
    deadweight: float | None = optional(NumberFact(
        label="Deadweight", unit="t", labels="dwt, tdw", help="Its deadweight, in tonnes.",
        plausible=(700, 699_999),
        phrase="with a deadweight of {}", headings="dwt, summer deadweight, summer dwt, deadweight tonnage",
    ))  # fmt: skip
    equipment_number: float | None = optional(NumberFact(
        label="Equipment number", labels="EN", help="Its equipment number.", plausible=(30, 29_999),
        phrase="with an equipment number of {}", headings="en, equipment no, equipment numeral",
    ))  # fmt: skip
    polar_class: PolarClass | None = optional(ChoiceFact(
        label="Polar class", help="Its polar class, or none.", words=POLAR_CLASS_WORDS,
        phrase="of polar class {}", headings="pc, polar",
    ))  # fmt: skip
    notations: tuple[str, ...] | None = optional(NamesFact(
        label="Notations", help="All its notations, such as BC-A, No MP, GRAB[20].",
        hint="All that it has, such as BC-A, GRAB[20]; or “none”.", headings="notation, class notation, class notations",
    ))  # fmt: skip
    service: Service | None = optional(ChoiceFact(
        label="Service", help="The waters that it is classed for.", words=SERVICE_WORDS, phrase="in {} service",
        headings="service area, navigation area, trading area",
    ))  # fmt: skip
    international_voyages: bool | None = optional(FlagFact(
        label="International voyages", help="Whether it is engaged on international voyages.",
        yes="on international voyages", no="not on international voyages", opposite="domestic voyages, domestic",
        off_flag="--domestic-voyages", headings="international, international voyage",
    ))  # fmt: skip
    unmanned: bool | None = optional(FlagFact(
        label="Unmanned", noun="manning", help="Whether it is unmanned.",
        yes="unmanned", no="manned", opposite="manned, manning", off_flag="--manned",
    ))  # fmt: skip
    solas: bool | None = optional(FlagFact(
        label="Under SOLAS", noun="SOLAS status", help="Whether SOLAS applies to it.",
        yes="under SOLAS", no="not under SOLAS", headings="solas ship",
    ))  # fmt: skip
    solas_test_exemption: bool | None = optional(FlagFact(
        label="SOLAS test exemption", noun="SOLAS test exemption", hint="From tank tests, by its flag.",
        help="Whether its flag has exempted it from SOLAS tank tests.",
        yes="exempt from SOLAS tank tests", no="not exempt from SOLAS tank tests",
    ))  # fmt: skip
    csr: bool | None = optional(FlagFact(
        label="Built to CSR", noun="CSR status", help="Whether it is built to the Common Structural Rules.",
        yes="built to the Common Structural Rules", no="not built to the Common Structural Rules",
        headings="common structural rules, csr ship",
    ))  # fmt: skip
    double_side: bool | None = optional(FlagFact(
        label="Double side", noun="side construction", help="Whether it has a double hull or a double side skin.",
        yes="of double-side construction", no="of single-side construction",
        opposite="single side, single hull, single skin",
        headings="double hull, double skin, double side skin",
    ))  # fmt: skip
    self_propelled: bool | None = optional(FlagFact(
        label="Self-propelled", noun="propulsion", help="Whether it has its own propulsion.",
        yes="self-propelled", no="not self-propelled", opposite="not self-propelled, non-propelled",
    ))  # fmt: skip
    high_speed: bool | None = optional(FlagFact(
        label="High-speed craft", noun="HSC Code status", help="Whether it is a high-speed craft, under the HSC Code.",
        yes="under the HSC Code", no="not under the HSC Code", headings="hsc, hsc code",
    ))  # fmt: skip
    gas_fuelled: bool | None = optional(FlagFact(
        label="Gas-fuelled", noun="IGF Code status",
        help="Whether it burns gas or another low-flashpoint fuel, under the IGF Code.",
        yes="under the IGF Code", no="not under the IGF Code", headings="igf, igf code, gas fueled",
    ))  # fmt: skip
    opt_in: tuple[str, ...] = field(default=(), metadata=about(NamesFact(
        label="Options taken up",
        help="Amendments taken up early. One whose notice offers no such choice changes nothing, and a reason says so.",
    )))  # fmt: skip

    def __post_init__(self) -> None:
        for (name, fact), value in zip(FACTS.items(), _facts_given(self), strict=True):
            if value is not None and type(value) is not fact.plain_type:
                object.__setattr__(self, name, fact.read(value))
        object.__setattr__(self, "opt_in", FIELDS["opt_in"].read(self.opt_in) if self.opt_in else ())
        if self.name is not None:
            object.__setattr__(self, "name", str(self.name))
        if self.contract is not None:
            self._adopt_contract(self.contract)
        for earlier in ("contract_date", "keel_laid_date"):
            check_order(self, FACTS[earlier], FACTS["delivery_date"])

    def _adopt_contract(self, given: object) -> None:
        contract = given if isinstance(given, Contract) else read_contract(given)
        derived = date_of_contract(contract).date
        if self.contract_date not in (None, derived):
            raise FactError(
                "contract_date",
                f"{self.contract_date} is given, but the contract's history gives {derived}. Give one of the two.",
            )
        object.__setattr__(self, "contract", contract)
        object.__setattr__(self, "contract_date", derived)

    @classmethod
    def from_mapping(cls, facts: Mapping[str, Any]) -> Ship:
        """Takes names in any spelling: contract_date, contractDate, "Contract date"."""
        return cls(**_by_field(facts, cls, "ship"))


FIELDS: dict[str, Fact] = facts_of(Ship) | HISTORY
"""All that a form or a list can say of a ship, but for its name."""
FACTS = {name: fact for name, fact in FIELDS.items() if name != "opt_in" and name not in HISTORY}
"""What a condition can test."""
DATE_FACTS = {name: fact for name, fact in FACTS.items() if isinstance(fact, DateFact)}
NUMBER_FACTS = {name: fact for name, fact in FACTS.items() if isinstance(fact, NumberFact)}
FLAG_FACTS = {name: fact for name, fact in FACTS.items() if isinstance(fact, FlagFact)}
CHOICE_FACTS = {name: fact.choices for name, fact in FACTS.items() if isinstance(fact, ChoiceFact)}
_facts_given = attrgetter(*FACTS)
NO_FACTS = Ship()


def read_contract(given: object) -> Contract:
    values = _by_field(given, Contract, "contract")
    if values.get("signed_on") is None:
        raise FactError("signed_on", "a contract needs the date on which it was signed.")
    return Contract(**values)


def read_fact(name: str, value: object) -> Any:
    """One fact's value, checked and converted."""
    return FIELDS[name].read(value)


def has_notation(notations: Iterable[str], wanted: str) -> bool:
    """Finds BC-A in "BCA" and in "CSR, BC-A {No MP}", and GRAB in "GRAB[20]", but not LA in "PLAN"."""
    # "GRAB[X]" stands for any number in the brackets.
    target = squash(re.sub(r"\[x\]$", "", wanted, flags=re.IGNORECASE))
    for notation in notations:
        words = re.findall(r"[a-z]+|\d+", notation.casefold())
        for start in range(len(words)):
            ends = range(start + 1, min(len(words), start + len(target)) + 1)
            if any("".join(words[start:end]) == target for end in ends):
                return True
    return False


_SPELLINGS = {
    model: {spelling: each.name for each in fields(model) for spelling in (each.name, squash(each.name))}
    for model in (Ship, Contract)
}


def _by_field(given: object, model: type[Any], what: str) -> dict[str, Any]:
    if not isinstance(given, Mapping):
        raise InvalidInputError(f"A {what} is a set of names and values, not {given!r}.")
    names = _SPELLINGS[model]
    values: dict[str, Any] = {}
    for key, value in given.items():
        if (name := names.get(key) or names.get(squash(key))) is None:
            known = [each.name for each in fields(model)]
            hint = suggestion(str(key), known) or f" The fields are {', '.join(known)}."
            raise InvalidInputError(f"A {what} has no field {key!r}.{hint}")
        if values.get(name) is None:
            values[name] = value
        elif value is not None:
            raise InvalidInputError(f"The {what}'s {name} is given twice.")
    return values
