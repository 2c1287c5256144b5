"""The pack: the one format in which rules enter the store. docs/reference/packs.md describes it for people."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetPydanticSchema,
    PlainSerializer,
    PlainValidator,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
    model_validator,
)
from pydantic_core import core_schema

from shiprules.citations import Citation, parse_citation
from shiprules.dates import read_date
from shiprules.ontology.conditions.condition import Condition, read_condition
from shiprules.ontology.pack.records import ChangeKind, Finding, OptionCondition, Symbol, Table, Term
from shiprules.ontology.pack.upgrade import from_format_1
from shiprules.ontology.partial_date import PartialDate

FORMAT_VERSION = 2


def _citation(base: str, sets: str | None = None) -> GetPydanticSchema:
    """Short citations take the rest from the nearest field above them that `sets` their `base`."""

    def read(value: object, info: ValidationInfo) -> Citation:
        bases = info.context if info.context is not None else {}
        if not isinstance(value, Citation | str):
            raise ValueError(f"a citation is text, not {value!r}")
        citation = value if isinstance(value, Citation) else parse_citation(value, bases.get(base))
        if sets:
            bases[sets] = citation
        return citation

    printed = core_schema.plain_serializer_function_ser_schema(str, return_schema=core_schema.str_schema())
    return GetPydanticSchema(
        lambda *_: core_schema.with_info_plain_validator_function(read, serialization=printed),
        lambda *_: {"type": "string"},
    )


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("must not be blank")
    return text


Cited = Annotated[Citation, _citation("within")]
Day = Annotated[date, BeforeValidator(lambda value: read_date(value))]
PartialDateText = Annotated[str, BeforeValidator(lambda value: str(PartialDate.read(str(value))))]
Sentence = Annotated[str, AfterValidator(_not_blank)]
Identifier = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._/&-]*$", max_length=200)]
ConditionData = Annotated[
    Condition,
    PlainValidator(read_condition),
    PlainSerializer(lambda condition: condition.to_data()),
    WithJsonSchema({"type": ["string", "array", "object"], "description": "A condition on a ship."}),
]


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid", populate_by_name=True, use_attribute_docstrings=True)


class Entry(_Model):
    """What is known of one provision, without what stands within it."""

    title: str | None = None
    summary: str | None = None
    """One line, in the pack author's own words."""
    text: str | None = None
    """Its own wording, without number or title. Empty where it only holds other provisions."""
    closing: str | None = None
    """Its own wording that follows its last item."""
    uncertain: bool = False
    """The mark-up does not settle which words belong to this side, or a formula was not surely read."""
    excerpt: bool = False
    """Only a part of it was printed."""
    unconfirmed: bool = False
    """In `old`: the mark-up cannot show that it existed before the amendment."""
    page: int | None = Field(default=None, ge=1)
    """The page of the PDF on which it begins."""
    pdf: str | None = Field(default=None, pattern="^[0-9a-f]{64}$")
    """The SHA-256 of that PDF, by which the store keeps it."""
    printed_as: Cited | None = None
    """The number under which a loader finds its wording, where the source misprints it."""
    cites: list[Cited] = Field(default_factory=list)
    overrides: list[Cited] = Field(default_factory=list)
    """Provisions that it overrides or relaxes."""
    based_on: list[Cited] = Field(default_factory=list)
    """The IACS resolutions behind it."""
    interprets: list[Cited] = Field(default_factory=list)
    """The IMO regulations that it interprets."""
    supersedes: list[Cited] = Field(default_factory=list)
    same_as: list[Cited] = Field(default_factory=list)
    """Other numbers under which the same text is published."""
    scope: ConditionData | None = None
    """The ships that it, and everything within it, is for."""
    scope_source: str | None = None
    """Where the scope comes from, if not from this notice."""
    scope_partial: bool = False
    """The scope is only an outer limit: nobody has checked whether it is for fewer ships."""
    fitted: Sentence | None = None
    """With `scope`: what a ship must have for it to matter, such as "a gas turbine"."""
    provided: list[Sentence] = Field(default_factory=list)
    """Limits that turn on a detail of the design, so that no fact of the ship decides them."""
    readings: list[Sentence] = Field(default_factory=list)
    """Readings of damaged text and outside facts, each with its source."""
    defines: list[Term] = Field(default_factory=list)
    symbols: list[Symbol] = Field(default_factory=list)
    table: Table | None = None
    """The table as read, which calculators use."""
    cells: list[list[str]] | None = None
    """The table as printed."""

    @model_validator(mode="before")
    @classmethod
    def _text_is_a_summary(cls, data: object) -> object:
        return {"summary": data} if isinstance(data, str) else {} if data is None else data


