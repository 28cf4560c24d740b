import geopandas as gpd
import pytest
from shapely import LineString, MultiLineString, Polygon, box

from data_lake.errors import SourceError
from data_lake.readers.roads.pieces import with_speeds
from data_lake.readers.roads.tags import way_use
from foodhub_opt.network.roads import PIECE_COLUMNS

A, B, C, D = [(-74.1 + n / 1000, 40.7) for n in range(4)]
SQUARE = box(-74.1, 40.7, -74.0, 40.8)


@pytest.fixture
def save(tmp_path):
    def save(shapes, name="layer.gpkg", crs=4326, **columns):
        gpd.GeoDataFrame(columns, geometry=shapes, crs=4326).to_crs(crs).to_file(tmp_path / name)
        return tmp_path / name

    return save


def test_tracts_are_projected_repaired_and_joined(read, save):
    bow_tie = Polygon([(-75, 40), (-74.9, 40.1), (-74.9, 40), (-75, 40.1)])
    island = box(-74.3, 40.7, -74.2, 40.8)
    ids = [6001400100] * 3 + [34017000100, 34017000200]
    parsed = read("tracts", save([SQUARE, island, SQUARE, bow_tie, None], crs=3857, GEOID=ids))
    assert parsed.rows["tract_geoid"].tolist() == ["06001400100", "34017000100"]
    assert [shape.area for shape in parsed.rows.geometry] == pytest.approx([0.02, 0.005])
    assert parsed.rows.is_valid.all()
    assert parsed.rows.crs.to_epsg() == 4326
    assert parsed.rejected["reason"].tolist() == ["duplicate", "no_shape"]


@pytest.mark.parametrize(("part", "cause"), [(".prj", "CRS"), (".dbf", r"lacks its \.dbf")])
def test_a_shapefiles_missing_part_is_named(read, save, part, cause):
    path = save([SQUARE], "tracts.shp", GEOID=["34017000100"])
    assert len(read("tracts", path).rows) == 1
    path.with_suffix(part).unlink()
    with pytest.raises(SourceError, match=cause):
        read("tracts", path)


def test_the_wrong_kind_of_layer_is_named(read, save):
    with pytest.raises(SourceError, match="no lines"):
        read("roads", save([SQUARE], "a.gpkg", GEOID=["34017000100"]))
    with pytest.raises(SourceError, match="no GEOID"):
        read("tracts", save([SQUARE], "b.gpkg", name_=["x"]))
    with pytest.raises(SourceError, match="no MTFCC"):
        read("roads", save([LineString([A, B])], "c.gpkg"))
    with pytest.raises(SourceError, match="swapped"):
        read("tracts", save([box(40.7, -74.1, 40.8, -74)], "d.gpkg", GEOID=["34017000100"]))


def test_tiger_lines_become_pieces_without_duplicates(read, save):
    lines = [
        LineString([A, B, B, C]),
        MultiLineString([[C, B], [C, D]]),
        LineString([D, (-74, 41)]),
    ]
    rows = read("roads", save(lines, MTFCC=["S1400", "S1100", "S1740"])).rows
    assert rows["road_class"].tolist() == ["S1400", "S1100", "S1100", "S1740"]
    assert rows["walk"].tolist() == [True, True, False, False]
    speeds = with_speeds(rows, {"S1400": 20})
    assert speeds["forward_kmh"].tolist() == speeds["backward_kmh"].tolist() == [20, 80, 80, 0]


def test_islands_are_no_fragments_but_lines_that_do_not_meet_are(read, save):
    islands = [LineString([(-74 + n / 10, 40), (-74 + n / 10, 40.01)]) for n in range(20)]
    banks = [LineString([(-75 + n / 500, 40), (-75 + n / 500, 40.5)]) for n in range(3)]
    assert len(read("roads", save(islands + banks, MTFCC=["S1400"] * 23)).rows) == 23
    scraps = [LineString([(-74 + n / 1000, 40), (-74 + n / 1000, 40.01)]) for n in range(20)]
    with pytest.raises(SourceError, match="fragments"):
        read("roads", save(scraps, "scraps.gpkg", MTFCC=["S1400"] * 20))


def test_an_overpass_export_with_a_one_way_street_and_a_missing_node(read):
    refs = "".join(f'<nd ref="{n}"/>' for n in (3, 2, 1, 99, 4))
    tags = '<tag k="highway" v="primary"/><tag k="oneway" v="yes"/><tag k="maxspeed" v="50"/>'
    nodes = [f'<node id="{n}" lon="{x}" lat="{y}"/>' for n, (x, y) in enumerate([A, B, C, D], 1)]
    xml = f'<osm version="0.6"><way id="1">{refs}{tags}</way>{"".join(nodes[::-1])}</osm>'
    rows = read("roads", xml).rows
    assert with_speeds(rows, {})[PIECE_COLUMNS].to_numpy().tolist() == [
        [-74.1, 40.7, -74.099, 40.7, True, 0, 40],
        [-74.099, 40.7, -74.098, 40.7, True, 0, 40],
    ]
    assert with_speeds(rows, {"primary": 10})["backward_kmh"].tolist() == [10, 10]
    with pytest.raises(SourceError, match="cut off"):
        read("roads", xml[:-30])


@pytest.mark.parametrize(
    ("tags", "walk_forward_backward"),
    [
        ({"highway": "motorway"}, (False, True, False)),
        ({"highway": "motorway", "oneway": "no"}, (False, True, True)),
        ({"highway": "primary", "junction": "roundabout"}, (True, True, False)),
        ({"highway": "primary", "oneway": "-1"}, (True, False, True)),
        ({"highway": "trunk", "foot": "no"}, (False, True, True)),
        ({"highway": "trunk"}, (False, True, True)),
        ({"highway": "trunk", "foot": "yes"}, (True, True, True)),
        ({"highway": "trunk", "sidewalk": "both"}, (True, True, True)),
        ({"highway": "primary", "foot": "use_sidepath"}, (False, True, True)),
        ({"highway": "service", "service": "emergency_access"}, (True, False, False)),
        ({"highway": "service", "vehicle": "agricultural;forestry"}, (True, False, False)),
        ({"highway": "service", "access": "private;delivery"}, (True, True, True)),
        ({"highway": "service", "access": "private"}, (False, False, False)),
        ({"highway": "service", "access": "no", "motorcar": "yes"}, (False, True, True)),
        ({"highway": "service", "access": "no", "foot": "yes"}, (True, False, False)),
        ({"highway": "steps"}, (True, False, False)),
    ],
)
def test_who_may_use_a_way(tags, walk_forward_backward):
    assert way_use(tags)[1:4] == walk_forward_backward


def test_a_posted_speed_is_the_lowest_given():
    assert way_use({"highway": "primary", "maxspeed": "35 mph;25 mph"})[4] == 40.2
