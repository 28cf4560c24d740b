"""A workspace from the release is told once of the new defaults, and how to undo them."""

import re

import pytest

from tests.release.conftest import unpack
from tests.release.rewrite import ASSUMED
from tests.release.test_stored_workspace import differences
from tests.running import foodhub, row, run

pytestmark = pytest.mark.xdist_group("release")

TOLD = "defaults have changed"


def test_the_lines_that_it_is_given_restore_the_released_figures(released, tmp_path):
    # The fixture states the release's defaults. Without them, it is a user who never set any.
    home = unpack(tmp_path / "upgraded")
    settings = home.parent / "settings.toml"
    stated = "|".join([*ASSUMED.keys() - {"effort"}, "S1400", "straight-line", "end-leg"])
    bare = re.sub(rf"(?m)^(({stated}) = .*|\[speeds_kmh\])\n", "", settings.read_text())
    settings.write_text(bare)
    assert TOLD in foodhub("status", "--home", home).stdout

    told = run(home).stdout
    assert TOLD in told
    usd = "select sum(home_usd) as usd from scenario_results where purpose = 'plan'"
    assert row(home, usd)["usd"] > 1.5 * row(released, usd)["usd"]

    lines = "".join(re.findall(r"(?m)^ +\w+ = [\d.]+ +# now .*\n", told))
    (wage,) = [line for line in lines.splitlines(True) if "driver" in line]
    restored = bare.replace("[[scenarios]]\n", f"[[scenarios]]\n{lines}")
    settings.write_text(restored.replace("[study.base]\n", f"[study.base]\n{wage}"))
    assert TOLD not in run(home).stdout + foodhub("status", "--home", home).stdout
    assert differences(released, home, "true").keys() <= {"counties", "changes"}  # speeds_kmh
