"""Real runs, under Windows' refusal to delete or rename what is open."""

import re
import shutil

import pytest

from tests.running import foodhub, rows, run, solves
from tests.towns import section, write_town
from tests.windows import open_under, refusing

pytestmark = pytest.mark.xdist_group("town")

SCENARIOS = "select scenario from scenario_results order by scenario_order"


def test_a_first_run_leaves_nothing_open_and_only_names_that_windows_allows(tmp_path):
    folder = tmp_path / "Jos\u00e9's R&D #2 [new]; 100%"
    streets = [[(0, 0), (500, 0), (900, 0)]]
    county = write_town(
        folder, "01001", {"Deli": (500, 0)}, {"a": (600, 0)}, {"D": (0, 0)}, streets
    )
    name = "con: <a/b>?"
    settings, home = folder / "settings.toml", folder / "home"
    settings.write_text(county + section("scenarios", name=name, partners="all", effort=0.05))
    with refusing() as refused:
        run(home, settings)
        assert foodhub("export", home / "export", "--home", home).returncode == 0
    assert refused == []
    assert open_under(folder) == []
    assert rows(home, SCENARIOS) == [(name,)]

    paths = [path.relative_to(home).as_posix() for path in home.rglob("*")]
    reserved = r'(?i)[<>:"\\|?*]|[. ](/|$)|(^|/)(con|prn|aux|nul|com\d|lpt\d)(\.|/|$)'
    assert [path for path in paths if re.search(reserved, path)] == []
    assert len({path.lower() for path in paths}) == len(paths)
    assert [path for path in paths if len(path) > 155] == []  # as docs/platforms.md promises


def test_an_open_warehouse_is_kept_whole_and_the_next_run_publishes(town_run, tmp_path):
    home = shutil.copytree(town_run[0], tmp_path / "home")
    settings = town_run[1].with_name("held.toml")
    added = section("scenarios", name="new", partners="all", walk_m=4000, effort=0.05)
    settings.write_text(town_run[1].read_text() + added)
    kept = [home / name for name in ("warehouse.duckdb", "published.json", "work/version")]
    before = [path.read_bytes() for path in kept]

    with refusing():
        with kept[0].open("rb"):
            told = run(home, settings, status=1).stderr
        assert f"Error: {kept[0]} cannot be replaced: another program has it open" in told
        assert [path.read_bytes() for path in kept] == before
        solved = solves(home)
        run(home)
    assert rows(home, SCENARIOS) == [("o'brien",), ("new",)]
    assert solves(home) == solved
