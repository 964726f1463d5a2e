"""Programs that must pass. The tutorial's test runs the example as it is, and the stopwatch."""

import json
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import TestCase

from main import PROTOCOLS

from .variants import Edit, conform, copy_example

# Every free choice that specs/ lists, made another way.
FREE_CHOICES = [
    Edit("graphs.py", "class Levels:", "from random import Random\nclass Levels:"),
    Edit("graphs.py", "level[u] > level[v]] for v, near in enumerate(graph)]",
         "level[u] > level[v]] for v, near in enumerate(graph)]\n"
         "        random = Random(1)\n"
         "        for nodes in self.nodes + self.above + self.below:\n"
         "            random.shuffle(nodes)"),
    Edit("graphs.py", "max(range(len(graph)),", "max(range(len(graph))[::-1],"),
    Edit("size_labeler.py", "max(range(len(graph)),", "max(range(len(graph))[::-1],"),
    Edit("size_labeler.py", "zip(group,", "zip(group[::-1],"),
    Edit("size_labeler.py", "max(members,", "max(members[::-1],"),
    Edit("fast_size.py", "Levels(graph, 0)", "Levels(graph, root := len(graph) // 2)"),
    Edit("fast_size.py", "spine = [0]", "spine = [root]"),
    Edit("fast_size.py", "v == 0,", "v == root,"),
    Edit("fast_size.py", "max(group,", "max(group[::-1],"),
]


def labels_of_a_cycle(directory: Path) -> list[str]:
    """The program's reply for each protocol."""
    cycle = {"type": "label", "nodes": 4, "edges": [[0, 1], [0, 3], [1, 2], [2, 3]]}
    requests = [json.dumps(cycle | {"task": it.task, "protocol": it.name}) for it in PROTOCOLS]
    command = [sys.executable, str(directory / "main.py")]
    return subprocess.check_output(command, input="\n".join(requests), text=True).splitlines()


class ValidTest(TestCase):
    def assert_passes(self, directory: Path, options: str, checks: list[str]) -> None:
        code, text = conform(directory, options)
        self.assertEqual(code, 0, text)
        for protocol in PROTOCOLS:
            for check in checks:
                self.assertRegex(text, f"ok +{protocol.task} {protocol.name} {check} ")

    def test_the_example_passes_as_a_black_box(self) -> None:
        with TemporaryDirectory() as directory:
            copy_example(Path(directory), [])
            self.assert_passes(Path(directory), "--black-box", ["together", "alone", "length"])

    def test_other_free_choices_pass(self) -> None:
        with TemporaryDirectory() as plain, TemporaryDirectory() as other:
            copy_example(Path(plain), [])
            copy_example(Path(other), FREE_CHOICES)
            replies = labels_of_a_cycle(Path(plain)), labels_of_a_cycle(Path(other))
            for usual, changed in zip(*replies, strict=True):
                self.assertNotEqual(usual, changed)
            self.assert_passes(Path(other), "--check labeler,together", ["labeler", "together"])
