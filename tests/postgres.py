"""A PostgreSQL server of the tests' own, run from the machine's binaries."""

import os
import shutil
import socket
import subprocess
import tempfile
from itertools import count
from pathlib import Path

from sqlalchemy import NullPool, create_engine


def find_binaries():
    installed = sorted(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3])
    )
    initdb = installed[-1] if installed else shutil.which("initdb")
    return Path(initdb).resolve().parent if initdb else None


class Postgres:
    def __init__(self, binaries):
        self._binaries, self._numbers = binaries, count(1)
        # Not under pytest's folder, which the postgres user may not enter.
        self._folder = Path(tempfile.mkdtemp(prefix="shiprules-postgres-"))
        if os.geteuid() == 0:
            shutil.chown(self._folder, "postgres")
        with socket.create_server(("127.0.0.1", 0)) as trial:
            self._port = trial.getsockname()[1]
        self._run("initdb", "--username=tester", "--auth=trust", "--encoding=UTF8", "--no-sync")
        self.start()

    def start(self):
        options = f"-h 127.0.0.1 -p {self._port} -k '' -c fsync=off"
        self._run("pg_ctl", "start", "--wait", "--log", self._folder / "log", "--options", options)

    def stop(self):
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def remove(self):
        self.stop()
        shutil.rmtree(self._folder)

    def new_database(self, copy_of=None):
        """Its URL."""
        name, template = (
            f"store_{next(self._numbers)}",
            copy_of.rpartition("/")[2] if copy_of else "template0",
        )
        address = f"//tester@127.0.0.1:{self._port}"
        engine = create_engine(
            f"postgresql+psycopg:{address}/postgres", isolation_level="AUTOCOMMIT", poolclass=NullPool
        )
        with engine.connect() as connection:
            connection.exec_driver_sql(f"CREATE DATABASE {name} TEMPLATE {template}")
        return f"postgresql:{address}/{name}"

    def _run(self, program, *arguments):
        # PostgreSQL refuses to run as root.
        as_user = ["runuser", "-u", "postgres", "--"] if os.geteuid() == 0 else []
        command = [*as_user, self._binaries / program, *arguments, "--pgdata", self._folder / "data"]
        subprocess.run(command, check=True, cwd=self._folder, stdout=subprocess.DEVNULL)
