"""Loading and unloading."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shiprules.errors import InvalidInputError, LoadError
from shiprules.ontology.model import Origin
from shiprules.ontology.ship import Ship
from shiprules.reasoning.notices import present_notice
from shiprules.reasoning.results import Notice
from shiprules.rulebook.base import Base
from shiprules.store.loading import LoadOutcome, Unloaded, put_packs, unload

PathLike = str | os.PathLike[str]


@dataclass(frozen=True, kw_only=True)
class LoadedNotice:
    file: str
    origin: Origin
    outcome: LoadOutcome
    notice: Notice
    """As it stands after the load, joined with any other pack of its id."""


@dataclass(frozen=True, kw_only=True)
class FailedFile:
    file: str
    message: str


@dataclass(frozen=True, kw_only=True)
class LoadReport:
    loaded: tuple[LoadedNotice, ...]
    failed: tuple[FailedFile, ...]
    revision: str


class Loading(Base):
    def load(self, *files: PathLike, skip_bad: bool = False) -> LoadReport:
        """Loads notices and packs in one transaction.

        A bad file raises LoadError and nothing is loaded; with `skip_bad` it is reported and the rest land.
        """
        from shiprules.loaders import read_file

        found, failed = [], []
        for file in (os.fspath(each) for each in files):
            try:
                reading = read_file(Path(file))
            except LoadError as error:
                if not skip_bad:
                    raise
                failed.append(FailedFile(file=file, message=str(error)))
            else:
                found += [
                    (file, pack, Origin.PARSED if reading.parsed else Origin.USER) for pack in reading.packs
                ]
        outcomes = put_packs(self._store, [(pack, origin) for _, pack, origin in found]) if found else []
        reader = self._store.read()
        loaded = tuple(
            LoadedNotice(file=file, origin=origin, outcome=outcome, notice=present_notice(notice))
            for (file, pack, origin), outcome in zip(found, outcomes, strict=True)
            if (notice := reader.notice(pack.id))
        )
        return LoadReport(loaded=loaded, failed=tuple(failed), revision=reader.revision)

    def unload(self, notice_id: str, everything: bool = False) -> Unloaded:
        """Takes out your pack of that id, or else the parsed file, and brings back what it had beaten."""
        return unload(self._store, notice_id, everything)

    @staticmethod
    def draft_pack(*files: PathLike) -> str:
        """The packs that these files give, as YAML to correct and load. No store is touched."""
        from shiprules.loaders import read_file
        from shiprules.loaders.pack_file import write_packs

        return write_packs([pack for file in files for pack in read_file(Path(file)).packs])

    @staticmethod
    def read(file: PathLike) -> str:
        """A file as marked-up text: ~~struck~~, <u>underlined</u>."""
        from shiprules.loaders import read_text

        return read_text(Path(file))

    @staticmethod
    def read_ship(file: PathLike) -> Ship:
        """A ship from a YAML, JSON or TOML file."""
        from shiprules.loaders.ship_file import read_ship_file

        facts = read_ship_file(Path(file))
        try:
            return Ship.from_mapping(facts)
        except InvalidInputError as error:
            raise InvalidInputError(f"{os.fspath(file)}: {error}") from None

    @staticmethod
    def pack_schema() -> dict[str, Any]:
        """The JSON Schema of the pack format."""
        from shiprules.ontology.pack import Pack

        return Pack.model_json_schema()
