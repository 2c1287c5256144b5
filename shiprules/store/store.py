"""Opens a store, creating or updating it as needed."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import TYPE_CHECKING, Any

from sqlalchemy import Connection, insert, inspect, select, update

from shiprules import __version__
from shiprules.citations import natural_key
from shiprules.errors import StoreError
from shiprules.ontology.graph.nodes import Origin
from shiprules.store import tables
from shiprules.store.builtin import builtin_digest, take_up_builtin
from shiprules.store.connection import LEASE_SECONDS, connect, locate, name_of, plain_errors, reading, writing
from shiprules.store.reader import GraphCache, Reader
from shiprules.store.revision import digest_of, pack_digests, set_revision

if TYPE_CHECKING:
    from shiprules.store.writer import Writer

_setup = logging.getLogger("shiprules.setup")


class Store:
    def __init__(self, db: str | os.PathLike[str] | None, builtin: bool = True) -> None:
        """`builtin` counts only when the store is created."""
        self._url = locate(db)
        self.name = name_of(self._url)
        self.created = False
        self._engine = connect(self._url)
        self._cache = GraphCache()
        self._readable = ""
        self._lease: tuple[float, Reader | None] = 0, None
        try:
            with plain_errors(self._url):
                self._open(builtin)
        except BaseException:
            self.close()
            raise

    def read(self) -> Reader:
        asked = perf_counter()
        reader = Reader(self._engine, self._cache)
        if reader.revision != self._readable:
            # A newer release may have taken the store over while this process had it open.
            with plain_errors(self._url), reading(self._engine) as connection:
                self._refuse_if_newer(connection)
            self._readable = reader.revision
        if (leased := self._lease[1]) and leased.indexes is reader.indexes:
            self._lease = asked + LEASE_SECONDS, leased
        else:
            # A change needs a second look, since a slow thread may bring news of the state before.
            self._lease = 0 if leased else asked + LEASE_SECONDS, reader.in_memory()
        return reader

    def leased(self) -> Reader | None:
        """What is in memory, if it was the store's state so lately that no later load can have returned."""
        until, reader = self._lease
        return reader if perf_counter() < until else None

    @contextmanager
    def write(self) -> Iterator[Writer]:
        """Everything done with the writer lands, or nothing does."""
        from shiprules.store.writer import Writer

        with plain_errors(self._url), writing(self._engine) as connection:
            self._refuse_if_newer(connection)
            writer = Writer(connection)
            yield writer
            writer.finish()

    def close(self) -> None:
        self._lease = 0, None
        self._engine.dispose()

    def _open(self, builtin: bool) -> None:
        with reading(self._engine) as connection:
            version = self._schema_version(connection)
            state = self._state(connection) if version == tables.SCHEMA_VERSION else None
        if state is None or state.derivation < tables.DERIVATION or _builtin_is_stale(state):
            with writing(self._engine) as connection:
                self._update(connection, builtin)
        else:
            self.has_builtin: bool = state.wants_builtin
            self._readable = state.revision

    def _schema_version(self, connection: Connection) -> str | None:
        names = set(inspect(connection).get_table_names())
        if tables.VERSION_TABLE not in names:
            if names if self._engine.name == "sqlite" else names & set(tables.metadata.tables):
                raise StoreError(f"{self.name} holds another program's tables. Name another store with --db.")
            return None
        version = str(connection.exec_driver_sql(f"SELECT version_num FROM {tables.VERSION_TABLE}").scalar())
        if version > tables.SCHEMA_VERSION:
            raise self._too_new()
        return version

    def _state(self, connection: Connection) -> Any:
        state = connection.execute(select(tables.state)).first()
        if state is not None and state.derivation > tables.DERIVATION:
            raise self._too_new()
        return state

    def _refuse_if_newer(self, connection: Connection) -> None:
        self._schema_version(connection)
        self._state(connection)

    def _too_new(self) -> StoreError:
        return StoreError(
            f"The store {self.name} was written by a newer release. Upgrade shiprules to open it."
        )

    def _update(self, connection: Connection, builtin: bool) -> None:
        """Looks again, since another process may have done the work while this one waited for its turn."""
        if self._schema_version(connection) != tables.SCHEMA_VERSION:
            from shiprules.store.migrate import migrate

            migrate(connection)
        if self._state(connection) is None:
            first = {"derivation": tables.DERIVATION, "release": __version__, "builtin_digest": ""}
            revision = digest_of(tables.DERIVATION)
            connection.execute(
                insert(tables.state).values(id=1, revision=revision, wants_builtin=builtin, **first)
            )
            self.created = True
        state = self._state(connection)
        self.has_builtin = state.wants_builtin
        outdated = state.derivation < tables.DERIVATION
        if _builtin_is_stale(state) or (outdated and state.wants_builtin):
            _setup.info("Putting the built-in rules into %s. This is done once.", self.name)
            take_up_builtin(connection)
            connection.execute(
                update(tables.state).values(builtin_digest=builtin_digest(), release=__version__)
            )
            _derive_anew(connection, Origin.USER, Origin.PARSED)
        elif outdated:
            _derive_anew(connection, *Origin)
        connection.execute(update(tables.state).values(derivation=tables.DERIVATION))


def _derive_anew(connection: Connection, *origins: Origin) -> None:
    packs = pack_digests(connection)
    if any(pack.origin in origins for pack in packs):
        # Replay is slow to import, and a new store does without it.
        from shiprules.store.writer import Writer

        Writer(connection).derive_anew(*origins)
    else:
        set_revision(connection, packs)


def _builtin_is_stale(state: Any) -> bool:
    """An older release that shares the store leaves a newer one's packs alone."""
    newer = natural_key(state.release) > natural_key(__version__)
    return state.wants_builtin and not newer and state.builtin_digest != builtin_digest()
