"""A knowledge graph and query service for ship classification rules. docs/python.md lists the API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shiprules.rulebook.public import *  # noqa: F403

__version__ = "0.1.0"


def __getattr__(name: str) -> Any:
    # On demand, so that a command imports only what it uses.
    if name == "__all__" or name[:1].isupper():
        public = import_module("shiprules.rulebook.public")
        if name == "__all__" or name in public.__all__:
            return getattr(public, name)
    raise AttributeError(f"module 'shiprules' has no attribute {name!r}")
