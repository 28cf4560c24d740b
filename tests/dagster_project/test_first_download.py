"""A first run whose download fails, and the way past it that its message gives."""

import json
import shutil
import time
import tomllib
import zipfile

import pytest

from data_lake.downloads import addresses
from data_lake.formats import archives
from tests.publishers import Publishers
from tests.running import foodhub, row, run
from tests.towns import NO_PROGRAMS, section, write_areas, write_csv, write_town

pytestmark = pytest.mark.xdist_group("town")

STATE = ["01001", "01003", "01005"]


@pytest.fixture
def server(tmp_path, monkeypatch):
    """It has all that the county needs but its tracts, and stands in for every publisher."""
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    write_town(tmp_path, "01001", {"Shop": (100, 100)}, roads=[[(0, 0), (900, 900)]], households=9)
    files, block = tmp_path / "01001", {"GEOID20": "010010201001000", "POP20": 9}
    blocks = write_areas(tmp_path / "blocks.geojson", [((-8000, -8000, 8000, 8000), block)])
    with Publishers(
        files / "atlas.csv", files / "stores.csv", roads=files / "roads.geojson", blocks=blocks
    ) as server:
        for name, url in server.addresses.items():
            monkeypatch.setitem(addresses.ADDRESSES, name, url)
        yield server


def test_following_the_message_leads_to_the_same_plan(server, tmp_path):
    home, settings = tmp_path / "home", tmp_path / "foodhub.toml"
    told = run(home, "--county", "Autauga, AL", status=2).stderr
    assert "A first run downloads" in told and "MB of census blocks" in told
    assert "tracts/01" in run(home, status=2).stderr  # and not the demo

    assert foodhub("init", settings, "--home", home).returncode == 0
    (line,) = [line.strip() for line in told.splitlines() if line.strip().startswith("tracts =")]
    shutil.copy(tmp_path / "01001/tracts.geojson", tmp_path / tomllib.loads(line)["tracts"])
    county = settings.read_text().partition("[[scenarios]]")[0]
    settings.write_text(f"{NO_PROGRAMS}{county}{line}\n{section('scenarios', effort=0.05)}")
    assert "did not finish" not in run(home, settings).stdout
    assert row(home, "select county_fips, homes_placed_by from counties") == {
        "county_fips": "01001",
        "homes_placed_by": "blocks",
    }


def test_a_county_that_failed_is_named_and_holds_up_no_other(town_run, server, tmp_path):
    home = shutil.copytree(town_run[0], tmp_path / "home")
    before = json.loads((home / "settings.json").read_text())
    run(home, "--county", "01003", status=2)
    assert "`foodhub run --county 01003` tries again" in run(home).stdout
    assert json.loads((home / "settings.json").read_text()) == before
    assert "for 01003" in foodhub("init", tmp_path / "new.toml", "--home", home).stdout
    run(home, town_run[1])
    assert "tries again" not in run(home).stdout


def test_a_state_with_its_own_files_asks_no_publisher_and_unpacks_its_blocks_once(
    server, tmp_path, monkeypatch
):
    tracts = {f"{fips}020100": (n * 900, 0, n * 900 + 900, 900) for n, fips in enumerate(STATE)}
    header = ["CensusTract", "LILATracts_halfAnd10", "TractHUNV"]
    write_csv(tmp_path / "atlas.csv", header, [[geoid, 1, 4] for geoid in tracts])
    write_areas(tmp_path / "tracts.json", [(at, {"GEOID": id}) for id, at in tracts.items()])
    blocks = [(at, {"GEOID20": f"{id}1000", "POP20": 9}) for id, at in tracts.items()]
    with zipfile.ZipFile(tmp_path / "blocks.zip", "w") as archive:
        archive.write(write_areas(tmp_path / "blocks.json", blocks), "blocks.json")
    files = {"atlas": "atlas.csv", "tracts": "tracts.json", "retailers": "01001/stores.csv"}
    state = NO_PROGRAMS + section("counties", fips="01", roads="straight-line", **files)
    settings, unzipped, unzip = tmp_path / "state.toml", [], archives._unzip
    monkeypatch.setattr(archives, "_unzip", lambda *given: unzipped.append(given) or unzip(*given))

    settings.write_text(state)
    assert "in the `blocks` setting" in run(tmp_path / "home", settings).stdout
    settings.write_text(state + 'blocks = "blocks.zip"\n')
    assert run(tmp_path / "home", settings).stdout.count("placed by census block") == len(STATE)
    assert (len(unzipped), server.requests) == (1, [])
