"""The built-in packs: facts and model-written summaries, with none of the publishers' sentences."""

from importlib.resources import files


def builtin_texts() -> list[str]:
    paths = sorted(files(__name__).iterdir(), key=lambda path: path.name)
    return [path.read_text(encoding="utf-8") for path in paths if path.name.endswith(".yaml")]
