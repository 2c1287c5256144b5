"""A made-up notice with a script in every place that holds free text, and a way to read a page."""

import re
from html import unescape

SCRIPT = "<script>document.title='ran'</script>"
PACK = f"""
format: 1
id: nk-rule-2030-1
title: "Widgets {SCRIPT}"
findings:
- {{code: DAMAGED_TEXT, message: "{SCRIPT}"}}
amendments:
- id: nk-rule-2030-1
  within: NK Rules Pt Z
  effective_on: 2020-01-01
  binds: contract_date >= 2020-01-01
  changes:
  - {{amended: 1.1.1, reading: "{SCRIPT}"}}
  - {{renumbered: 1.1.2, to: 1.1.3}}
  - {{added: 1.1.2}}
  both:
    NK Rules Pt Z: {{title: "Widgets {SCRIPT}"}}
    "1.1": {{title: "General {SCRIPT}"}}
    1.2.1:
      summary: "Defines a word {SCRIPT}"
      defines: [{{term: sprocket, summary: '"><script>document.title=1</script>'}}]
    Table Z1.1:
      table: {{columns: ["{SCRIPT}"], rows: [["{SCRIPT}"]]}}
  old:
    1.1.1: {{text: "A widget has two arms. {SCRIPT}"}}
    1.1.2: {{text: Arms are painted.}}
  new:
    1.1.1: {{text: "A widget has three arms. {SCRIPT} Each sprocket follows 1.1.3.", cites: [1.1.3]}}
    1.1.2: {{text: Arms are tested.}}
    1.1.3: {{text: Arms are painted.}}
"""


def words_of(response):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", response.text)).split())


def links_of(response):
    found = re.findall(r'<a\b[^>]*href="([^"]*)"[^>]*>(.*?)</a>', response.text, re.DOTALL)
    return [(" ".join(unescape(re.sub(r"<[^>]*>", "", words)).split()), unescape(to)) for to, words in found]
