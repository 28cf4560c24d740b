"""The same roads, as OpenStreetMap has them and as GIS tools save them."""

import json
import shutil

import geopandas as gpd
import numpy as np
import pyogrio
import pytest
from pandas.testing import assert_frame_equal
from shapely import LineString

from data_lake.errors import SourceError
from data_lake.readers.roads.pieces import with_speeds

FORMATS = list(enumerate(["gpkg", "geojson", "shp"]))
CLASSES = ["residential", "primary", "motorway", "motorway_link", "service", "footway", "track"]
TAGS = {
    "name": ["Elm Street", "O'Hare Way"],
    "oneway": ["yes", "-1", "no"],
    "maxspeed": ["25 mph", "50"],
    "access": ["private", "destination"],
    "foot": ["yes", "no"],
    "motor_vehicle": ["no"],
    "bridge": ["yes", "viaduct", "no"],
    "tunnel": ["yes"],
}


def at(n):
    return round(-74 + n / 1000, 7), 40.7


def random_ways(seed, tags=TAGS):
    """Each is one piece of a chain."""
    rng = np.random.default_rng(seed)
    return [
        {"highway": str(rng.choice(CLASSES))}
        | {key: str(rng.choice(values)) for key, values in tags.items() if rng.random() < 0.25}
        for _ in range(30)
    ]


@pytest.fixture
def extract(tmp_path):
    def extract(ways):
        xml = "".join(
            f'<node id="{n + 1}" lon="{at(n)[0]}" lat="{at(n)[1]}"/>' for n in range(len(ways) + 1)
        )
        for n, way in enumerate(ways, 1):
            tags = "".join(f'<tag k="{key}" v="{value}"/>' for key, value in way.items())
            xml += f'<way id="{n}"><nd ref="{n}"/><nd ref="{n + 1}"/>{tags}</way>'
        (tmp_path / "roads.osm").write_text(f'<osm version="0.6">{xml}</osm>')
        return tmp_path / "roads.osm"

    return extract


@pytest.fixture
def layer(tmp_path):
    def layer(ways, name="roads.gpkg"):
        lines = [LineString([at(n), at(n + 1)]) for n in range(len(ways))]
        (tmp_path / name).parent.mkdir(exist_ok=True)
        gpd.GeoDataFrame(ways, geometry=lines, crs=4326).to_file(tmp_path / name)
        return tmp_path / name

    return layer


@pytest.fixture(autouse=True)
def _chains_may_break(monkeypatch):
    monkeypatch.setattr("data_lake.readers.roads.pieces.refuse_fragments", lambda rows: None)


@pytest.mark.parametrize(("seed", "suffix"), FORMATS)
def test_gdals_lines_are_read_as_the_original(read, extract, tmp_path, seed, suffix):
    original = extract([*random_ways(seed), {"waterway": "stream"}])
    pyogrio.read_dataframe(original, layer="lines").to_file(tmp_path / f"lines.{suffix}")
    parsed = read("roads", tmp_path / f"lines.{suffix}")
    assert_frame_equal(parsed.rows, read("roads", original).rows)
    assert parsed.notices == ()


@pytest.mark.filterwarnings("ignore:Column names longer", "ignore:Normalized")
@pytest.mark.parametrize(("seed", "suffix"), FORMATS)
def test_a_column_for_each_tag_is_read_as_the_original(read, extract, layer, seed, suffix):
    ways = random_ways(seed)
    saved = layer([dict.fromkeys(TAGS, "") | way for way in ways], f"roads.{suffix}")
    assert_frame_equal(read("roads", saved).rows, read("roads", extract(ways)).rows)


def test_geofabriks_zip_is_read_but_for_the_access_that_it_lacks(read, extract, layer, tmp_path):
    tags = {"oneway": ["yes", "-1"], "maxspeed": ["50"], "bridge": ["yes"], "tunnel": ["yes"]}
    ways = [{"oneway": "no"} | way for way in random_ways(0, tags)]
    rows = [
        {
            "fclass": way["highway"].replace("track", "track_grade2"),
            "oneway": {"no": "B", "yes": "F", "-1": "T"}[way["oneway"]],
            "maxspeed": int(way.get("maxspeed", 0)),
            **{key: "T" if key in way else "F" for key in ("bridge", "tunnel")},
        }
        for way in ways
    ]
    layer(rows, "free/gis_osm_roads_free_1.shp")
    layer([{"fclass": "rail"}], "free/gis_osm_railways_free_1.shp")
    parsed = read(
        "roads", tmp_path / shutil.make_archive(tmp_path / "all", "zip", tmp_path / "free")
    )
    assert_frame_equal(parsed.rows, read("roads", extract(ways)).rows)
    [notice] = parsed.notices
    assert notice.startswith("Warning: the layer has no access column, so private roads")


