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
