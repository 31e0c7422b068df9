"""The manual's pictures are what its script makes of today's halin."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PICTURES = Path(__file__).resolve().parents[1] / "pictures"


class Pictures(unittest.TestCase):
    def test_the_tutorial_shows_the_steps_that_halin_takes(self):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([sys.executable, PICTURES / "make.py", folder], check=True)
            # The digits of the other layouts depend on the floating point of the platform.
            for name in "example.svg", "rules.svg", "reduction.svg", "rectangles.svg":
                self.assertEqual(Path(folder, name).read_text(), (PICTURES / name).read_text())


if __name__ == "__main__":
    unittest.main()
