"""`make stored-format`: keeps a small store as this release writes it, for later releases to open."""

import gzip
import tempfile
from pathlib import Path

from shiprules import Rulebook
from shiprules.store.tables import DERIVATION, SCHEMA_VERSION

FIXTURES = Path(__file__).parent / "fixtures"
CURRENT_STORE = FIXTURES / f"stores/tables-{SCHEMA_VERSION}-derivation-{DERIVATION}.sqlite.gz"


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "rules.db")
        with Rulebook(path, builtin=False) as rulebook:
            rulebook.load(FIXTURES / "packs/format-1.yaml")
        CURRENT_STORE.write_bytes(gzip.compress(path.read_bytes(), mtime=0))


if __name__ == "__main__":
    main()
