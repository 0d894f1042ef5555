"""Turns payloads into Python values and back.

A type is spelt with a letter for each level: i int, d distance, f float, b bool, s str, e edge,
t item, L list of, O optional. The callbacks are < for less, = for equal and * for multiply.
"""

from __future__ import annotations

from struct import Struct, pack, unpack_from

from .support import INF, Item

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

WORD = Struct("<q")
EDGE = Struct("<qqq")
WIRE_INF = 1 << 60
WORD_LIMIT = 1 << 63
SHOWN = 60
EXPECTED = {
    "i": "an integer", "d": "an integer or math.inf", "f": "a finite number", "b": "True or False",
    "s": "a string", "e": "a tuple (u, v, w)", "t": "an item", "L": "a list",
}


def item(handle: int) -> Item:
    """Returns the item with this handle."""
    made = Item()
    made._handle = handle
    return made


class Reader:
    """Takes values from the front of a payload, which it trusts."""

    def __init__(self, payload: bytes) -> None:
        self.payload = payload
        self.at = 0

    def numbers(self, code: str, count: int) -> tuple[Any, ...]:
        start = self.at
        self.at += WORD.size * count
        return unpack_from(f"<{count}{code}", self.payload, start)

    def take(self, size: int) -> bytes:
        self.at += size
        return self.payload[self.at - size:self.at]

    def one(self, kind: str) -> Any:
        if kind[0] == "L":
            return self.many(kind[1:], self.numbers("q", 1)[0])
        if kind == "s":
            return self.take(self.numbers("q", 1)[0]).decode("utf-8", "replace")
        return self.many(kind, 1)[0]

    def many(self, kind: str, count: int) -> list[Any]:
        if kind[0] in "Ls":
            return [self.one(kind) for _ in range(count)]
        if kind == "e":
            return list(EDGE.iter_unpack(self.take(EDGE.size * count)))
        words = self.numbers("d" if kind == "f" else "q", count)
        if kind == "d":
            return [INF if word == WIRE_INF else word for word in words]
        if kind == "t":
            return list(map(item, words))
        return list(map(bool, words) if kind == "b" else words)


class Mistyped(Exception):
    """A part of the result that is not of its type, and the indices that lead to it."""

    def __init__(self, value: object, expected: str) -> None:
        self.value = value
        self.expected = expected
        self.place = ""

    def __str__(self) -> str:
        if self.place:
            subject = f"result{self.place} is"
        else:
            subject = "the function returned"
        sentence = f"{subject} {show(self.value)}, where {self.expected} was expected"
        if self.value is None and not self.place:
            sentence += "; is a return statement missing?"
        return sentence


def show(value: object) -> str:
    """Describes a value in a few words, whatever its size or its own __repr__ does."""
    if isinstance(value, int) and value.bit_length() > 3 * SHOWN:
        return f"an integer of {value.bit_length()} bits"
    name = type(value).__name__
    try:
        text = " ".join(repr(value).splitlines())
    except Exception:
        text = "<"
    if text.startswith("<"):
        return f"an object of type {name}"
    if len(text) > SHOWN:
        text = text[:SHOWN] + "..."
    return text if value is None else f"{text} ({name})"


def encode(kinds: list[str], result: object) -> bytearray:
    """Encodes a result of one type, or a tuple of several. It raises Mistyped."""
    out = bytearray()
    if len(kinds) == 1:
        write(out, kinds[0], result)
    else:
        write_tuple(out, kinds, result, f"a tuple of {len(kinds)} values")
    return out


def write_tuple(out: bytearray, kinds: Sequence[str], value: Any, expected: str) -> None:
    if not is_sequence(value) or len(value) != len(kinds):
        raise Mistyped(value, expected)
    write_each(out, kinds, value)


def write_each(out: bytearray, kinds: Sequence[str], values: Sequence[object]) -> None:
    for index, (kind, value) in enumerate(zip(kinds, values)):
        try:
            write(out, kind, value)
        except Mistyped as mistake:
            mistake.place = f"[{index}]{mistake.place}"
            raise


def is_sequence(value: object) -> bool:
    return isinstance(value, (list, tuple, range)) or type(value).__name__ in ("deque", "array")


def write(out: bytearray, kind: str, value: Any) -> None:
    if kind[0] == "O":
        out += WORD.pack(value is not None)
        if value is not None:
            write(out, kind[1:], value)
    elif kind[0] == "L" and is_sequence(value):
        out += WORD.pack(len(value))
        write_list(out, kind[1:], value)
    elif kind in ("i", "d"):
        out += WORD.pack(whole(kind, value))
    elif kind == "f":
        out += pack("<d", real(value))
    elif kind == "b" and isinstance(value, int) and value in (0, 1):
        out += WORD.pack(value)
    elif kind == "s" and isinstance(value, str):
        text = value.encode("utf-8", "backslashreplace")
        out += WORD.pack(len(text)) + text
    elif kind == "t" and isinstance(value, Item):
        out += WORD.pack(value._handle)
    elif kind == "e":
        write_tuple(out, "iii", value, EXPECTED[kind])
    else:
        raise Mistyped(value, EXPECTED[kind[0]])


def write_list(out: bytearray, kind: str, values: Sequence[Any]) -> None:
    """Packs plain integers in one step, and leaves all else to write."""
    if kind in ("i", "d") and values:
        words = [WIRE_INF if v == INF else v for v in values] if kind == "d" else values
        if set(map(type, words)) == {int} and -WORD_LIMIT <= min(words) <= max(words) < WORD_LIMIT:
            out += Struct(f"<{len(words)}q").pack(*words)
            return
    write_each(out, [kind] * len(values), values)


def is_number(value: object) -> bool:
    """Accepts Fraction and Decimal too, without importing them."""
    return hasattr(value, "as_integer_ratio") and not isinstance(value, bool)


def whole(kind: str, value: Any) -> int:
    if not is_number(value) or value != value:
        raise Mistyped(value, EXPECTED[kind])
    if kind == "d" and value == INF:
        return WIRE_INF
    if abs(value) == INF or value != int(value):
        raise Mistyped(value, EXPECTED[kind])
    if not -WORD_LIMIT <= value < WORD_LIMIT:
        raise Mistyped(value, "an integer that fits in 64 bits")
    return int(value)


def real(value: Any) -> float:
    if not is_number(value) or value != value or not abs(value) <= 1.7e308:
        raise Mistyped(value, EXPECTED["f"])
    return float(value)
