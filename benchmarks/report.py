"""Time `konkyo report` on a made-up liquefaction project of 50 boreholes, in each format."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

BOREHOLES = 50
SOILS = ["細砂", "シルト質砂", "粘土", "砂礫", "シルト"]


def borehole(number: int, chance: random.Random) -> dict[str, object]:
    """About 30 m deep, with a test and its grading at every metre."""
    depth, layers = 0.0, []
    for _ in range(10):
        depth = round(depth + chance.uniform(2, 4), 2)
        layers.append({"bottom": depth, "soil": chance.choice(SOILS), "gamma": chance.randint(16, 19)})
    tests = [
        {"depth": metres + 0.3, "N": chance.randint(1, 30), "Fc": round(chance.uniform(3, 34), 1)}
        for metres in range(1, int(depth))
    ]
    return {"name": f"No.{number}", "groundwater": round(chance.uniform(0.5, 3), 2), "layers": layers, "spt": tests}


def main() -> None:
    chance = random.Random(1)
    holes = [borehole(number, chance) for number in range(1, BOREHOLES + 1)]
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "project.yaml")
        content = {"format": 1, "standards": ["aij-2019", "takuchi-2013"], "boreholes": holes}
        project.write_text(yaml.safe_dump(content, allow_unicode=True), encoding="utf-8")
        for suffix in ("html", "pdf", "xlsx"):
            output, start = Path(folder, f"report.{suffix}"), time.perf_counter()
            command = [sys.executable, "-m", "konkyo", "report", str(project), "-o", str(output)]
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
            print(f"{suffix}: {time.perf_counter() - start:.0f} s, {output.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
