"""Numbers as binary digits, most significant first."""

from collections.abc import Iterable


def digits(value: int, width: int = 0) -> list[int]:
    """The digits of value, padded with zeros to width. Zero itself has none."""
    return [value >> i & 1 for i in reversed(range(max(width, value.bit_length())))]


def number(bits: Iterable[int | str]) -> int:
    value = 0
    for bit in bits:
        value = 2 * value + int(bit)
    return value


def text(bits: Iterable[int]) -> str:
    return "".join("1" if bit else "0" for bit in bits)
