"""Sets of a fleet's ships, as the bits of a whole number: one `&` then serves 10,000 ships in under a microsecond."""

import sys
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import TypeAlias, TypeVar

ShipSet: TypeAlias = int
"""Bit n stands for the ship at place n."""
Value = TypeVar("Value", bound=Hashable)


def ship_set(places: Iterable[int], count: int) -> ShipSet:
    bits = bytearray(count // 8 + 1)
    for place in places:
        bits[place >> 3] |= 1 << (place & 7)
    return int.from_bytes(bits, "little")


def sets_by_value(values: Sequence[Value]) -> dict[Value, ShipSet]:
    """From one value for each ship."""
    if values and values.count(values[0]) == len(values):
        return {values[0]: (1 << len(values)) - 1}
    places = defaultdict(list)
    for place, value in enumerate(values):
        places[value].append(place)
    return {value: ship_set(each, len(values)) for value, each in places.items()}


def places_in_sets(sets: Sequence[ShipSet], count: int) -> Sequence[int]:
    """For each ship, the place of the one set that holds it. It takes a byte for each, where that is enough."""
    size, width = count // 8 + 1, 1 if len(sets) <= 256 else 4
    places, ones = bytearray(8 * size * width), int.from_bytes(b"\1" * size)
    # For each binary digit of a place, the ships whose place has it.
    digits = [
        sum(each for place, each in enumerate(sets) if place >> digit & 1)
        for digit in range((len(sets) - 1).bit_length())
    ]
    for byte in range(width):
        at = byte if sys.byteorder == "little" else width - 1 - byte
        # Every eighth ship has a byte to itself, in which its digits are gathered.
        for first in range(8):
            eighth = sum(
                (ships >> first & ones) << n for n, ships in enumerate(digits[8 * byte : 8 * byte + 8])
            )
            places[first * width + at :: 8 * width] = eighth.to_bytes(size, "little")
    return bytes(places[:count]) if width == 1 else tuple(memoryview(places).cast("I")[:count])
