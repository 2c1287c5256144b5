"""One box for words, citations and questions."""

from contextlib import suppress

from shiprules.errors import InvalidInputError
from shiprules.web.addresses import Addresses
from shiprules.web.ship_form import ShipForm
from shiprules.web.visit import Page, Redirect, Visit

_HITS = 40


def search(visit: Visit) -> Page | Redirect:
    if not (text := visit.text("q")):
        return Redirect(visit.to.page("/"))
    rulebook = visit.rulebook
    if rulebook.notice(text.partition("/")[0]):
        return Redirect(visit.to.notice(text))
    asked = rulebook.inquiry(text)
    # A ship or a day in the question takes the place of the ship that the reader had.
    form = ShipForm.of(asked.ship) if asked.ship else ShipForm({}) if asked.on else visit.form
    ship = form.ship if asked.ship or asked.on else visit.ship
    on = None if ship else asked.on
    to = Addresses(form.values, on)
    if len(asked.citations) == 1 and not asked.words:
        return Redirect(to.clause(asked.citations[0]))
    hits, searched = [], False
    # Words such as "the" leave nothing to search for.
    with suppress(InvalidInputError):
        hits, searched = rulebook.search(asked.words, on, ship, limit=_HITS + 1), True
    if asked.ship and not searched and not asked.citations:
        return Redirect(to.page("/ship"))
    shown = [(hit, rulebook.outline_of(hit.provision_id, on, ship).on) for hit in hits[:_HITS]]
    calculators = {
        each.id: each for hit, day in shown[:5] for each in rulebook.calculators(hit.citation, day)
    }
    return Page(
        "search.html",
        {
            "to": to,
            "form": form,
            "asked": asked,
            "cited": [(each, rulebook.outline(each, on, ship)) for each in asked.citations[:_HITS]],
            "hits": shown,
            "has_more": len(hits) > _HITS,
            "definitions": rulebook.definitions(asked.words, on=on) if searched else [],
            "calculators": list(calculators.values())[:4],
        },
    )
