"""The large and the small store that the benchmarks share."""

import subprocess
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from benchmarks.made_up import MadeUpRules
from benchmarks.measuring import seconds
from shiprules import Rulebook


@dataclass
class Built:
    rules: MadeUpRules
    path: Path
    load_seconds: float


class Stores:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    @cached_property
    def large(self) -> Built:
        return self._build("large", parts=40)

    @cached_property
    def small(self) -> Built:
        return self._build("small", parts=4)

    @cached_property
    def builtin(self) -> Rulebook:
        return Rulebook(self.folder / "builtin.db")

    def _build(self, name: str, parts: int) -> Built:
        rules, path = MadeUpRules(parts), self.folder / f"{name}.db"
        files = rules.write(self.folder / name)
        Rulebook(path, builtin=False).close()
        command = [sys.executable, "-m", "shiprules", "load", files, "--db", path]
        return Built(rules, path, seconds(lambda: subprocess.run(command, check=True, capture_output=True)))
