"""Run a command in this checkout's own environment, setting that up first if need be.

python dev.py konkyo run projects/sapporo
python dev.py pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")


def set_up(extras: str) -> None:
    """Install the package with these extras, unless that was done for this pyproject.toml."""
    stamp = ENVIRONMENT / f"installed{extras}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Setting up .venv; this happens once.", file=sys.stderr)
    if not any(PROGRAMS.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    install = [PROGRAMS / "python", "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", f".{extras}"]
    if subprocess.call(install, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; see pip's messages above.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("konkyo needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    set_up("[all]" if arguments[0] == "konkyo" else "[dev]")
    path = f"{PROGRAMS}{os.pathsep}{os.environ.get('PATH', '')}"
    try:
        return subprocess.call([PROGRAMS / arguments[0], *arguments[1:]], env={**os.environ, "PATH": path})
    except FileNotFoundError:
        sys.exit(f"There is no command {arguments[0]} in {PROGRAMS}.")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
