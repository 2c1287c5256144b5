"""The first tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

Key = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")


def _keys(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, Key, primary_key=True) for name in names]


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def upgrade() -> None:
    op.create_table(
        "state",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("derivation", sa.Integer, nullable=False),
        sa.Column("wants_builtin", sa.Boolean, nullable=False),
        *_texts("revision", "release", "builtin_digest"),
    )
    op.create_table("packs", *_keys("id", "origin"), *_texts("digest", "data"))
    op.create_table("notices", *_keys("id"), *_texts("data"))
    op.create_table("notice_parts", *_keys("part", "notice"), *_texts("findings"))
    op.create_index("notice_parts_by_notice", "notice_parts", ["notice"])
    op.create_table("parts", *_keys("part"), *_texts("digest", "steps"))
    op.create_table(
        "nodes",
        *_keys("part"),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("id", Key, nullable=False),
        *_texts("data"),
    )
    op.create_table(
        "edges",
        *(sa.Column(name, Key, nullable=False) for name in ("part", "kind", "source", "target")),
        *(sa.Column(name, sa.Date, nullable=False) for name in ("since", "until")),
        sa.Column("written_on", sa.Date),
    )
    op.create_index("edges_by_part", "edges", ["part"])
    op.create_index("edges_by_target", "edges", ["kind", "target"])
    op.create_table(
        "passages",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column("part", Key, nullable=False),
        *(sa.Column(name, sa.Integer, nullable=False) for name in ("first_step", "step")),
        *_texts("first_key", "title", "summary", "wording", "above"),
    )
    op.create_index("passages_by_part", "passages", ["part"])
    for statement in _TEXT_INDEX[op.get_bind().dialect.name]:
        op.execute(statement)


_TEXT_INDEX = {
    "sqlite": (
        "CREATE VIRTUAL TABLE passage_index USING fts5(title, summary, wording, above, content='passages', "
        "content_rowid='id', tokenize='porter unicode61')",
        "CREATE TRIGGER passage_added AFTER INSERT ON passages BEGIN "
        "INSERT INTO passage_index(rowid, title, summary, wording, above) "
        "VALUES (new.id, new.title, new.summary, new.wording, new.above); END",
        "CREATE TRIGGER passage_removed AFTER DELETE ON passages BEGIN "
        "INSERT INTO passage_index(passage_index, rowid, title, summary, wording, above) "
        "VALUES ('delete', old.id, old.title, old.summary, old.wording, old.above); END",
    ),
    # Hyphens and slashes part words, as they do on SQLite. A tsvector holds 1 MB at most.
    "postgresql": (
        "ALTER TABLE passages ADD COLUMN words tsvector GENERATED ALWAYS AS ("
        + " || ".join(
            f"setweight(to_tsvector('english', translate(left({name}, 200000), '-/._<>', '      ')), '{weight}')"
            for name, weight in zip(("title", "summary", "wording", "above"), "ABCD", strict=True)
        )
        + ") STORED",
        "CREATE INDEX passages_by_words ON passages USING gin (words)",
    ),
}
