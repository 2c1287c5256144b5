"""Scalars, enums and inputs that every part of the schema uses, and shorthands for fields."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from enum import Enum
from typing import Any

import graphene
from graphene.utils.str_converters import to_camel_case
from graphql import GraphQLResolveInfo, ValueNode, value_from_ast_untyped

from shiprules.dates import read_date
from shiprules.english import capitalised
from shiprules.errors import InvalidInputError
from shiprules.ontology import reason
from shiprules.ontology.ships.contract import HISTORY
from shiprules.ontology.ships.fact_kinds import ChoiceFact, DateFact, Fact, FlagFact, NumberFact, TypeFact
from shiprules.ontology.ships.ship import FIELDS, Ship
from shiprules.rulebook import Rulebook


def need(kind: Any, description: str, **options: Any) -> graphene.Field:
    return graphene.Field(kind, description=description, required=True, **options)


def maybe(kind: Any, description: str, **options: Any) -> graphene.Field:
    return graphene.Field(kind, description=description, **options)


def many(kind: Any, description: str, **options: Any) -> graphene.Field:
    return need(graphene.List(graphene.NonNull(kind)), description, **options)


def argument(kind: Any, description: str, required: bool = False, **options: Any) -> graphene.Argument:
    return graphene.Argument(kind, description=description, required=required, **options)


def given(kind: Any, description: str, required: bool = False) -> graphene.InputField:
    return graphene.InputField(kind, description=description, required=required)


def enum_of(choices: type[Enum], description: str, **meanings: str) -> Any:
    def describe(member: Enum | None) -> str:
        if member is None:
            return description
        return meanings.get(member.name) or f"{member.name.replace('_', ' ').capitalize()}."

    return graphene.Enum.from_enum(choices, description=describe)


def rulebook_of(info: GraphQLResolveInfo) -> Rulebook:
    rulebook: Rulebook = info.context
    return rulebook


def field_names(facts: Iterable[str]) -> list[str]:
    """Ship facts under their names in ShipInput."""
    return [to_camel_case(fact) for fact in facts]


def missing_field(description: str) -> graphene.Field:
    return many(graphene.String, description, resolver=lambda answer, _: field_names(answer.missing))


def _read_date(value: object) -> date:
    if not isinstance(value, str | date):
        raise InvalidInputError(f"A date is text, such as 2018-07-01, not {value!r}.")
    return read_date(value)


def _scalar(name: str, description: str, read: Callable[[Any], Any], write: Callable[[Any], Any]) -> Any:
    def read_literal(node: ValueNode, variables: dict[str, Any] | None = None) -> Any:
        return read(value_from_ast_untyped(node, variables))

    methods = {"serialize": write, "parse_value": read, "parse_literal": read_literal}
    members = {method: staticmethod(function) for method, function in methods.items()}
    return type(name, (graphene.Scalar,), {"__doc__": description, **members})


Date = _scalar("Date", "A calendar day, as 2018-07-01.", _read_date, date.isoformat)
JSON = _scalar("JSON", "Any JSON value.", lambda value: value, lambda value: value)


ReasonCode = enum_of(
    reason.ReasonCode,
    "What a reason is about. Later releases may add codes.",
    BOUND="The ship is under an amendment or a revision.",
    NOT_BOUND="The ship is not under an amendment or a revision.",
    DATES_UNDECIDED="Whether the ship is under it is open.",
    CONTRACT_DATE="How the date of contract follows from the contract's history.",
    OPTION="An amendment that the ship may take up, or cannot.",
    IN_SCOPE="The ship is within a scope.",
    OUT_OF_SCOPE="The ship is outside a scope.",
    SCOPE_UNDECIDED="Whether the ship is within a scope is open.",
    SCOPE_SOURCE="Where a scope was read, or that none is on record.",
    OVERRIDE="One clause overrides or relaxes another.",
    CITED_REVISION="How the revision cited stands to the current one, or to the ship's.",
    OTHER_REVISION="What is on record is for another revision.",
    UNCHANGED="No notice on record changes it.",
    CHANGED="It was added, reworded, renumbered or deleted.",
    SUCCESSOR="What has taken its place.",
    AMBIGUOUS="The record allows more than one answer.",
    NOT_ON_RECORD="The record does not say.",
    ASSUMPTION="Something was assumed in order to answer.",
    READING="How a damaged or silent text was read.",
    CAVEAT="A caveat, or a limit that the ship's facts do not settle.",
    WORDING="Wording that is not loaded, or is in doubt.",
    INPUT="A calculator's input is missing, wrong or unusual.",
    FORMULA="A remark on a formula, or why none gives a value.",
    RECORD_EXTENT="How far the record goes.",
    NOTE="Anything else.",
)


class Reason(graphene.ObjectType):
    """One step of an explanation."""

    text = need(graphene.String, "The reason, in words.")
    citation = maybe(graphene.String, "The provision that it rests on.")
    code = need(ReasonCode, "What it is about. Test this, and not the wording.")
    decides = need(graphene.Boolean, "Whether the answer turns on it. The others are background.")


def _choices(name: str, description: str, **meanings: str) -> Any:
    fact = FIELDS[name]
    assert isinstance(fact, ChoiceFact)
    words = {choice.name: f"{capitalised(fact.in_words(choice))}." for choice in fact.choices}
    return enum_of(fact.choices, description, **(words | meanings))


Society = _choices("society", "A classification society.")
ShipType = _choices(
    "ship_type",
    "A type of ship. Give the narrowest that fits.",
    MISCELLANEOUS="None of the named types, such as a tug.",
    OTHER="Not said which: it may be a gas carrier, an offshore unit or the like, so some verdicts stay unknown.",
)
PolarClass = _choices("polar_class", "An IACS polar class.")
Service = _choices("service", "The waters that a ship is classed for.")
_ENUMS = {"society": Society, "ship_type": ShipType, "polar_class": PolarClass, "service": Service}


def _input_type(fact: Fact) -> Any:
    match fact:
        case ChoiceFact():
            return _ENUMS.get(fact.name) or _choices(fact.name, fact.help)
        case DateFact():
            return Date
        case NumberFact():
            return graphene.Float
        case FlagFact():
            return graphene.Boolean
    return graphene.List(graphene.NonNull(graphene.ID if fact.name == "opt_in" else graphene.String))


def _input_object(name: str, description: str, members: dict[str, Any]) -> Any:
    return type(name, (graphene.InputObjectType,), {"__doc__": description, **members})


def _in_words(fact: ChoiceFact) -> graphene.InputField:
    """An enum takes only its own names. This field takes every word that a flag or a list takes."""
    name = to_camel_case(fact.name)
    examples = (
        "VLCC, Capesize or Ro-Pax" if isinstance(fact, TypeFact) else fact.in_words(list(fact.choices)[1])
    )
    description = f"In place of `{name}`: the same in everyday words, such as {examples}."
    return graphene.InputField(graphene.String, name=f"{name}InWords", description=description)


ContractInput = _input_object(
    "ContractInput",
    "The history of one vessel's building contract.",
    {name: given(Date, fact.help, required=name == "signed_on") for name, fact in HISTORY.items()},
)
ShipInput = _input_object(
    "ShipInput",
    "A fact that is left out is unknown, never false or zero.",
    {
        "name": given(graphene.String, "A name of your own."),
        **{name: given(_input_type(fact), fact.help) for name, fact in FIELDS.items() if name not in HISTORY},
        # `Ship.from_mapping` takes a fact's name in any spelling, so these keys lead to the same facts.
        **{name.upper(): _in_words(fact) for name, fact in FIELDS.items() if isinstance(fact, ChoiceFact)},
        "contract": given(
            ContractInput, "The contract's history, from which IACS PR 29 gives the contract date."
        ),
    },
)


def to_ship(facts: Mapping[str, Any]) -> Ship:
    return Ship.from_mapping(facts)


def citation_argument() -> graphene.Argument:
    return argument(graphene.String, "A citation, in any usual spelling.", required=True)


def on_argument() -> graphene.Argument:
    return argument(Date, "The day asked about; today if left out.")


def written_on_argument() -> graphene.Argument:
    return argument(Date, "The day whose numbering the citation uses.")


def ship_argument() -> graphene.Argument:
    return argument(ShipInput, "The ship's facts.", required=True)


def within_argument() -> graphene.Argument:
    return argument(graphene.String, "A citation: only that provision, and what stands within it.")
