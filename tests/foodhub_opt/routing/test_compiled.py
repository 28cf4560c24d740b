import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import foodhub_opt
from tests.running import CHECKOUT

CALLER = """\
from callee import answer
from foodhub_opt.routing.compiled import entry

@entry
def ask():
    return answer()

print(ask(), sum(ask.stats.cache_hits.values()))
"""
CALLEE = """\
from foodhub_opt.routing.compiled import inlined

@inlined
def answer():
    return {}
"""


@pytest.fixture
def package(tmp_path):
    folder = tmp_path / "package"
    folder.mkdir()
    (folder / "caller.py").write_text(CALLER)
    (folder / "callee.py").write_text(CALLEE.format(1))
    return folder


def ask(package):
    """A new process's answer, and how often it found the compiled code in a cache."""
    home = str(package.parent / "home")
    env = {
        **os.environ,
        "HOME": home,
        "XDG_CACHE_HOME": home,
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    env.pop("NUMBA_CACHE_DIR", None)
    command = [sys.executable, "-B", package / "caller.py"]
    return subprocess.check_output(command, env=env, text=True).split()


def forbid_writing(package):
    # Permissions do not bind root, but a file in the folder's place stops anyone.
    (package / "__pycache__").touch()


def test_a_change_to_a_callee_is_compiled_afresh(package):
    assert ask(package) == ["1", "0"]
    assert ask(package) == ["1", "1"]
    (package / "callee.py").write_text(CALLEE.format(2))
    assert ask(package) == ["2", "0"]


def test_a_read_only_install_caches_in_the_users_folder(package):
    forbid_writing(package)
    assert ask(package) == ["1", "0"]
    assert ask(package) == ["1", "1"]


def test_with_nowhere_to_write_it_still_runs(package):
    forbid_writing(package)
    (package.parent / "home").touch()
    assert ask(package) == ["1", "0"]


def test_every_real_module_loads_with_nowhere_to_write(package):
    unwanted = shutil.ignore_patterns("__pycache__")
    copy = shutil.copytree(
        Path(foodhub_opt.__file__).parent, package / "foodhub_opt", ignore=unwanted
    )
    for module in copy.rglob("__init__.py"):
        forbid_writing(module.parent)
    (package.parent / "home").touch()
    compiled = [
        p for p in copy.rglob("*.py") if "@cached" in p.read_text() or "@entry" in p.read_text()
    ]
    names = [".".join(path.relative_to(package).with_suffix("").parts) for path in compiled]
    (package / "caller.py").write_text(f"import {', '.join(names)}; print(foodhub_opt.__file__)")
    assert len(names) >= 4
    assert ask(package) == [str(copy / "__init__.py")]


def test_the_search_is_compiled_before_a_time_limit_begins():
    # In a new process, since other tests compile it in this one.
    script = """
from foodhub_opt.routing import solver
from foodhub_opt.routing.search.steps import take_steps
from tests.foodhub_opt.routing.cases import on_a_line

class Clock:
    def monotonic():
        print(bool(take_steps.signatures))
        return 0

solver.time = Clock
solver.solve(on_a_line([0], [10, 20]), time_limit_s=1)
"""
    told = subprocess.check_output([sys.executable, "-c", script], cwd=CHECKOUT, text=True)
    assert told.split() == ["True"]
