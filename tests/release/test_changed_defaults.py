"""A workspace from the release is told once of the new defaults, and how to undo them."""

import re
import shutil
import tomllib

import pytest

from dagster_project.settings.changed_defaults import OF_PROGRAMS
from tests.release.conftest import unpack
from tests.release.test_stored_workspace import differences, stored
from tests.release.towns import ASSUMED, LARGE
from tests.running import foodhub, row, run

pytestmark = pytest.mark.xdist_group("release")

TOLD = "defaults have changed"
OF_HOME_ROUTES = {
    *("routes", "route_stops", "scenario_results", "tract_results"),
    *("mixed_plans", "replication_results"),
}


def test_the_lines_that_it_is_given_restore_the_released_figures(released, tmp_path):
    # The fixture states the release's defaults. Without them, it is a user who never set any.
    home = unpack(tmp_path / "upgraded")
    settings = home.parent / "settings.toml"
    stated = "|".join([*ASSUMED.keys() - {"effort"}, "S1400", "straight-line", "end-leg"])
    as_released = settings.read_text()
    bare = re.sub(rf"(?m)^(({stated}) = .*|\[speeds_kmh\])\n", "", as_released)
    settings.write_text(bare)
    assert TOLD in foodhub("status", "--home", home).stdout

    told = run(home).stdout
    assert TOLD in told
    of_programs = told.partition("in a [[programs]] section:\n")[2].partition("\n\n")[0]
    assert tomllib.loads(of_programs) == {"enroll_share": 0.3, **OF_PROGRAMS}
    usd = "select sum(home_usd) as usd from scenario_results where purpose = 'plan'"
    assert row(home, usd)["usd"] > 1.5 * row(released, usd)["usd"]

    lines = "".join(re.findall(r"(?m)^ +\w+ = [\d.]+ +# now .*\n", told))
    (wage,) = [line for line in lines.splitlines(True) if "driver" in line]
    restored = bare.replace("[[scenarios]]\n", f"[[scenarios]]\n{lines}")
    settings.write_text(restored.replace("[study.base]\n", f"[study.base]\n{wage}"))
    assert TOLD not in run(home).stdout + foodhub("status", "--home", home).stdout
    of_speeds = {"counties", "changes"}
    assert differences(released, home, f"county_fips != '{LARGE}'").keys() <= of_speeds

    # The large town has too many homes for two searches to agree on their routes. So those must
    # equal what today's search gives with the release's own settings, and all else the release's.
    assert differences(released, home, "true").keys() <= of_speeds | OF_HOME_ROUTES
    to_hubs = "select route_id, paid_min, round(route_usd, 6) from routes where mode = 'hub'"
    assert sorted(stored(home, to_hubs)) == sorted(stored(released, to_hubs))
    shutil.copy(home / "warehouse.duckdb", tmp_path)
    settings.write_text(as_released)
    run(home)
    assert not differences(tmp_path, home, "true").keys() & OF_HOME_ROUTES
