"""Upper sets, ids and weights (specs/size.md)."""

from collections.abc import Iterator

from graphs import Levels


class UpperSets:
    def __init__(self, levels: Levels) -> None:
        self._levels = levels
        self.owner: dict[int, int] = {}
        self.owned: dict[int, list[int]] = {}  # By member, in the order of joining.
        self.ids: dict[int, int] = {}
        self._unowned = [len(below) for below in levels.below]
        for level in levels.nodes:
            self._cover(level)
        self.weights = [1] * len(levels.below)
        for member, owned in reversed(self.owned.items()):
            self.weights[member] += sum(self.weights[u] for u in owned)

    def _cover(self, level: list[int]) -> None:
        # Each entry holds the calls of add that one caller has yet to try: too deep for recursion.
        stack: list[Iterator[tuple[int, int]]] = [((v, 1) for v in level)]
        while stack:
            for v, first_id in stack[-1]:
                if self._unowned[v]:
                    stack.append(self._add(v, first_id))
                    break
            else:
                stack.pop()

    def _add(self, member: int, first_id: int) -> Iterator[tuple[int, int]]:
        above = self._levels.above
        owned = [u for u in self._levels.below[member] if u not in self.owner]
        self.owned[member] = owned
        for u in owned:
            self.owner[u] = member
            for v in above[u]:
                self._unowned[v] -= 1
        count = len(owned).bit_length()
        ids = [first_id] + [i for i in range(1, count + 1) if i != first_id]
        self.ids.update(zip(owned[:count], ids))
        return ((v, self.ids[u]) for u in owned[:count] for v in above[u])
