"""`konkyo run` as a whole process, beside one that only loads the libraries: python benchmarks/startup.py"""

import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from timing import best_times

PROJECT = Path(__file__).resolve().parents[1] / "projects" / "tawaramoto"
LIBRARIES = "import yaml, jsonschema, sympy, pint; pint.UnitRegistry()"


def process(cache: str, *arguments: str) -> None:
    # Bytecode is kept, as it is for an installed package.
    environment = {**os.environ, "KONKYO_CACHE": cache, "PYTHONDONTWRITEBYTECODE": ""}
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env=environment)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        run = ("-m", "konkyo", "run", str(PROJECT))
        rivals = {
            "importing the libraries": partial(process, "", "-c", LIBRARIES),
            "konkyo run, second run": partial(process, folder, *run),
            "konkyo run, no cache": partial(process, "", *run),
        }
        times = best_times(rivals, 7)
    for name, seconds in times.items():
        print(f"{name}: {seconds:.3f} s, {seconds / times['importing the libraries']:.2f}x")
