"""From `foodhub init`, through lines pasted from the Budget page, to a bare `foodhub run`."""

import pytest

from dagster_project.commands.init import with_started_file
from dagster_project.errors import InputError
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from tests.running import foodhub, row, run
from tests.towns import write_town

PASTED = '[[programs]]\nname = "pilot"\nvan_usd_per_year = 9000\n'


@pytest.fixture
def started(tmp_path):
    workspace, file = Workspace(tmp_path / "home"), tmp_path / "foodhub.toml"
    workspace.create()
    assert foodhub("init", file, "--home", workspace.home).returncode == 0
    return workspace, file


@pytest.mark.slow
def test_a_bare_run_takes_up_the_file_with_the_pasted_lines(started):
    workspace, file = started
    town = write_town(file.parent, "01001", {"Shop": (500, 0)}, {"a": (600, 0)}, {"Depot": (0, 0)})
    file.write_text(file.read_text().replace('fips = "demo"', town.partition("\n")[2]) + PASTED)
    run(workspace.home)
    assert row(workspace.home, "from program_results")["van_usd_per_year"] == 9000
    assert "Nothing has changed" in run(workspace.home, file).stdout


def test_it_displaces_no_settings_file_and_no_county_added_since(started):
    workspace, file = started
    assert with_started_file(workspace, Request()) == Request()  # it is not edited yet
    file.write_text(file.read_text() + PASTED)
    assert with_started_file(workspace, Request("mine.toml")) == Request("mine.toml")
    taken = with_started_file(workspace, Request(added_counties=["34017"]))
    assert (taken.settings_path, taken.added_counties) == (str(file), ["34017"])


def test_two_pilots_that_both_set_something_are_refused():
    with pytest.raises(InputError, match="join their lines"):
        _ = Request("mine.toml", f'[[counties]]\nfips = "demo"\n{PASTED}{PASTED}').programs
