"""Follows docs/tutorial.md in an empty directory, and compares what the commands print."""

import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import TestCase

from .variants import LAUNCHER, REPOSITORY


def blocks(language: str) -> list[str]:
    tutorial = (REPOSITORY / "docs/tutorial.md").read_text(encoding="utf-8")
    return re.findall(f"^```{language}\n(.*?)^```", tutorial, re.DOTALL | re.MULTILINE)


class TutorialTest(TestCase):
    maxDiff = None

    def test_the_commands_print_what_the_tutorial_shows(self) -> None:
        steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", "".join(blocks("console")), re.MULTILINE)
        self.assertTrue(steps)
        with TemporaryDirectory() as name:
            directory = Path(name)
            (directory / "shortwave").symlink_to(LAUNCHER)
            (directory / "examples").symlink_to(REPOSITORY / "examples")
            (labeler,) = blocks("python")
            (directory / "labeler.py").write_text(labeler, encoding="utf-8")
            for command, shown in steps:
                printed = subprocess.run(
                    command, shell=True, cwd=directory, encoding="utf-8", timeout=600,
                    stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                ).stdout
                # In the tutorial, ... stands for any text.
                if not re.fullmatch(".*".join(map(re.escape, shown.split("..."))), printed, re.S):
                    with self.subTest(command):
                        self.assertEqual(shown, printed)
