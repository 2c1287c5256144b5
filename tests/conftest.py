import gc
import os
import shutil
import textwrap
from itertools import count

import pytest
from hypothesis import settings

from shiprules import Origin, Rulebook
from shiprules.loaders.files.pack_yaml import read_packs
from shiprules.packs import FOLDER
from shiprules.store.load import put_packs
from tests.postgres import Postgres, find_binaries

pytest_plugins = ["tests.servers"]

ON_BOTH_DATABASES = (
    "test_store.py",
    "test_lease.py",
    "test_pdfs.py",
    "test_search.py",
    "test_text_index.py",
    "test_stored_formats.py",
    "test_backup.py",
)

# As the command does: the default would scan the catalogue's graphs over and over.
gc.set_threshold(50_000, 20, 100)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _no_default_store(monkeypatch, tmp_path):
    monkeypatch.setenv("SHIPRULES_DB", str(tmp_path / "default.db"))


@pytest.fixture(scope="session")
def builtin_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("builtin") / "rules.db"
    Rulebook(path).close()
    return path


@pytest.fixture(scope="session")
def builtin(builtin_file, tmp_path_factory):
    """The built-in packs, for questions only."""
    with Rulebook(shutil.copy(builtin_file, tmp_path_factory.mktemp("shared"))) as rulebook:
        yield rulebook


def stock_with_notices(place):
    """The societies' built-in notices without the IACS catalogue, which makes a store slow to copy and export."""
    with Rulebook(place, builtin=False) as rulebook:
        texts = (path.read_text("utf-8") for path in FOLDER.glob("*/*.yaml") if path.parent.name != "iacs")
        put_packs(rulebook._store, [(pack, Origin.BUILT_IN) for text in texts for pack in read_packs(text)])
    return place


@pytest.fixture(scope="session")
def notices_file(tmp_path_factory):
    return stock_with_notices(tmp_path_factory.mktemp("notices") / "rules.db")


@pytest.fixture(scope="session")
def seven_notices(notices_file, tmp_path_factory):
    """For questions only."""
    with Rulebook(shutil.copy(notices_file, tmp_path_factory.mktemp("shared"))) as rulebook:
        yield rulebook


@pytest.fixture
def catalogued(builtin_file, tmp_path):
    """A store of the test's own, with all the built-in packs."""
    with Rulebook(shutil.copy(builtin_file, tmp_path / "catalogued.db")) as rulebook:
        yield rulebook


@pytest.fixture(scope="session")
def lacking():
    """Skips a test whose tool is not installed. In CI, it fails."""
    return pytest.fail if os.environ.get("CI") else pytest.skip


@pytest.fixture(scope="session")
def postgres(lacking):
    server = Postgres(find_binaries() or lacking("PostgreSQL is not installed."))
    yield server
    server.remove()


@pytest.fixture(scope="session")
def notices_database(postgres):
    return stock_with_notices(postgres.new_database())


def pytest_generate_tests(metafunc):
    if metafunc.definition.path.name in ON_BOTH_DATABASES and "database" in metafunc.fixturenames:
        metafunc.parametrize("database", ["sqlite", "postgresql"])


@pytest.fixture
def database():
    return "sqlite"


@pytest.fixture
def stocked(database, request, tmp_path):
    """A store of the test's own, with the societies' built-in notices."""
    if database == "sqlite":
        place = shutil.copy(request.getfixturevalue("notices_file"), tmp_path)
    else:
        place = request.getfixturevalue("postgres").new_database(request.getfixturevalue("notices_database"))
    with Rulebook(place) as rulebook:
        yield rulebook


@pytest.fixture
def empty(database, request, tmp_path):
    place = (
        tmp_path / "empty.db" if database == "sqlite" else request.getfixturevalue("postgres").new_database()
    )
    with Rulebook(place, builtin=False) as rulebook:
        yield rulebook


@pytest.fixture
def write(tmp_path):
    """Writes a text to a new file."""
    numbers = count(1)

    def write_text(text, name=None):
        path = tmp_path / (name or f"file-{next(numbers)}.txt")
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return path

    return write_text


@pytest.fixture
def amend(write):
    """Writes a pack of one amendment, which binds by contract date unless told otherwise."""

    def write_pack(notice, day, body, within="NK Rules Pt Z", binds=None):
        head = (
            f"format: 1\nid: {notice}\namendments:\n- id: {notice}\n  within: {within}\n"
            f"  effective_on: {day}\n  binds: {binds or f'contract_date >= {day}'}\n"
        )
        return write(head + textwrap.indent(textwrap.dedent(body), "  "))

    return write_pack
