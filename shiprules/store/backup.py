"""The record as packs that load back to the same answers."""

import json
from collections.abc import Iterator

from sqlalchemy import select

from shiprules.ontology.merging import merge_packs
from shiprules.ontology.model import Origin
from shiprules.ontology.pack import Pack
from shiprules.store import tables
from shiprules.store.reader import Reader


def backup_packs(reader: Reader, loaded_only: bool) -> Iterator[Pack]:
    """One for each notice. Several are joined first, since a pack file cannot say which beats which."""
    for notice_id in reader.notice_ids():
        rows = reader.rows(select(tables.packs).where(tables.packs.c.id == notice_id))
        held = {Origin(row.origin): Pack.from_data(json.loads(row.data)) for row in rows}
        if not (loaded_only and list(held) == [Origin.BUILT_IN]):
            yield merge_packs(held) if len(held) > 1 else next(iter(held.values()))
