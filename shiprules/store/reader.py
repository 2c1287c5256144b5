"""Reads one state of the store, however long the question takes and whatever is loaded meanwhile."""

import weakref
from collections import OrderedDict, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from copy import copy
from dataclasses import replace
from threading import Lock
from typing import Any, TypeVar

import msgspec
from sqlalchemy import Engine, Executable, Select, and_, func, select

from shiprules.citations import Citation, natural_key
from shiprules.errors import StoreError
from shiprules.ontology.graph.edges import Edge, EdgeKind
from shiprules.ontology.graph.nodes import AmendmentStep, NoticeNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.pack.records import Finding
from shiprules.store import tables
from shiprules.store.connection import ReadTransaction, name_of, plain_errors
from shiprules.store.node_json import decode, decode_provisions
from shiprules.store.text_index import Key, Passage, count_query, passages_query

CACHED_PROVISIONS = 120_000
_KEYS_IN_A_QUERY = 500
Index = TypeVar("Index")


class NotInMemoryError(Exception):
    """A reader without a transaction was asked for something that only the database has."""


class GraphCache:
    """Parts by their digest, so that a load costs readers only the Parts that it changed."""

    def __init__(self) -> None:
        self.latest: tuple[str, dict[str, str], dict[object, Any]] = ("", {}, {})
        """A revision, its digest for each Part, and the indexes that questions have built on it."""
        self._graphs: OrderedDict[str, tuple[str, PartGraph]] = OrderedDict()
        self._provisions = 0
        self._lock = Lock()

    def get(self, part: str, digest: str) -> PartGraph | None:
        with self._lock:
            held = self._graphs.get(part)
            if held is None or held[0] != digest:
                return None
            self._graphs.move_to_end(part)
            return held[1]

    def put(self, part: str, digest: str, graph: PartGraph) -> None:
        with self._lock:
            if stale := self._graphs.pop(part, None):
                self._provisions -= len(stale[1].provisions)
            self._provisions += len(graph.provisions)
            while self._graphs and self._provisions > CACHED_PROVISIONS:
                self._provisions -= len(self._graphs.popitem(last=False)[1][1].provisions)
            self._graphs[part] = digest, graph


