"""Which files a county gets and refuses, by census and by what it asks for. No pipeline runs."""

import json
import time

import pytest

from dagster_project.errors import InputError
from dagster_project.inputs.census import tract_census
from dagster_project.inputs.gather import gather
from dagster_project.inputs.road_area import fetch_neighbors
from dagster_project.inputs.sources import Sources
from dagster_project.settings.request import Request
from data_lake.errors import SourceError
from tests.publishers import Publishers
from tests.towns import section, write_areas, write_csv, write_town

OLD = ["01001020100", "01001020200"]
NEW = ["01001020100", "01001020201", "01001020202"]  # the desert, which is first, kept its id
COUNTIES, REGIONS = ["09003400101", "09001010101"], ["09110400101", "09190010101"]


class Files:
    def __init__(self, folder, server):
        self.folder, self.server = folder, server

    def atlas(self, geoids, population="Pop"):
        rows = [[geoid, int(geoid == geoids[0]), 40, 900] for geoid in geoids]
        header = ["CensusTract", "LILATracts_halfAnd10", "TractHUNV", population]
        write_csv(self.folder / "atlas.csv", header, rows)
        return str(self.folder / "atlas.csv")

    def acs(self, geoids, columns=("DP04_0058E", "DP03_0128PE")):
        rows = [[g, *(30_000 if c == "DP03_0086E" else 30 for c in columns)] for g in geoids]
        write_csv(self.folder / "acs.csv", ["GEOID", *columns], rows)
        return str(self.folder / "acs.csv")

    def tracts(self, geoids, name="tracts.geojson"):
        areas = [((n * 900, 0, n * 900 + 900, 900), {"GEOID": g}) for n, g in enumerate(geoids)]
        return str(write_areas(self.folder / name, areas))

    def gather(self, fips="01001", **keys):
        keys = {"retailers": "01001/stores.csv", "roads": "straight-line"} | keys
        urls = "".join(f"{k} = {json.dumps(url)}\n" for k, url in self.server.addresses.items())
        path = self.folder / "settings.toml"
        path.write_text(section("counties", fips=fips, **keys) + f"[addresses]\n{urls}")
        sources = Sources(self.folder / "lake", False, lambda message: None)
        [county] = gather(Request.from_file(path, False).settings, sources)
        return county

    def asked(self):
        return {request.name for request in self.server.requests}


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    write_town(tmp_path, "01001", {"Shop": (100, 100)})
    block = [((0, 0, 900, 900), {"GEOID20": f"{OLD[0]}1000", "POP20": 9})]
    with Publishers(blocks=write_areas(tmp_path / "blocks.geojson", block)) as server:
        files = Files(tmp_path, server)
        server.put("tracts/01", files.tracts(OLD, "old.geojson"))
        server.put("tracts_2020/01", files.tracts(NEW, "new.geojson"))
        yield files


@pytest.mark.parametrize("population", ["Pop2010", "Pop2020", "Pop"])
@pytest.mark.parametrize("geoids", [OLD, NEW])
def test_the_boundaries_follow_the_atlas_ids_whatever_its_header(files, geoids, population):
    county = files.gather(atlas=files.atlas(geoids, population))
    assert county.shapes()["tract_geoid"].tolist() == geoids
    assert tract_census(county) == (2010 if geoids == OLD else 2020)
    assert len(county.files("tracts")) == len(county.files("blocks")) == 1


@pytest.mark.parametrize(("table", "boundaries"), [(OLD, NEW), (NEW, OLD)])
def test_a_mixture_is_refused_though_the_desert_is_in_both(files, table, boundaries):
    tracts = files.tracts(boundaries)
    with pytest.raises(InputError, match=r"atlas\.csv .*one census"):
        files.gather(atlas=files.atlas(table), tracts=tracts)
    with pytest.raises(InputError, match=r"acs\.csv .*one census"):
        files.gather(deserts="current", acs=files.acs(table), tracts=tracts)


def test_a_cut_down_atlas_is_judged_by_its_edition(files):
    atlas = files.atlas(OLD[:1], "Pop2010")
    files.gather(atlas=atlas, tracts=files.tracts(OLD, "cb_2018_01_tract.geojson"))
    with pytest.raises(InputError, match="these are 2020 tracts"):
        files.gather(atlas=atlas, tracts=files.tracts(NEW, "cb_2022_01_tract.geojson"))


@pytest.mark.parametrize(("table", "boundaries"), [(COUNTIES, REGIONS), (REGIONS, COUNTIES)])
@pytest.mark.parametrize("geoid", [COUNTIES[0], REGIONS[0]])
def test_connecticut_goes_by_the_county_or_region_that_is_named(files, table, boundaries, geoid):
    county = files.gather(geoid[:5], atlas=files.atlas(table), tracts=files.tracts(boundaries))
    assert list(county.possible_deserts()) == list(county.shapes()["tract_geoid"]) == [geoid]
    assert tract_census(county) == 2020


def test_a_region_that_no_file_knows_is_pointed_to_the_counties(files):
    with pytest.raises(InputError, match="Hartford County"):
        files.gather("09110", atlas=files.atlas(COUNTIES), tracts=files.tracts(COUNTIES))


def test_with_its_own_tracts_a_county_downloads_nothing_unless_deserts_are_current(files):
    files.gather(atlas=files.atlas(OLD), tracts=files.tracts(OLD))
    assert files.asked() == set()
    files.gather(deserts="current", acs=files.acs(NEW), tracts=files.tracts(NEW))
    assert files.asked() == {"blocks/01"}


def test_blocks_are_spared_unless_they_were_asked_for(files):
    files.server.fail("blocks", 404)
    county = files.gather(atlas=files.atlas(OLD))
    assert county.files("blocks") == []
    assert "along the streets" in county.missing[0][1]
    with pytest.raises(SourceError, match="`blocks` setting"):
        files.gather(deserts="current", acs=files.acs(NEW))


def test_downloaded_blocks_that_lack_the_county_are_spared_too(files):
    elsewhere = [((0, 0, 9, 9), {"GEOID20": "010030201001000", "POP20": 9})]
    files.server.put("blocks/01", write_areas(files.folder / "elsewhere.geojson", elsewhere))
    county = files.gather(atlas=files.atlas(OLD))
    assert county.files("blocks") == []
    assert "no block of Autauga County" in county.missing[0][1]


@pytest.mark.parametrize(
    ("columns", "remedy"),
    [
        (["DP03_0128PE"], "B25044"),
        (["DP04_0058E"], "B17001"),
        (["DP04_0058E", "DP03_0086E"], "Set median_family_income_usd"),
    ],
)
def test_an_estimate_that_the_rule_needs_is_named(files, columns, remedy):
    with pytest.raises(InputError, match=remedy):
        files.gather(deserts="current", acs=files.acs(NEW, columns))


def test_a_neighbors_roads_are_spared_with_a_notice(files):
    tracts = files.tracts([OLD[0], "01003020100", "01005020100"])
    county = files.gather(atlas=files.atlas(OLD[:1]), tracts=tracts)
    roads = [[(1900, 0), (1900, 900)]]
    write_town(files.folder, "01005", {}, roads=roads)
    files.server.put("roads/01005", files.folder / "01005/roads.geojson")
    around = fetch_neighbors(county, county.retailer_list().rows, files.server.addresses)
    assert [version.source.origin[-5:] for version in around.versions] == ["01005"]
    [(_, notice)] = around.missing
    assert "neighboring Baldwin County, AL could not be downloaded" in notice