def _each_once(given: object, read: ValidatorFunctionWrapHandler) -> object:
    entries = read(given)
    if isinstance(given, dict) and len(entries) < len(given):
        raise ValueError("a provision is given twice, in two spellings")
    return entries


Entries = Annotated[dict[Cited, Entry], WrapValidator(_each_once)]


class Change(_Model):
    """Exactly one of added, amended, deleted and renumbered."""

    added: Cited | None = None
    """The number after the amendment."""
    amended: Cited | None = None
    """The number after the amendment."""
    deleted: Cited | None = None
    """The number before the amendment."""
    renumbered: Cited | None = None
    """The number before the amendment."""
    to: Cited | None = None
    whole: bool = False
    """Amended by replacement: what stood within it ends, unless another change renumbers it."""
    partial: bool = False
    """Amended in part: what has no entry in this amendment is unchanged."""
    reading: Sentence | None = None
    """Why the change is read this way, where the source is damaged or silent."""
    line: int | None = None
    details: list[Change] = []
    """Changes within it that the notice shows but does not list."""

    @model_validator(mode="after")
    def _has_one_kind(self) -> Self:
        if sum(c is not None for c in (self.added, self.amended, self.deleted, self.renumbered)) != 1:
            raise ValueError("a change has exactly one of added, amended, deleted and renumbered")
        if (self.renumbered is None) != (self.to is None):
            raise ValueError("renumbered and to go together")
        if (self.whole or self.partial) and (self.amended is None or (self.whole and self.partial)):
            raise ValueError("whole or partial, but not both, goes with amended")
        return self

    @property
    def kind(self) -> ChangeKind:
        return next(kind for kind in ChangeKind if getattr(self, kind.lower()) is not None)

    @property
    def citation(self) -> Citation:
        citation: Citation = getattr(self, self.kind.lower())
        return citation

    def with_details(self) -> Iterator[Change]:
        yield self
        for detail in self.details:
            yield from detail.with_details()


class Substitution(_Model):
    """In the guidance `within`, read `from` as `to`: each a canonical citation, or plain words."""

    within: Annotated[Citation, _citation("guidance")]
    from_: str = Field(alias="from")
    to: str


class Row(_Model):
    rule: Annotated[Citation, _citation("rules")]
    guidance: list[Annotated[Citation, _citation("guidance")]]
    read_as: list[Substitution] = []
    remarks: list[Sentence] = []
    change: Literal["added", "deleted"] | None = None
    """What the amendment does to this row, where that is known."""


class Correspondences(_Model):
    """Rows of a table that sends one Part's rules to another Part's guidance."""

    table: Cited
    rules: Annotated[Citation, _citation("", sets="rules")]
    guidance: Annotated[Citation, _citation("", sets="guidance")]
    complete: bool = False
    """The rows are the whole table."""
    earlier_known: bool = False
    """Rows not marked as added stood before the amendment too."""
    rows: list[Row]


class _Placed(_Model):
    within: Annotated[Citation, _citation("", sets="within")] | None = None
    """The citation from which short citations below take the rest."""

    @model_validator(mode="before")
    @classmethod
    def _forget_earlier_bases(cls, data: object, info: ValidationInfo) -> object:
        if info.context is not None:
            info.context.clear()
        return data


