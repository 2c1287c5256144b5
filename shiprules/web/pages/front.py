"""What is on record, and where to begin."""

from shiprules.web.examples import QUESTIONS, example_ships
from shiprules.web.visit import Page, Visit


def front(visit: Visit) -> Page:
    notices = visit.rulebook.notices()
    parts = [
        {
            "citation": part,
            "provision": visit.rulebook.provision(part),
            "notices": [notice for notice in notices if part in notice.parts],
        }
        for part in visit.rulebook.parts()
    ]
    return Page("front.html", {"parts": parts, "questions": QUESTIONS, "ships": example_ships()})
