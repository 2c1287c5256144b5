"""Graph nodes as JSON. msgspec reads a whole Part back in the time that pydantic takes to import.

Defaults are left out, and so is a version that only repeats the one before it.
"""

from collections.abc import Iterable
from dataclasses import MISSING, fields, is_dataclass, replace
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any, TypeVar, cast

import msgspec

from shiprules.citations import Citation
from shiprules.ontology.conditions.condition import Condition, read_condition
from shiprules.ontology.graph.nodes import ProvisionNode, VersionNode

Node = TypeVar("Node")
_PLAIN = str, int

# Many links have one target, and many resolutions one condition.
_shared_citation = lru_cache(maxsize=1 << 14)(Citation)


@lru_cache(maxsize=1 << 12)
def _shared_condition(text: bytes) -> Condition:
    return read_condition(msgspec.json.decode(text))


def _from_plain(kind: type, value: Any) -> object:
    return _shared_citation(value) if kind is Citation else _shared_condition(msgspec.json.encode(value))


def _to_plain(value: Any) -> object:
    if isinstance(value, _PLAIN):
        return value
    if isinstance(value, Citation):
        return value.key
    if isinstance(value, tuple | list):
        return [_to_plain(each) for each in value]
    if isinstance(value, dict):
        return {key: _to_plain(each) for key, each in value.items()}
    if isinstance(value, Condition):
        return value.to_data()
    kind: type = type(value)
    if defaults := _defaults(kind):
        return {
            name: _to_plain(each) for name, default in defaults if (each := getattr(value, name)) != default
        }
    return value


@cache
def _defaults(kind: type) -> list[tuple[str, object]]:
    """Each field of a dataclass, with its default or MISSING."""
    return [
        (each.name, each.default if each.default_factory is MISSING else each.default_factory())
        for each in (fields(kind) if is_dataclass(kind) else ())
    ]


@cache
def _decoder(kind: Any) -> "msgspec.json.Decoder[Any]":
    return msgspec.json.Decoder(kind, dec_hook=_from_plain)


def encode(node: object) -> str:
    return msgspec.json.encode(_to_plain(node)).decode()


def decode(text: str, kind: type[Node]) -> Node:
    return cast(Node, _decoder(cast(Any, kind)).decode(text))


def encode_provision(provision: ProvisionNode) -> str:
    """A pair: the provision without its repeated versions, and their steps. Each revision of a resolution makes one."""
    repeats = [new.step for old, new in pairwise(provision.versions) if new == _repeated(old, new.step)]
    versions = tuple(version for version in provision.versions if version.step not in repeats)
    return encode((replace(provision, versions=versions), repeats))


def decode_provisions(texts: Iterable[str]) -> list[ProvisionNode]:
    pairs = decode(f"[{','.join(texts)}]", list[tuple[ProvisionNode, list[int]]])
    for provision, repeats in pairs:
        if repeats:
            provision.versions = _with_repeats(provision.versions, repeats)
    return [provision for provision, _ in pairs]


def _with_repeats(stored: tuple[VersionNode, ...], repeats: list[int]) -> tuple[VersionNode, ...]:
    by_step = {version.step: version for version in stored}
    versions: list[VersionNode] = []
    for step in sorted((*by_step, *repeats)):
        versions.append(by_step.get(step) or _repeated(versions[-1], step))
    return tuple(versions)


def _repeated(version: VersionNode, step: int) -> VersionNode:
    """The provision, reworded where it stands."""
    return VersionNode(step, version.citation, version.parent, True, version.reworded_within)
