"""Finds and opens the database, and puts its failures into plain words."""

import logging
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from time import monotonic, sleep
from typing import Any

from sqlalchemy import (
    URL,
    Connection,
    Engine,
    PoolProxiedConnection,
    QueuePool,
    create_engine,
    event,
    make_url,
)
from sqlalchemy.exc import ArgumentError, DBAPIError, SQLAlchemyError

from shiprules.errors import StoreError

LOCK_WAIT_SECONDS = 60
LEASE_SECONDS = 0.005
"""How long a look at the store's revision holds good. Every writer waits that long before it says that it is done."""
_CHECKPOINT_WAIT_SECONDS = 5
_CONNECTIONS_AT_HAND = 4
_REVISION = "SELECT revision FROM state"

# Without these, a server that falls silent holds a question for many minutes. The URL may overrule them.
_POSTGRES_OPTIONS = {
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 3,
    "tcp_user_timeout": 25_000,
    "client_encoding": "utf8",
    "application_name": "shiprules",
}

_CAUSES = {
    "not a database": "is not a shiprules store. Name another file with --db.",
    "malformed": "is corrupt. Restore it from a backup, or load its packs into a new store.",
    "locked": "is locked by another program. Try again when that has finished.",
    "readonly": "is read-only. Make it and its folder writable, or use a copy.",
    "disk is full": "cannot grow: the disk is full. It is as it was before.",
    "unable to open": "cannot be opened. Check that it is a file, and that it and its folder are writable.",
    "disk i/o": "cannot be read or written: the disk failed or is full. It is as it was before.",
}

_log = logging.getLogger("shiprules.setup")


def locate(db: str | os.PathLike[str] | None) -> URL:
    place = os.fspath(db) if db else os.environ.get("SHIPRULES_DB")
    if not place:
        from platformdirs import user_data_path

        place = str(user_data_path("shiprules") / "rules.db")
    try:
        url = make_url(place) if "://" in place else URL.create("sqlite", database=os.path.expanduser(place))  # noqa: PTH111
    except (ArgumentError, ValueError):
        raise StoreError("The store's address is neither a file nor a database URL.") from None
    if url.drivername == "postgres":
        url = url.set(drivername="postgresql")
    if url.get_backend_name() not in ("sqlite", "postgresql"):
        raise StoreError(f"A store is SQLite or PostgreSQL, not {url.get_backend_name()}.")
    if url.get_backend_name() == "sqlite" and url.database in (None, "", ":memory:"):
        raise StoreError("A SQLite store needs a file: an in-memory one cannot serve several connections.")
    return url.set(drivername="postgresql+psycopg") if url.drivername == "postgresql" else url


def name_of(url: URL) -> str:
    """For messages: never with a password."""
    if url.get_backend_name() == "sqlite":
        return str(url.database)
    return url.set(query={}).render_as_string(hide_password=True)


