"""When the files are as they were, a run plans again only if a fresh one would differ."""

import json
import time
from datetime import date, timedelta

import pytest

from tests.publishers import Publishers
from tests.running import rows, run
from tests.towns import NO_PROGRAMS, degrees, section, write_areas, write_csv, write_town

pytestmark = pytest.mark.xdist_group("same files")


def blocks(folder, geoid):
    return write_areas(
        folder / "blocks.geojson", [((0, 0, 900, 900), {"GEOID20": geoid, "POP20": 9})]
    )


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    """Its blocks download, but are another county's. One of its stores closes in two days."""
    folder = tmp_path_factory.mktemp("same")
    write_town(folder, "01001", {}, depots={"Depot": (0, 0)})
    last_days = {"Closing": date.today() + timedelta(days=2), "Staying": ""}
    write_csv(
        folder / "01001/stores.csv",
        ["Store Name", "Longitude", "Latitude", "Authorization Date", "End Date"],
        [[name, *degrees(len(name), 0), "1/1/2010", day] for name, day in last_days.items()],
    )
    files = {"atlas": "atlas", "retailers": "stores", "depots": "depots"}
    paths = {kind: f"01001/{name}.csv" for kind, name in files.items()}
    with Publishers(blocks=blocks(folder, "010030201001000")) as server:
        server.put("tracts/01", folder / "01001/tracts.geojson")
        urls = "".join(f"{name} = {json.dumps(url)}\n" for name, url in server.addresses.items())
        county = section("counties", fips="01001", roads="straight-line", **paths)
        (folder / "settings.toml").write_text(f"{NO_PROGRAMS}{county}[addresses]\n{urls}")
        assert "could not be used" in run(folder / "home", folder / "settings.toml").stdout
        yield folder / "home", server


def test_blocks_that_cannot_be_used_are_no_news_until_others_come(town, tmp_path):
    home, server = town
    assert "Nothing has changed" in run(home).stdout
    server.put("blocks/01", blocks(tmp_path, "010010201001000"))
    assert "placed by census block" in run(home).stdout


def test_a_store_closes_once_its_end_date_has_passed(town, monkeypatch):
    home, now = town[0], time.time
    assert len(rows(home, "from candidate_stores")) == 2
    monkeypatch.setattr(time, "time", lambda: now() + 3 * 86_400)
    assert "stores closed 1" in run(home).stdout
    assert rows(home, "select store_name from candidate_stores") == [("Staying",)]
    assert "Nothing has changed" in run(home).stdout
