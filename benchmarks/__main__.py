"""Prints the table of docs/performance.md. Name some groups to run only those."""

import os
import platform
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from benchmarks.stores import Stores

GROUPS = ("scaling", "lookups", "serving", "calculating", "reading")


def main() -> None:
    if unknown := set(sys.argv[1:]) - set(GROUPS):
        raise SystemExit(f"No benchmark is named {min(unknown)}. They are: {', '.join(GROUPS)}.")
    print(
        f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n"
    )
    print("| Work | shiprules | Against | Ratio | Target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        stores = Stores(Path(folder))
        for group in sys.argv[1:] or GROUPS:
            for figure in import_module(f"benchmarks.{group}").figures(stores):
                print(figure.row(), flush=True)


if __name__ == "__main__":
    main()
