"""A dataclass's field that may be given as a function, which is called when the field is first read."""

from typing import Any


class Deferred:
    def __init__(self, *default: object) -> None:
        self._default = default

    def __set_name__(self, _: type, name: str) -> None:
        self._name = f"_{name}"

    def __get__(self, holder: object, _: type | None = None) -> Any:
        if holder is None:
            # This is how a dataclass asks for the default.
            if not self._default:
                raise AttributeError(self._name)
            return self._default[0]
        held = vars(holder)
        if callable(given := held[self._name]):
            given = held[self._name] = given()
        return given

    def __set__(self, holder: object, given: object) -> None:
        vars(holder)[self._name] = given