def test_osmnxs_merged_lines_take_the_strictest_of_their_parts(read, layer):
    plain = {"u": 1, "osmid": "[1, 2]", "oneway": False, "highway": "residential"}
    changes = [
        {"highway": "['tertiary', 'residential']", "name": "['Elm', \"D'Arcy\"]"},
        {"highway": "['residential', 'footway']"},
        {"oneway": True, "maxspeed": "['50', '30']"},
        {"access": "['destination', 'private']"},
        {"bridge": "yes"},
        {"bridge": "yes", "osmid": "3"},
    ]
    parsed = read("roads", layer([plain | change for change in changes]))
    pieces = with_speeds(parsed.rows, {})
    assert pieces[["walk", "forward_kmh", "backward_kmh", "can_stop"]].to_numpy().tolist() == [
        [True, 25, 25, True],
        [True, 0, 0, True],
        [True, 24, 0, True],
        [False, 0, 0, True],
        [True, 25, 25, True],
        [True, 25, 25, False],
    ]
    assert pieces["name"][0] == "D'Arcy"
    assert "merged unlike roads into 5 of the lines" in parsed.notices[-1]


def test_lost_tags_are_warned_of(read, layer):
    [bare] = read("roads", layer([{"highway": "primary"}])).notices
    assert bare.startswith("Warning:")
    assert "one-way streets are taken as two-way" in bare
    cut = [{"highway": "primary", "other_tags": '"note"=>"'.ljust(254, "x")}]
    [notice] = read("roads", layer(cut, "cut.gpkg")).notices
    assert notice.startswith("Warning: the tags of 1 of the lines were cut short")


def test_the_length_of_unknown_classes_is_reported(read, extract, layer):
    ways = [{"highway": "residential"}] * 199 + [{"highway": "raceway"}, {"highway": "residental"}]
    assert read("roads", extract(ways)).notices == (
        '277 feet of road was left out because its class is unknown: "residental".',
    )
    tiger = [{"MTFCC": code} for code in ("S1400", "S1400", "S1999", None, "S1830")]
    [notice] = read("roads", layer(tiger)).notices
    assert notice.startswith("Warning: 0.10 miles of road, 50% of the whole, was left out")
    with pytest.raises(SourceError, match='unknown: "Local"'):
        read("roads", layer([{"highway": "Local"}], "local.gpkg"))


def test_where_a_van_may_stop_and_what_the_street_is_called(read, extract, layer):
    tiger = {
        ("S1400", "Bridge St"): True,
        ("S1400", "Tunlaw Rd NW"): True,
        ("S1400", "Key Brg NW"): False,
        ("S1200", "12th Street Tunl"): False,
        ("S1100", "I- 95"): False,
        ("S1630", "Exit 4"): False,
    }
    rows = read("roads", layer([{"MTFCC": code, "FULLNAME": name} for code, name in tiger])).rows
    assert rows.set_index(["road_class", "name"])["can_stop"].to_dict() == tiger
    changes = [{"name": "Elm"}, {"bridge": "no"}, {"bridge": "viaduct"}, {"tunnel": "yes"}]
    changes += [{"motorroad": "yes"}, {"highway": "motorway"}, {"highway": "primary_link"}]
    rows = read("roads", extract([{"highway": "trunk"} | change for change in changes])).rows
    assert rows["can_stop"].tolist() == [True] * 2 + [False] * 5
    assert rows["name"].dropna().tolist() == ["Elm"]


def test_a_class_speed_stands_and_only_a_posted_limit_is_reduced(read, extract):
    rows = read("roads", extract([{"highway": "primary"}, {"highway": "primary", "maxspeed": 100}]))
    assert with_speeds(rows.rows, {})["forward_kmh"].tolist() == [65, 80]


def test_a_cruising_speed_is_the_users_then_the_limit_then_the_default(read, extract):
    kinds = ["residential", "service", "motorway_link", "motorway", "footway"]
    ways = [{"highway": "primary", "maxspeed": 100}, *({"highway": kind} for kind in kinds)]
    rows = read("roads", extract(ways)).rows
    pieces = with_speeds(rows, {})
    assert pieces["cruise_kmh"].tolist() == [100, 40, 15, 45, 90, 0]
    assert pieces["role"].tolist() == ["street", "street", "minor", "ramp", "motorway", "minor"]
    pieces = with_speeds(rows, {"primary": 33, "residential": 11})[:2]
    assert pieces["cruise_kmh"].tolist() == pieces["forward_kmh"].tolist() == [33, 11]


def test_osmnxs_edges_saved_as_json_keep_their_lists_readable(read, tmp_path):
    def edge(lon, highway, is_reversed):
        line = {"type": "LineString", "coordinates": [[lon, 40.7], [lon + 0.25, 40.7]]}
        tags = {"highway": highway, "reversed": is_reversed}
        return {"type": "Feature", "properties": tags, "geometry": line}

    edges = [edge(-74, "tertiary", False), edge(-73.75, ["tertiary", "residential"], [False, True])]
    path = tmp_path / "edges.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": edges}))
    assert read("roads", path).rows["road_class"].tolist() == ["tertiary", "residential"]
