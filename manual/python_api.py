"""The Python reference, from signatures and docstrings: the methods of Rulebook, and the types."""

import dataclasses
import inspect
import typing
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum
from functools import cached_property
from types import NoneType, UnionType
from typing import Any

import shiprules
from manual import GENERATED
from manual.docstrings import class_docstring, field_docstrings, read_docstring
from manual.markdown import literal, table
from shiprules.rulebook.base import Base

_INTERNAL = {"library"}
_PROPERTY = (property, cached_property)
_EXPORTS = {name: getattr(shiprules, name) for name in sorted(vars(shiprules)["__all__"])}


def members(cls: type) -> dict[str, Any]:
    """The public methods and properties that a class defines itself, in their order."""
    found = {name: getattr(cls, name, None) for name in vars(cls) if not name.startswith("_")}
    return {
        name: member
        for name, member in found.items()
        if (inspect.isroutine(member) or isinstance(member, _PROPERTY)) and name not in _INTERNAL
    }


def methods_page() -> str:
    groups = [*shiprules.Rulebook.__bases__, Base]
    lines = ["# Python: methods", "", GENERATED, "", literal(class_docstring(shiprules.Rulebook))]
    lines += table(
        ("Subject", "Methods and properties"),
        ((_subject(group), ", ".join(f"[`{name}`](#{name})" for name in members(group))) for group in groups),
    )
    lines += ["", "## Rulebook", *_method("Rulebook", shiprules.Rulebook.__init__)]
    for group in groups:
        lines += ["", f"## {_subject(group)}"]
        for name, member in members(group).items():
            lines += ["", f"### {name}", *_method(name, member)]
    return "\n".join(lines) + "\n"


def types_page() -> str:
    lines = ["# Python: types", "", GENERATED, ""]
    lines += [
        "Import them from `shiprules`. A later release may add fields to an answer, and members to a choice."
    ]
    for name, cls in _EXPORTS.items():
        if cls is not shiprules.Rulebook:
            lines += ["", f"## {name}", *_type(cls)]
    return "\n".join(lines) + "\n"


def _subject(group: type) -> str:
    return class_docstring(group).partition("\n")[0].removesuffix(".")


def _method(name: str, member: Any) -> Iterator[str]:
    docstring, hints = read_docstring(member), _hints(member)
    yield from ("", "```python", _call(name, member), "```", "", literal(docstring.summary))
    yield from table(
        ("Argument", "Type", "Meaning"),
        ((f"`{each}`", _written(hints[each]), literal(text)) for each, text in docstring.arguments.items()),
    )
    if hints["return"] is not NoneType:
        yield from ("", f"**Returns** {_written(hints['return'])}. {literal(docstring.result)}".rstrip())


def _hints(member: Any) -> dict[str, Any]:
    function = member.fget if isinstance(member, property) else getattr(member, "func", member)
    return typing.get_type_hints(function)


def _call(name: str, member: Any) -> str:
    if isinstance(member, _PROPERTY):
        return name
    parameters = inspect.signature(member).parameters.values()
    plain = [each.replace(annotation=each.empty) for each in parameters if each.name != "self"]
    return f"{name}{inspect.Signature(plain)}"


def _type(cls: type) -> Iterator[str]:
    if not cls.__module__.startswith("shiprules."):
        yield from ("", f"Another name for `{cls.__module__}.{cls.__name__}`.")
        return
    if text := class_docstring(cls):
        yield from ("", literal(text))
    if issubclass(cls, shiprules.ShiprulesError):
        yield from ("", f"An error. Its `code` is `{cls.code}`.")
    elif issubclass(cls, Enum):
        meanings = field_docstrings(cls)
        yield from ("", "One of " + ", ".join(f"`{name}`" for name in cls.__members__) + ".")
        yield from table(("Member", "Meaning"), ((f"`{name}`", literal(meanings[name])) for name in meanings))
    else:
        yield from table(("Field or method", "Type", "Meaning"), _fields(cls))


def _fields(cls: Any) -> Iterator[tuple[str, str, str]]:
    hints, meanings = typing.get_type_hints(cls), field_docstrings(cls)
    for field in dataclasses.fields(cls):
        if not field.name.startswith("_"):
            yield f"`{field.name}`", _written(hints[field.name]), literal(meanings.get(field.name, ""))
    for base in cls.__mro__[:-1]:
        for name, member in members(base).items():
            summary = read_docstring(member).summary
            yield f"`{_call(name, member)}`", _written(_hints(member)["return"]), literal(summary)


def _written(hint: Any) -> str:
    """`list[Reason] | None` is "list of Reason or None", with a link."""
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin in (typing.Union, UnionType):
        return " or ".join(map(_written, arguments))
    if origin in (list, frozenset, Iterable, Iterator) or (origin is tuple and arguments[-1] is ...):
        return f"{origin.__name__.lower()} of {_written(arguments[0])}"
    if origin in (dict, Mapping):
        return f"mapping of {_written(arguments[0])} to {_written(arguments[1])}"
    if hint in (typing.Self, shiprules.Rulebook):
        return "the same class"
    for name, cls in _EXPORTS.items():
        if cls is hint:
            return f"[{name}](python-types.md#{name.lower()})"
    return "None" if hint is NoneType else str((origin or hint).__name__)
