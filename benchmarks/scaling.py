"""Ten times the rule book, ten times the fleet, and the whole of one command."""

import compileall
import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from copy import deepcopy
from datetime import date, timedelta
from random import Random

import shiprules
from benchmarks.measuring import Figure, in_turn, require, within
from benchmarks.stores import Built, Stores
from shiprules import Rulebook

QUESTIONS = 3000


def figures(stores: Stores) -> Iterator[Figure]:
    small, large = stores.small, stores.large
    yield within(
        "Loading ten times the rule book", large.load_seconds, "the small one", small.load_seconds, 12
    )
    slow, quick = (each / QUESTIONS for each in in_turn(_asking(large), _asking(small)))
    yield within("A question to ten times the rule book", slow, "the small one", quick, 1.5)
    slow, quick = in_turn(_adding(large), _adding(small), rounds=3)
    yield within("One more notice in ten times the rule book", slow, "the small one", quick, 2)
    yield _command(large)
    yield _fleet(stores)


def _asking(built: Built):
    rulebook, rounds = Rulebook(built.path), [built.rules.questions(QUESTIONS, seed) for seed in range(6)]
    for each in rounds.pop():
        require(rulebook.resolve(each.citation, each.written_on, each.on).target == each.target, str(each))
    return lambda n: [rulebook.resolve(each.citation, each.written_on, each.on) for each in rounds[n]]


def _adding(built: Built):
    rules, files = deepcopy(built.rules), []
    for part in rules.parts[:3]:
        files.append(built.path.with_suffix(f".{len(files)}.json"))
        files[-1].write_text(json.dumps(rules.notice(part)))
    rulebook = Rulebook(shutil.copy(built.path, built.path.with_suffix(".more.db")))
    return lambda n: require(rulebook.load(files[n]).loaded[0].outcome == "ADDED", str(files[n]))


def _command(built: Built) -> Figure:
    # As pip does on installing, and has done for the two libraries.
    compileall.compile_dir(shiprules.__path__[0], quiet=1)
    questions = [each for each in built.rules.questions(40, seed=9) if each.target]

    def resolve(n: int) -> None:
        each = questions[n]
        words = [
            each.citation,
            "--written-on",
            str(each.written_on),
            "--on",
            str(each.on),
            "--db",
            built.path,
        ]
        done = subprocess.run(
            [sys.executable, "-m", "shiprules", "resolve", *words], capture_output=True, text=True, check=True
        )
        require(done.stdout.splitlines()[0].endswith(each.target), done.stdout)

    imports = [sys.executable, "-c", "import sqlalchemy, typer"]
    ours, bare = in_turn(resolve, lambda _: subprocess.run(imports, check=True), rounds=11)
    return within(
        "`shiprules resolve`, whole process, large store", ours, "importing sqlalchemy and typer", bare, 2
    )


def _fleet(stores: Stores) -> Figure:
    random, rulebook = Random(1), stores.builtin

    def matrix_of(count: int):
        rows = [
            f"Ship {n},{random.choice(['NK', 'LR'])},{random.choice(['barge', 'bulk carrier', 'oil tanker', ''])},"
            f"{date(2005, 1, 1) + timedelta(random.randrange(7000))},{random.uniform(40, 300):.1f}"
            for n in range(count)
        ]
        (path := stores.folder / f"fleet-{count}.csv").write_text(
            "\n".join(["Name,Class,Type,Contract,Length", *rows])
        )
        return lambda _: require(
            len(rulebook.fleet(rulebook.read_fleet(path).ships).rows) == count, str(path)
        )

    matrix_of(100)(0)
    large, small = in_turn(matrix_of(10_000), matrix_of(1000), rounds=3)
    return within("A fleet of 10,000 ships", large, "1,000 ships", small, 11)
