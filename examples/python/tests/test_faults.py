import re
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import TestCase

from .faults import FAULTS
from .variants import conform, copy_example


class FaultsTest(TestCase):
    def test_each_fault_gets_its_diagnosis(self) -> None:
        for fault in FAULTS:
            with self.subTest(fault.name), TemporaryDirectory() as directory:
                copy_example(Path(directory), fault.edits)
                # How far shrinking gets depends on the machine's speed, and would change rounds.
                options = f"{fault.options} --shrink-time 0"
                code, text = conform(Path(directory), options, fault.program)
                self.assertEqual(code, 1, text)
                for part in fault.diagnosis:
                    pattern = ".*".join(map(re.escape, part.split("...")))
                    self.assertTrue(re.search(pattern, re.sub(" +", " ", text)), f"{part}\n{text}")
