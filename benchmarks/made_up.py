"""A seeded, made-up rule book. It keeps its own account of every number, to check the answers against."""

import json
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path
from random import Random
from string import ascii_uppercase

FIRST_DAY = date(2000, 1, 1)
CHAPTERS, SECTIONS, PARAGRAPHS, SUBPARAGRAPHS = 9, 7, 10, 3
# With its Part, chapters and sections, that is 2,593 provisions in a Part.
NOTICES_PER_PART = 12.5
CITES_EACH = 3
_WORDS = [
    "anchor",
    "bracket",
    "bulkhead",
    "deck",
    "frame",
    "girder",
    "hatch",
    "keel",
    "load",
    "plate",
    "rudder",
    "shell",
    "stress",
    "tank",
    "weld",
]


@dataclass(frozen=True)
class Question:
    citation: str
    written_on: date
    on: date
    target: str | None
    """Where it must point on that day; None if it is not there."""


@dataclass
class Part:
    name: str
    days: list[date] = field(default_factory=lambda: [FIRST_DAY])
    states: list[dict[str, list[int]]] = field(default_factory=list)
    """From each day, each section's paragraphs in order, by a serial number of their own."""


class MadeUpRules:
    def __init__(self, parts: int, seed: int = 1) -> None:
        self._random = Random(seed)
        names = (f"NK Rules Pt {first}{second}" for first in "VW" for second in ascii_uppercase)
        self.parts = [Part(name) for name, _ in zip(names, range(parts), strict=False)]
        self._sections = [f"{c}.{s}" for c in range(1, CHAPTERS + 1) for s in range(1, SECTIONS + 1)]
        self._serial = PARAGRAPHS
        self.packs = [self._edition(part) for part in self.parts]
        self.packs += [self.notice(self.parts[n % parts]) for n in range(int(parts * NOTICES_PER_PART))]

    def write(self, folder: Path) -> Path:
        folder.mkdir(parents=True, exist_ok=True)
        for pack in self.packs:
            (folder / f"{pack['id']}.json").write_text(json.dumps(pack))
        return folder

    def questions(self, count: int, seed: int) -> list[Question]:
        """Half are on a section that some notice has renumbered."""
        random, found = Random(seed), []
        for _ in range(count):
            part = random.choice(self.parts)
            section = random.choice(
                self._sections[: len(self._sections) // 8] if random.random() < 0.5 else self._sections
            )
            then, now = (random.randrange(len(part.days)) for _ in range(2))
            place = random.randrange(len(part.states[then][section]))
            serial, later = part.states[then][section][place], part.states[now][section]
            sub = f"-{random.randint(1, SUBPARAGRAPHS)}"
            target = f"{part.name} {section}.{later.index(serial) + 1}{sub}" if serial in later else None
            days = (part.days[each] + timedelta(random.randrange(300)) for each in (then, now))
            found.append(Question(f"{part.name} {section}.{place + 1}{sub}", *days, target))
        return found

    def notice(self, part: Part) -> dict:
        """In three sections it inserts or deletes a paragraph, which moves the rest; it rewords ten others."""
        random, state = self._random, {section: list(serials) for section, serials in part.states[-1].items()}
        changes, new = [], {}
        # Changes crowd into a few sections, which makes chains of renumbering.
        busy = random.sample(self._sections[: len(self._sections) // 8], 3)
        for section in busy:
            serials, place = state[section], random.randrange(len(state[section]) - 1)
            number, adding = f"{section}.{place + 1}", len(serials) < 6 or random.random() < 0.7
            moved = range(place + 1 if adding else place + 2, len(serials) + 1)
            changes += [
                {"renumbered": f"{section}.{n}", "to": f"{section}.{n + (1 if adding else -1)}"}
                for n in moved
            ]
            changes.append({"added" if adding else "deleted": number})
            if adding:
                serials.insert(place, self._serial)
                self._serial += 1
                new |= self._paragraph(number)
            else:
                del serials[place]
        for section in random.sample([each for each in self._sections if each not in busy], 10):
            number = f"{section}.{random.randint(1, len(state[section]))}-{random.randint(1, SUBPARAGRAPHS)}"
            changes.append({"amended": number})
            new[number] = self._entry()
        day = part.days[-1] + timedelta(random.randint(360, 540))
        part.days.append(day)
        part.states.append(state)
        name = f"notice-{part.name[-2:].lower()}-{len(part.days) - 1}"
        amendment = {
            "id": name,
            "within": part.name,
            "effective_on": str(day),
            "binds": f"contract_date >= {day}",
        }
        return {"format": 1, "id": name, "amendments": [amendment | {"changes": changes, "new": new}]}

    def _edition(self, part: Part) -> dict:
        part.states.append({section: list(range(PARAGRAPHS)) for section in self._sections})
        provisions = {f"Ch {n}": {"scope": f"length > {20 * n}"} for n in range(1, CHAPTERS + 1)}
        for section in self._sections:
            for number in range(1, PARAGRAPHS + 1):
                provisions |= self._paragraph(f"{section}.{number}")
        edition = {"within": part.name, "as_of": str(FIRST_DAY), "provisions": provisions}
        return {"format": 1, "id": f"text-{part.name[-2:].lower()}", "editions": [edition]}

    def _paragraph(self, number: str) -> dict:
        heading = self._entry() | {"title": " ".join(self._random.sample(_WORDS, 2)).title()}
        return {number: heading} | {f"{number}-{n}": self._entry() for n in range(1, SUBPARAGRAPHS + 1)}

    def _entry(self) -> dict:
        random = self._random
        cites = [
            f"{random.choice(self.parts).name} {random.choice(self._sections)}.{random.randint(1, 5)}"
            for _ in range(CITES_EACH)
        ]
        return {"text": " ".join(random.choices(_WORDS, k=25)).capitalize() + ".", "cites": cites}