class _SqlitePool(QueuePool):
    """Keeps a few connections at hand, since a check-out takes longer than most questions do."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._at_hand: list[PoolProxiedConnection] = []
        self._room = _CONNECTIONS_AT_HAND

    def borrow(self) -> PoolProxiedConnection:
        try:
            return self._at_hand.pop()
        except IndexError:
            return self.connect()

    def give_back(self, pooled: Any) -> None:
        if len(self._at_hand) < self._room and pooled.dbapi_connection is not None:
            pooled.dbapi_connection.rollback()
            self._at_hand.append(pooled)
        else:
            pooled.close()

    def checkedout(self) -> int:
        return super().checkedout() - len(self._at_hand)

    def dispose(self) -> None:
        self._room = 0
        while self._at_hand:
            self.borrow().close()
        super().dispose()


def connect(url: URL) -> Engine:
    if url.get_backend_name() != "sqlite":
        try:
            options = {name: value for name, value in _POSTGRES_OPTIONS.items() if name not in url.query}
            return create_engine(url, connect_args=options, pool_pre_ping=True, pool_size=8, max_overflow=-1)
        except (ImportError, ArgumentError):
            raise StoreError(
                'PostgreSQL needs its driver: install shiprules with the extra "postgres".'
            ) from None
    try:
        Path(str(url.database)).parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StoreError(f"The folder for {url.database} cannot be made: {error.strerror}.") from None
    arguments = {"timeout": LOCK_WAIT_SECONDS, "isolation_level": None, "check_same_thread": False}
    engine = create_engine(url, connect_args=arguments, poolclass=_SqlitePool, pool_size=16, max_overflow=-1)
    event.listen(engine, "begin", _begin_sqlite)
    return engine


class _Reading(Connection):
    def close(self) -> None:
        # If the database has gone meanwhile, what was read still holds, and there is nothing to roll back.
        with suppress(SQLAlchemyError):
            self.rollback()
        super().close()


def reading(engine: Engine) -> Connection:
    """A connection that sees one state of the store until it is closed."""
    connection = _Reading(engine)
    if engine.name == "postgresql":
        connection.execution_options(isolation_level="REPEATABLE READ")
    return connection


class ReadTransaction:
    """One state of the store, and its revision.

    Most questions need no more than the revision, so on SQLite the driver reads that, in a tenth of the time.
    """

    def __init__(self, engine: Engine) -> None:
        self._engine, self._pool = engine, engine.pool
        self._connection: Connection | None = None
        self._pooled: Any = None
        try:
            if isinstance(self._pool, _SqlitePool):
                self._pooled = self._pool.borrow()
                driver = self._pooled.dbapi_connection
                driver.execute("BEGIN")
                found = driver.execute(_REVISION).fetchall()
            else:
                found = self.connection().exec_driver_sql(_REVISION).fetchall()
        except (SQLAlchemyError, sqlite3.Error) as error:
            self.close()
            raise _in_plain_words(engine.url, error) from error
        self.revision: str = found[0][0]

    def connection(self) -> Connection:
        if self._connection is None:
            self._connection = _Reading(self._engine, self._pooled) if self._pooled else reading(self._engine)
            self._pooled = None
        return self._connection

    def close(self) -> None:
        pooled, self._pooled = self._pooled, None
        if self._connection is not None:
            self._connection.close()
        elif pooled is not None and isinstance(self._pool, _SqlitePool):
            self._pool.give_back(pooled)


@contextmanager
def writing(engine: Engine) -> Iterator[Connection]:
    """One transaction. Writers take turns; readers carry on."""
    with engine.connect().execution_options(writing=True) as connection, connection.begin():
        if engine.name == "postgresql":
            connection.exec_driver_sql("SELECT pg_advisory_xact_lock(hashtext('shiprules'))")
        yield connection
    sleep(LEASE_SECONDS)
    if engine.name == "sqlite":
        _checkpoint(engine)


def _checkpoint(engine: Engine) -> None:
    """Moves what was written from the log into the store's own file, so that a copy of that file has it.

    SQLite does so when the last program closes the store, which a server never does.
    """
    # It waits for readers of the earlier state, but not for our own: one may be the caller.
    pool: Any = engine.pool
    wait = 0 if pool.checkedout() else _CHECKPOINT_WAIT_SECONDS
    with closing(engine.raw_connection()) as pooled:
        driver: Any = pooled.driver_connection
        driver.execute(f"PRAGMA busy_timeout={wait * 1000}")
        try:
            unfinished = driver.execute("PRAGMA wal_checkpoint(FULL)").fetchone()[0]
        except sqlite3.Error:
            # The write has landed, so a full disk must not be reported as its failure.
            unfinished = True
        driver.execute(f"PRAGMA busy_timeout={LOCK_WAIT_SECONDS * 1000}")
    if unfinished:
        _log.warning(
            "The change is saved, but a part of it may still be in %s-wal. Copy that file with the store.",
            engine.url.database,
        )


def _begin_sqlite(connection: Connection) -> None:
    # The driver's own transactions leave out reads and table changes.
    if connection.get_execution_options().get("writing"):
        _use_write_ahead_log(connection)
        # A large load writes all over the index of edges, which 2 MB of cache cannot hold.
        connection.exec_driver_sql("PRAGMA cache_size=-131072")
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    elif not getattr(connection.connection.driver_connection, "in_transaction", False):
        connection.exec_driver_sql("BEGIN")


def _use_write_ahead_log(connection: Connection) -> None:
    # SQLite does not wait for this one lock, so two programs that create a store at once would clash.
    driver: Any = connection.connection.driver_connection
    deadline = monotonic() + LOCK_WAIT_SECONDS
    while monotonic() < deadline:
        try:
            driver.execute("PRAGMA journal_mode=WAL")
        except sqlite3.Error as error:
            if "locked" in str(error):
                sleep(0.02)
                continue
        # BEGIN meets any other fault too, and reports it.
        return


@contextmanager
def plain_errors(url: URL) -> Iterator[None]:
    try:
        yield
    except (SQLAlchemyError, sqlite3.Error) as error:
        raise _in_plain_words(url, error) from error


def _in_plain_words(url: URL, error: Exception) -> StoreError:
    cause: Any = error.orig if isinstance(error, DBAPIError) else error
    words = str(cause).strip().splitlines()[0] if str(cause).strip() else type(cause).__name__
    mend = next((text for sign, text in _CAUSES.items() if sign in words.lower()), f"failed: {words}")
    return StoreError(f"The store {name_of(url)} {mend}")