class Amendment(_Placed):
    id: Identifier
    label: str | None = None
    """The publisher's name for the version that it makes, such as Rev.2."""
    effective_on: Day | None
    """Null only where the date could not be read."""
    placed: bool = False
    """The publisher states no effective date: `effective_on` only places it in order."""
    adopted: PartialDateText | None = None
    """As precisely as it is known: 1973, 2005-11 or 2005-11-30."""
    binds: ConditionData
    """The ships that must follow it."""
    presumption: Sentence | None = None
    """What `binds` presumes, where the publisher does not say it in full."""
    presumed_for: ConditionData | None = None
    """The ships for which that matters; all of them if left out."""
    option: OptionCondition | None = None
    """On what terms other ships may take it up."""
    option_for: ConditionData | None = None
    """Which other ships may; all of them if left out."""
    transition: str | None = None
    """The notice's own wording on whom it binds."""
    readings: list[Sentence] = []
    """Assumptions behind the date or the condition."""
    read_from: str | None = None
    """For a revision of a document that is reissued whole: the issue that it was read from, such as Rev.2 Corr.1."""
    clauses_from: str | None = None
    """The issue from which `new` lists the revision's clauses, if it does."""
    successors: list[Cited] = []
    """What takes the place of a document that it deletes."""
    changes: list[Change] = []
    old: Entries = {}
    """Provisions as they stood before, under their old numbers."""
    new: Entries = {}
    """Provisions as they stand after, under their new numbers."""
    both: Entries = {}
    """What holds before and after alike, under the new numbers."""
    correspondences: list[Correspondences] = []
    unread: dict[Cited, Sentence] = {}
    """Instructions that were not understood, by the old number of what they name. Answers warn of them."""

    @model_validator(mode="after")
    def _changes_agree(self) -> Self:
        changes = list(self.all_changes())
        for first, second in (("deleted", "renumbered"), ("added", "to")):
            numbers = [{getattr(change, name) for change in changes} - {None} for name in (first, second)]
            if clash := numbers[0] & numbers[1]:
                other = "renumbered" if second == "renumbered" else "the target of a renumbering"
                raise ValueError(f"{min(map(str, clash))} is both {first} and {other}")
        return self

    def all_changes(self) -> Iterator[Change]:
        return (detail for change in self.changes for detail in change.with_details())


class Edition(_Placed):
    """Provisions as they stood on one day, with no change implied: rule text, or scope of your own."""

    as_of: Day | None = None
    """If left out, numbers are today's latest and scope holds for every version."""
    provisions: Entries


class Pack(_Model):
    format: Annotated[Literal[1, 2], BeforeValidator(lambda v: int(v) if v in ("1", "2") else v)]
    id: Identifier
    """The notice's id, or a name of your own."""
    origin: Literal["BUILT_IN", "PARSED"] | None = None
    """In a backup: how the pack first came in, which gives its rank. Left out, it is your own."""
    title: str | None = None
    issued_on: Day | None = None
    source: str | None = None
    """The file that it was read from, with that file's revision and date."""
    amendments: list[Amendment] = []
    editions: list[Edition] = []
    findings: list[Finding] = []

    @model_validator(mode="after")
    def _amendments_belong(self) -> Self:
        if "/" in self.id:
            raise ValueError("a pack's id holds no /")
        seen = set()
        for amendment in self.amendments:
            if amendment.id.partition("/")[0] != self.id:
                raise ValueError(
                    f'amendment {amendment.id} must be named "{self.id}", or begin with "{self.id}/"'
                )
            if amendment.id in seen:
                raise ValueError(f"two amendments are named {amendment.id}")
            if amendment.effective_on is None and self.issued_on is None:
                raise ValueError(f"amendment {amendment.id} needs effective_on, or the pack issued_on")
            seen.add(amendment.id)
        return self

    @classmethod
    def from_data(cls, data: object) -> Pack:
        if isinstance(data, dict) and data.get("format") in (1, "1"):
            data = from_format_1(data)
        return cls.model_validate(data, context={})

    def entries(self) -> Iterator[Entry]:
        for amendment in self.amendments:
            yield from (*amendment.old.values(), *amendment.new.values(), *amendment.both.values())
        for edition in self.editions:
            yield from edition.provisions.values()

    def to_data(self) -> dict[str, Any]:
        """Plain data with every citation in full, which `from_data` reads back."""
        return self.model_dump(mode="json", by_alias=True, exclude_defaults=True)
