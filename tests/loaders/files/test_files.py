import contextlib
import random
import textwrap

import pytest

from shiprules.errors import LoadError
from shiprules.loaders import read_file, read_text
from shiprules.loaders.files import decode as decoding
from shiprules.loaders.files.pack_yaml import write_packs

BODIES = {
    "classnk": (
        "Chapter 4 KETTLES\n\n"
        "4.1 Lids\n\n"
        "Paragraph 4.1.2 has been renumbered to Paragraph 4.1.3, and Paragraphs 4.1.2 and 4.1.4 "
        "have been added as follows.\n\n"
        "4.1.2 Handles\n\n"
        '1 The "handle" means the part by which a kettle is lifted, and each handle is to meet '
        "the following (1) to (2) as well as 4.1.3-1 at 90° or more.\n\n"
        "(1) It is to stay cool for 2 hours, however long the water in the kettle has been kept on "
        "the boil by its owner.\n\n"
        "(2) It is to be round.\n\n"
        "4.1.4 Spouts\n\n"
        "Spouts are to pour.\n\n"
        "Table Q4.1 has been amended as follows.\n\n"
        "Table Q4.1 Sizes\n\n"
        "Kind\tLitres\n"
        "Small\t~~1~~ 2\n\n"
        "Notes:\n\n"
        "1 Sizes are ~~taken to the brim of the kettle, with its lid off and its spout stopped by a "
        "cork of any kind~~ nominal."
    ),
    "lr": (
        "■ Section 3 Lids\n\n"
        "3.2 Handles\n\n"
        '3.2.4 The owner\'s handles are to be "cool" ~~at all times of the day and the night, whatever '
        "the weather may be~~ as in Pt 5, Ch 2, 3.1 General 3.1.2 (a) and:\n\n"
        "- (a) round, in each and every place at which a hand might come to rest on them in the "
        "course of a day;\n"
        "- (b) red.\n\n"
        "~~3.2.5~~ 3.2.6 Spouts are to pour.\n\n"
        "Existing paragraphs 3.2.6 and 3.2.7 have been renumbered 3.2.7 and 3.2.8, and paragraph "
        "3.2.9 has been deleted."
    ),
}


def without_lines(data):
    if isinstance(data, dict):
        return {key: without_lines(value) for key, value in data.items() if key != "line"}
    return [without_lines(item) for item in data] if isinstance(data, list) else data


def wrapped(text, width):
    lines = text.split("\n")
    return "\n".join(
        line if "\t" in line else textwrap.fill(line, width, break_on_hyphens=False) for line in lines
    )


def piped(text):
    return "\n".join(
        "| " + line.replace("\t", " | ") + " |" if "\t" in line else line for line in text.split("\n")
    )


def curly(text):
    return text.replace(' "', " “").replace('"', "”").replace("'", "’")


SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: curly(text).replace("■", "•").encode("cp1252"),
    "Shift-JIS": lambda text: curly(text).replace("©", "(c)").encode("cp932"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "non-breaking spaces": lambda text: text.replace(" ", "\xa0"),
    "dashes": lambda text: text.replace("-", "–"),
    "full-width digits": lambda text: text.translate({code: code + 0xFEE0 for code in range(48, 58)}),
    "pipe tables": piped,
    **{f"wrapped at {width}": lambda text, width=width: wrapped(text, width) for width in range(50, 111, 3)},
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("style", BODIES)
def test_saved_another_way_gives_the_same_pack(load, texts, style, way):
    text = texts[style](BODIES[style])
    assert without_lines(load(SAVED[way](text))[0].to_data()) == without_lines(load(text)[0].to_data())


@pytest.mark.parametrize("style", BODIES)
def test_a_printed_pack_loads_as_itself(load, texts, tmp_path, style):
    packs = load(texts[style](BODIES[style]))
    (path := tmp_path / "notice.txt").write_text(write_packs(packs), encoding="utf-8")
    reading = read_file(path)
    assert (reading.packs, reading.parsed) == (packs, False)


def test_marks_are_normalised_line_by_line(tmp_path):
    (path := tmp_path / "text").write_text("<s>a\n\nb</s> <INS>c</INS>\n<u>d\n\ne ~~f\ng~~", encoding="utf-8")
    assert read_text(path) == "~~a~~\n\n~~b~~ <u>c</u>\n<u>d</u>\n\ne ~~f~~\n~~g~~"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \n", "empty"),
        (bytes(range(256)) * 4, "binary"),
        (b"PK\x03\x04", "ZIP"),
        ("Dear Sir".encode("utf-16")[:-1], "cut off"),
        (b"A recipe for tea.", "is not a ClassNK amendment"),
        (b"format: 1\nid: [", "not valid YAML"),
    ],
)
def test_a_bad_file_gets_one_line(tmp_path, content, cause):
    (path := tmp_path / "bad").write_bytes(content)
    with pytest.raises(LoadError, match=cause) as error:
        read_file(path)
    assert str(error.value).startswith(f"{path}: ")
    assert "\n" not in str(error.value)


def test_missing_folder_and_too_large(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "MAX_FILE_BYTES", 3)
    (tmp_path / "large").write_text("four")
    for path, cause in (
        (tmp_path / "none", "no such file"),
        (tmp_path, "folder"),
        (tmp_path / "large", "limit"),
    ):
        with pytest.raises(LoadError, match=cause):
            read_file(path)


SPLINTERS = [
    "~~", "<u>", "</u>", "\t", "\n", "\n\n", "(", ")", "-", "0", "99999", ".", "²", "٣", "$", "|", ":",
    " and ", " to ", "(i) ", "Note 2. ", "Table ", "(Omitted)", "(Part only shown)", " has been deleted.",
    "Chapter 4", "Section 3",
]  # fmt: skip


@pytest.mark.parametrize("style", BODIES)
def test_damage_raises_nothing_but_a_load_error(load, texts, style):
    chance = random.Random(style)
    loaded = 0
    for _ in range(150):
        text = texts[style](BODIES[style])
        for _ in range(chance.randint(1, 6)):
            at, other = chance.randrange(len(text)), chance.randrange(len(text))
            piece = chance.choice([chance.choice(SPLINTERS), text[other : other + 80], ""])
            text = text[:at] + piece + text[at + chance.choice([0, 0, 1, 20]) :]
        with contextlib.suppress(LoadError):
            packs = load(text)
            assert load(write_packs(packs)) == packs
            loaded += 1
    assert loaded > 75


def test_a_terminals_colour_codes_are_not_text():
    assert decoding.decode(b"\x1b[1;32m> K9 (2030)\x1b[0m\x1b[K\nKettles [1m]") == "> K9 (2030)\nKettles [1m]"
