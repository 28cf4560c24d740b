"""Time a county's first run, and its next after a price changes. Print a Markdown table.

python -m benchmarks.refresh NAME [COMMIT]    # with a commit, time that one's code in turn
"""

import os
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.counties import checkout, measure, settings_text

_CHECKOUT = Path(__file__).resolve().parents[1]
_ROUNDS = 3


def first_and_repriced_s(code: Path, name: str, scratch: Path) -> tuple[float, float]:
    text = settings_text(name)
    folder = Path(tempfile.mkdtemp(dir=scratch))
    settings, seconds = folder / "settings.toml", []
    for usd in (25, 31):
        settings.write_text(f"{text}\n[[scenarios]]\nhub_usd_per_day = {usd}\n")
        environment = os.environ | {"PYTHONPATH": str(code)}
        seconds.append(measure("run", settings, "--home", folder / "home", env=environment)[0])
    return seconds[0], seconds[1]


def main(name: str, commit: str | None = None) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        scratch, builds = Path(temporary), {"this checkout": _CHECKOUT}
        if commit:
            builds[commit] = checkout(commit, scratch / "code")
        for label, code in builds.items():  # what is compiled once per installation does not count
            environment = os.environ | {"PYTHONPATH": str(code)}
            measure("run", "--home", scratch / f"warm-up {label}", env=environment)
        rounds = [
            {label: first_and_repriced_s(code, name, scratch) for label, code in builds.items()}
            for _ in range(_ROUNDS)
        ]
    print("| Code | First run | After a new price | Ratio |\n|---|---|---|---|")
    for label in builds:
        first_s, again_s = (median(times[label][n] for times in rounds) for n in (0, 1))
        print(f"| {label} | {first_s:.1f} s | {again_s:.1f} s | {again_s / first_s:.2f} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
