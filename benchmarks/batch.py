"""`konkyo batch` beside only parsing its files, and on ten times as many: python benchmarks/batch.py FOLDER

FOLDER holds boring XML, such as the unpacked Fukui deliveries. Memory is read from /proc, so this needs Linux.
"""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from konkyo.base.files import decode
from konkyo.readers.delivery import boring_files

STANDARDS = ("-s", "doro-doko-2009", "-s", "aij-2019")
REPEATS = 3


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float = 0.0


def parse(paths: list[str]) -> Cost:
    start, cpu = time.perf_counter(), time.process_time()
    for path in paths:
        ElementTree.fromstring(decode(Path(path).read_bytes(), path))
    return Cost(time.perf_counter() - start, time.process_time() - cpu)


def batch(paths: list[Path], output: Path) -> Cost:
    command = [sys.executable, "-m", "konkyo", "batch", *paths, *STANDARDS, "-o", output]
    start, before, peak = time.perf_counter(), os.times(), 0.0
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes(process.pid))
            time.sleep(0.05)
    assert process.returncode == 0
    return Cost(time.perf_counter() - start, sum(os.times()[2:4]) - sum(before[2:4]), peak)


def megabytes(pid: int) -> float:
    """The resident memory of a process and its children. Pages they share count once for each."""
    with suppress(OSError):
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(megabytes(int(child)) for child in children)
    return 0.0


def main(folder: Path, output: Path) -> None:
    files = list(boring_files([folder]))
    read = sorted({source.path for file in files for source in (file.source, *file.summaries)})
    turns = [
        (parse(read), batch([Path(files[0].source.path)], output), batch([folder], output)) for _ in range(REPEATS)
    ]
    parsing, start_up, once = (Cost(*map(min, zip(*costs, strict=True))) for costs in zip(*turns, strict=True))
    copies = [output.with_name(f"copy{number}") for number in range(10)]
    for copy in copies:  # under names of their own, or a chunk met before would not be calculated again
        copy.symlink_to(folder.resolve())
    tenfold = batch(copies, output)
    print(f"{len(files)} logs and {len(read) - len(files)} soil-test files, {len(os.sched_getaffinity(0))} cores")
    for clock, index in (("elapsed", 0), ("CPU", 1)):
        net, net_tenfold = once[index] - start_up[index], tenfold[index] - start_up[index]
        print(
            f"{clock}: parsing {parsing[index]:.2f} s; start-up {start_up[index]:.2f} s; "
            f"batch without it {net:.2f} s, {net / parsing[index]:.2f}x parsing; "
            f"ten times as many {net_tenfold:.1f} s, {net_tenfold / net:.1f}x"
        )
    growth = tenfold.megabytes / once.megabytes
    print(f"peak memory: {once.megabytes:.0f} MB; ten times as many {tenfold.megabytes:.0f} MB, {growth:.2f}x")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch, "batch.csv"))
