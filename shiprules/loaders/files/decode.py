"""From a path to bytes, and from bytes to text, whatever saved them."""

import codecs
import re
from pathlib import Path

from shiprules.errors import LoadError

MAX_FILE_BYTES = 256 * 2**20

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 2**16
# Control codes that no text holds, such as NUL; not tabs, line ends or form feeds
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# "ESC[1;31m", in text that was saved from a terminal
_COLOUR = re.compile(r"\x1b\[[\d;]*[mK]")
# The symbols, kana, Greek and full-width forms of Shift-JIS, and its kanji where they stand together.
_JAPANESE = re.compile(r"[\u00a7-\u30ff\uff01-\uff5e\uffe0-\uffe5\u3200-\u33ff]|[\u4e00-\u9fff]{2,}")


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise LoadError(f"{path}: is a folder, not a file.")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise _too_large(path)
        with path.open("rb") as file:
            # A pipe or a device has no size to check beforehand.
            data = file.read() if path.is_file() else file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise LoadError(f"{path}: no such file.") from None
    except (OSError, ValueError) as error:
        raise LoadError(f"{path}: cannot be read ({getattr(error, 'strerror', None) or error}).") from None
    if len(data) > MAX_FILE_BYTES:
        raise _too_large(path)
    if not data.strip():
        raise LoadError(f"{path}: the file is empty.")
    return data


def decode(data: bytes) -> str:
    """Text with "\\n" for every line end. The LoadError names no file: the caller adds that."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise LoadError(f"the text is cut off or damaged at byte {error.start} ({encoding}).") from None
        text = _decode_unmarked(data)
    text = _COLOUR.sub("", text)
    sample = text[:_SAMPLE]
    if len(_CONTROLS.findall(sample)) * 100 > len(sample):
        raise _not_text()
    return text.lstrip("\ufeff").rstrip("\x1a\x00").replace("\r\n", "\n").replace("\r", "\n")


def is_guessed(data: bytes, text: str) -> bool:
    """Whether `decode` took none of the usual encodings, or met bytes that it could not read."""
    letters = set(text) - {"\n"}
    usual = ("utf-8", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp932")
    return not (text.isascii() or any(letters <= set(data.decode(each, "ignore")) for each in usual))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) * 4 > len(sample) and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_unmarked(data: bytes) -> str:
    if b"\x00" in data.rstrip(b"\x00"):
        raise _not_text()
    patched = data.decode("utf-8", "replace")
    if patched.count("\ufffd") * 4 < _count_beyond_ascii(patched):
        return patched
    japanese = _attempt(data, "cp932")
    if japanese and sum(map(len, _JAPANESE.findall(japanese))) * 5 >= _count_beyond_ascii(japanese) * 4:
        return japanese
    # Western text has its accents and quotes one or two at a time; other scripts fill whole words.
    runs = re.findall(rb"[\x80-\xff]+", data)
    if sum(len(run) > 2 for run in runs) * 4 <= len(runs) and (western := _attempt(data, "cp1252")):
        return western
    from charset_normalizer import from_bytes

    if (best := from_bytes(data).best()) is None:
        raise _not_text()
    return str(best)


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _count_beyond_ascii(text: str) -> int:
    return len(text) - len(text.encode("ascii", "ignore"))


def _not_text() -> LoadError:
    return LoadError("holds binary data, not text. Save it as UTF-8 text.")


def _too_large(path: Path) -> LoadError:
    return LoadError(f"{path}: is larger than the limit of {MAX_FILE_BYTES // 2**20} MB.")
