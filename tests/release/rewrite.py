"""Have a release write its folder here: `python -m tests.release.rewrite 3b5b76c`.

It takes the release from git history, and a few minutes, since the solvers are compiled anew.
"""

import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from tests.release.surface import FIRST, SECOND
from tests.release.towns import MADE_IN, write_program_towns, write_scenario_towns
from tests.running import CHECKOUT

HERE = Path(__file__).parent
RUNS = {FIRST: ("study", write_scenario_towns), SECOND: ("run", write_program_towns)}
# Logs and run histories name the machine that wrote them.
LEFT_OUT = ("home/logs", "home/work/dbt", "home/dagster/history", "home/dagster/schedules")


def pack(release):
    private = [str(CHECKOUT), sys.prefix, f"{Path.home()}/"]
    with tarfile.open(HERE / release / "workspace.tar.xz", "w:xz", preset=9) as archive:
        for path in sorted(MADE_IN.rglob("*")):
            name = path.relative_to(MADE_IN).as_posix()
            if path.is_file() and not name.startswith(LEFT_OUT):
                content = path.read_bytes()
                assert not [word for word in private if word.encode() in content], name
                member = tarfile.TarInfo(name)
                member.size = len(content)
                archive.addfile(member, io.BytesIO(content))


def rewrite(release, code):
    def python(*arguments):
        env = os.environ | {"PYTHONPATH": str(code)}
        return subprocess.check_output([sys.executable, *arguments], cwd=code, env=env)

    def foodhub(*arguments):
        main = "from dagster_project.cli import main; main()"
        python("-c", main, *arguments, "--home", MADE_IN / "home")

    (HERE / release / "surface.txt").write_bytes(python(HERE / "surface.py", release))
    command, write_towns = RUNS[release]
    MADE_IN.mkdir()
    try:
        # A hub closes between two runs, so that `changes` has rows.
        for more_stores in ({"CVS 4": (25, -4400)}, {}):
            write_towns(more_stores)
            foodhub(command, MADE_IN / "settings.toml", "--no-report")
        pack(release)
        if release == SECOND:
            foodhub("export", MADE_IN / "out")
            files = sorted(f"{path.name}\n" for path in (MADE_IN / "out").iterdir())
            (HERE / release / "export.txt").write_text("".join(files))
    finally:
        shutil.rmtree(MADE_IN)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        files = subprocess.check_output(["git", "archive", sys.argv[1]], cwd=CHECKOUT)
        with tarfile.open(fileobj=io.BytesIO(files)) as archive:
            archive.extractall(folder, filter="data")
        rewrite(sys.argv[1], Path(folder))
