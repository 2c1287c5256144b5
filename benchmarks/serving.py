"""One worker over HTTP on loopback: requests a second, memory, and 64 clients during loads."""

import asyncio
import json
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from itertools import count

import psutil

from benchmarks.measuring import Figure, faster, in_turn, require
from benchmarks.stores import Built, Stores

QUERY = """query ($citation: String!, $ship: ShipInput!, $writtenOn: Date) {
  applicability(citation: $citation, ship: $ship, writtenOn: $writtenOn) {
    verdict missing version { citation effectiveFrom effectiveUntil } amendments { id } reasons { text citation }
  }
}"""
REQUESTS, CLIENTS, CROWD, LOADS = 1500, 8, 64, 8
MEGABYTE = 2**20
_HEAD = b"POST /graphql HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: %d\r\n\r\n"


def figures(stores: Stores) -> Iterator[Figure]:
    large = stores.large
    store = shutil.copy(large.path, stores.folder / "served.db")
    with (
        _server("shiprules", "serve", "--quiet", "--db", store, "--port") as (port, process),
        _server("benchmarks.stock_server", store) as (stock_port, _),
    ):
        rounds = [_bodies(large, seed) for seed in range(6)]
        first = rounds.pop()
        require(_ask(port, first) == _ask(stock_port, first), "the answers over HTTP")
        ours, stock = in_turn(lambda n: _ask(port, rounds[n]), lambda n: _ask(stock_port, rounds[n]))
        yield faster(
            "Applicability over HTTP, a request", ours / REQUESTS, "stock `execute`", stock / REQUESTS, 8
        )
        memory = process.memory_info().rss / MEGABYTE
        yield Figure(
            "A worker, with every Part of the large store read",
            f"{memory:.0f} MB",
            "",
            "",
            "under 400 MB",
            memory < 400,
        )
        yield _crowd(stores, store, port, process)


def _crowd(stores: Stores, store, port: int, process: psutil.Process) -> Figure:
    """Any error ends the run. The first half of the loads brings the process to its working size."""
    rules, seeds, sizes, answered = deepcopy(stores.large.rules), count(100), [], 0
    for part in rules.parts[:LOADS]:
        (file := stores.folder / "notice.json").write_text(json.dumps(rules.notice(part)))
        with subprocess.Popen(
            [sys.executable, "-m", "shiprules", "load", file, "--db", store], stdout=subprocess.DEVNULL
        ) as load:
            while load.poll() is None:
                answered += len(_ask(port, _bodies(stores.large, next(seeds)), CROWD))
        require(load.returncode == 0, "a load failed")
        sizes.append(process.memory_info().rss / MEGABYTE)
    before, after = sizes[LOADS // 2 - 1], sizes[-1]
    work = f"{CROWD} clients during {LOADS} loads"
    ours = f"{answered:,} answers, no error; {after:.0f} MB"
    return Figure(
        work,
        ours,
        f"halfway: {before:.0f} MB",
        f"{after / before:.2f}× the memory",
        "no growth (5%)",
        after < 1.05 * before,
    )


@contextmanager
def _server(*words):
    with socket.create_server(("127.0.0.1", 0)) as trial:
        port = trial.getsockname()[1]
    with subprocess.Popen([sys.executable, "-m", *words, str(port)], stderr=subprocess.DEVNULL) as process:
        try:
            while not _is_listening(port):
                require(process.poll() is None, "the server did not start")
                time.sleep(0.1)
            yield port, psutil.Process(process.pid)
        finally:
            process.terminate()


def _is_listening(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0


def _bodies(built: Built, seed: int) -> list[bytes]:
    variables = (
        {
            "citation": each.citation,
            "writtenOn": str(each.written_on),
            "ship": {"society": "NK", "contractDate": str(each.on), "length": 60 + n / 10},
        }
        for n, each in enumerate(built.rules.questions(REQUESTS, seed))
    )
    return [json.dumps({"query": QUERY, "variables": each}).encode() for each in variables]


def _ask(port: int, bodies: list[bytes], clients: int = CLIENTS) -> list[object]:
    """Over bare streams, since an HTTP library would cost more than the server does."""

    async def client(share: list[bytes]) -> list[object]:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        answers = []
        for body in share:
            writer.write(_HEAD % len(body) + body)
            headers = (await reader.readuntil(b"\r\n\r\n")).lower()
            answer = json.loads(
                await reader.readexactly(int(headers.split(b"content-length:")[1].split()[0]))
            )
            require("errors" not in answer, str(answer))
            answers.append(answer["data"])
        writer.close()
        return answers

    async def all_clients() -> list[list[object]]:
        return await asyncio.gather(*(client(bodies[n::clients]) for n in range(clients)))

    return [answer for share in asyncio.run(all_clients()) for answer in share]
