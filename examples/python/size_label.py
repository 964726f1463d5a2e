"""The layout of a label of Size Discovery (specs/size.md)."""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from binary import digits, number, text


class Marker(IntEnum):
    ROOT = 0
    DEEPEST = 1
    DEGREE_DIGIT = 2
    HEIGHT_PATH = 3
    MEMBER = 4
    LAST_FINISHER = 5
    HEAVIEST = 6


class Tag(NamedTuple):
    id: int = 0
    bit: int = 0


@dataclass
class Label:
    markers: set[Marker] = field(default_factory=set)
    degree: Tag = Tag()
    collision: Tag = Tag()
    weight: Tag = Tag()

    def encode(self, width: int) -> str:
        bits: list[int] = [marker in self.markers for marker in Marker]
        for tag in self.degree, self.collision, self.weight:
            bits += [*digits(tag.id, width), tag.bit]
        return text(bits)

    @staticmethod
    def decode(label: str) -> "Label":
        step = (len(label) - len(Marker)) // 3
        tags = [label[at:at + step] for at in range(len(Marker), len(label), step)]
        return Label(
            {marker for marker in Marker if label[marker] == "1"},
            *(Tag(number(tag[:-1]), int(tag[-1])) for tag in tags),
        )