class Reader:
    """Holds a read transaction until it is closed or dropped."""

    def __init__(self, engine: Engine, cache: GraphCache) -> None:
        self._url, self._cache, self._lock = engine.url, cache, Lock()
        transaction = ReadTransaction(engine)
        self._transaction: ReadTransaction | None = transaction
        self.close: Callable[[], object] = weakref.finalize(self, transaction.close)
        self.revision = transaction.revision
        revision, self._digests, self.indexes = cache.latest
        if revision != self.revision:
            rows = self.rows(select(tables.parts.c.part, tables.parts.c.digest))
            self._digests, self.indexes = {row.part: row.digest for row in rows}, {}
            cache.latest = self.revision, self._digests, self.indexes

    def in_memory(self) -> "Reader":
        """The same state, as far as this process has read it already. It holds no transaction."""
        reader = copy(self)
        reader._transaction, reader.close = None, lambda: None
        return reader

    def rows(self, query: Executable) -> Sequence[Any]:
        if self._transaction is None:
            raise NotInMemoryError
        with self._lock, plain_errors(self._url):
            return self._transaction.connection().execute(query).all()

    def index(self, key: object, build: Callable[[], Index]) -> Index:
        """Built on first use, and kept until the store changes."""
        found: Index | None = self.indexes.get(key)
        if found is None:
            found = self.indexes.setdefault(key, build())
        return found

    def parts(self) -> list[Citation]:
        return list(self.index(Citation, lambda: sorted(map(Citation, self._digests), key=Citation.sort_key)))

    def graph(self, part_key: str) -> PartGraph | None:
        if (digest := self._digests.get(part_key)) is None:
            return None
        if (graph := self._cache.get(part_key, digest)) is None:
            nodes = tables.nodes
            steps = self.rows(select(tables.parts.c.steps).where(tables.parts.c.part == part_key))[0].steps
            rows = self.rows(select(nodes.c.data).where(nodes.c.part == part_key).order_by(nodes.c.position))
            provisions = self._read(decode_provisions, [row.data for row in rows])
            graph = PartGraph(Citation(part_key), self._decode(steps, list[AmendmentStep]), provisions)
            self._cache.put(part_key, digest, graph)
        return graph

    def roots(self, parts: Sequence[Citation]) -> list[PartGraph]:
        """Each Part that is on record, with all its amendments but no provision other than itself."""
        known: dict[str, PartGraph] = self.index(PartGraph, dict)
        wanted = [part.key for part in parts if part.key not in known]
        stored, nodes = tables.parts.c, tables.nodes.c
        query = select(stored.part, stored.steps, nodes.data).join(
            tables.nodes, and_(nodes.part == stored.part, nodes.position == 0), isouter=True
        )
        for start in range(0, len(wanted), _KEYS_IN_A_QUERY):
            batch = wanted[start : start + _KEYS_IN_A_QUERY]
            for key, steps, root in self.rows(query.where(stored.part.in_(batch))):
                provisions = self._read(decode_provisions, [root] if root else [])
                known[key] = PartGraph(Citation(key), self._decode(steps, list[AmendmentStep]), provisions)
        return [known[part.key] for part in parts if part.key in known]

    def notice_ids(self) -> list[str]:
        def read() -> list[str]:
            return sorted((row.id for row in self.rows(select(tables.notices.c.id))), key=natural_key)

        return list(self.index("notice ids", read))

    def notice(self, notice_id: str) -> NoticeNode | None:
        # PostgreSQL refuses a NUL, and no id holds one.
        return None if "\0" in notice_id else next(self._notices([notice_id]), None)

    def _notices(self, ids: Sequence[str]) -> Iterator[NoticeNode]:
        notices, links = tables.notices.c, tables.notice_parts.c
        for start in range(0, len(ids), _KEYS_IN_A_QUERY):
            batch = ids[start : start + _KEYS_IN_A_QUERY]
            if not (stored := dict(self.rows(select(notices.id, notices.data).where(notices.id.in_(batch))))):
                continue
            derived: dict[str, list[Finding]] = defaultdict(list)
            query = select(links.notice, links.findings).where(links.notice.in_(batch)).order_by(links.part)
            for name, findings in self.rows(query):
                derived[name] += self._decode(findings, list[Finding])
            for name in filter(stored.__contains__, batch):
                notice: NoticeNode = self._decode(stored[name], NoticeNode)
                yield replace(notice, findings=(*derived[name], *notice.findings))

    def notices(self) -> Sequence[NoticeNode]:
        return self.index(NoticeNode, lambda: tuple(self._notices(self.notice_ids())))

    def pdf(self, digest: str) -> bytes | None:
        rows = self.rows(select(tables.pdfs.c.data).where(tables.pdfs.c.digest == digest))
        return bytes(rows[0].data) if rows else None

    def count_pdfs(self) -> int:
        return int(self.rows(select(func.count()).select_from(tables.pdfs))[0][0])

    def edges_into(self, kinds: Collection[EdgeKind], prefix: str, exact: bool = False) -> list[Edge]:
        """Edges whose target is `prefix` or, for a citation's key, anything within it."""
        columns = (tables.edges.c[name] for name in Edge._fields)
        rows = self.rows(_aimed_at(select(*columns), kinds, prefix, exact))
        return [Edge(EdgeKind(kind), *rest) for kind, *rest in rows]

    def parts_linking(self, kinds: Collection[EdgeKind], prefix: str, exact: bool = False) -> list[Citation]:
        """The Parts that hold such edges."""
        rows = self.rows(_aimed_at(select(tables.edges.c.part).distinct(), kinds, prefix, exact))
        return sorted((Citation(row.part) for row in rows), key=Citation.sort_key)

    def parts_numbering(self, key_end: str) -> set[Citation]:
        """The Parts whose provisions hold a citation with a key that ends so."""
        holding = tables.nodes.c.data.contains(f'|{key_end}"', autoescape=True)
        return {
            Citation(row.part) for row in self.rows(select(tables.nodes.c.part).distinct().where(holding))
        }

    def passages(self, choices: Sequence[Sequence[Key]]) -> list[Passage]:
        """Those that hold all the keys of at least one choice."""
        return [Passage(*row) for row in self.rows(passages_query(self._url.get_backend_name(), choices))]

    def count_passages(self, keys: Sequence[Key]) -> tuple[int, int]:
        """How many hold all the keys, and how many there are."""
        [(holding, total)] = self.rows(count_query(self._url.get_backend_name(), keys))
        return holding, total

    def _decode(self, text: str, kind: Any) -> Any:
        return self._read(decode, text, kind)

    def _read(self, decoder: Callable[..., Any], *stored: object) -> Any:
        try:
            return decoder(*stored)
        except (msgspec.DecodeError, ValueError, IndexError) as error:
            raise StoreError(
                f"The store {name_of(self._url)} is corrupt: a record cannot be read."
            ) from error


def _aimed_at(query: Select[Any], kinds: Collection[EdgeKind], prefix: str, exact: bool) -> Select[Any]:
    target, prefix = tables.edges.c.target, prefix.replace("\0", " ")
    query = query.where(tables.edges.c.kind.in_([kind.value for kind in kinds]))
    return (
        query.where(target == prefix) if exact else query.where(target >= prefix, target < prefix + "\uffff")
    )
