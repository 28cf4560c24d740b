"""Blocks and districts, and the census of a file. Shapes are drawn in units of about 110 m."""

import geopandas as gpd
import pandas as pd
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from data_lake.errors import SourceError
from data_lake.geography import blocks as geography
from data_lake.geography import census, districts, land, spatial

UNIT = 0.001
A, B = "01001020100", "01001020200"


def box(west, east):
    return shapely.box(west * UNIT, 0, east * UNIT, UNIT)


def layer(shapes, **columns):
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=4326)


def row_of_blocks(tracts, population, housing_units=None):
    return layer(
        [box(n, n + 1) for n in range(len(tracts))],
        block_geoid=[f"{tract}100{n}" for n, tract in enumerate(tracts)],
        tract_geoid=tracts,
        population=pd.array(population, "Int64"),
        housing_units=pd.array(housing_units or [None] * len(tracts), "Int64"),
    )


def streets(*lines, walk=True):
    ends = pd.DataFrame(lines, columns=["from_lon", "from_lat", "to_lon", "to_lat"]) * UNIT
    return ends.assign(walk=walk)


def middles(pieces):
    lon, lat = ((pieces[f"a_{axis}"] + pieces[f"b_{axis}"]) / 2 for axis in ("lon", "lat"))
    return shapely.points(lon, lat)


@pytest.fixture
def saved(tmp_path):
    def saved(rows, name="layer.gpkg"):
        rows.to_file(tmp_path / name)
        return tmp_path / name

    return saved


@pytest.mark.parametrize("name", ["blocks.shp", "blocks.gpkg", "blocks.geojson"])
def test_only_the_countys_blocks_are_read(read, saved, name):
    ids = ["010030201001000", "010010201001001", "010010201001002", "010010201001003"]
    rows = layer(
        [box(n, n + 1) for n in range(4)],
        GEOID20=ids,
        POP20=[1, 5, 0, None],
        HOUSING20=[1, 2, 0, None],
        UR20=["U", "U", "R", "R"],
    )
    parsed = read("blocks", saved(rows, name), county_fips="01001")
    assert parsed.rows.drop(columns=["geometry", "water_share"]).to_numpy().tolist() == [
        [ids[1], A, 5, 2, True],
        [ids[2], A, 0, 0, False],
    ]
    assert (parsed.edition, list(parsed.rejected["reason"])) == ("2020 blocks", ["count_unknown"])
    with pytest.raises(SourceError, match="no block of Barbour County"):
        read("blocks", saved(rows, name), county_fips="01005")


def test_blocks_without_counts_are_refused(read, saved):
    with pytest.raises(SourceError, match="no population or housing units"):
        read("blocks", saved(layer([box(0, 1)], GEOID20=[f"{A}1000"])))


@settings(max_examples=15)
@given(st.lists(st.integers(0, 90), min_size=4, max_size=4).filter(any))
def test_homes_follow_the_housing_units_and_stand_in_their_own_block(units):
    blocks = row_of_blocks([A] * 4, [9] * 4, units)
    parts = geography.block_parts(blocks, layer([box(0, 4)], tract_geoid=[A]))
    pieces = geography.home_pieces(parts, streets((0, 0, 4, 0), (1, 0, 1, 1), (2, 0, 2, 1)))
    assert pieces["is_street"].all()
    weights = [
        pieces["weight"][shapely.contains(shape, middles(pieces))].sum()
        for shape in blocks.geometry
    ]
    assert [w / sum(weights) for w in weights] == pytest.approx(
        [n / sum(units) for n in units], rel=1e-4
    )


def test_a_vacant_block_has_no_homes_and_one_with_no_walkable_street_is_tiled():
    blocks = row_of_blocks([A] * 3, [0, 5, 5], [8, 1, 3])
    parts = geography.block_parts(blocks, layer([box(0, 3)], tract_geoid=[A]))
    roads = pd.concat([streets((0, 0, 1.9, 0)), streets((2, 0, 3, 0), walk=False)])
    pieces = geography.home_pieces(parts, roads)
    assert pieces["a_lon"].min() >= UNIT
    weights = pieces.groupby("is_street")["weight"].sum()
    assert weights[False] == pytest.approx(3 * weights[True], rel=1e-4)
    assert not geography.home_pieces(parts, None)["is_street"].any()


def test_blocks_of_another_census_are_shared_by_area():
    tracts = layer([box(0, 1.25), box(1.25, 2)], tract_geoid=["01001020101", "01001020102"])
    parts = geography.block_parts(row_of_blocks([A, A], [10, 100]), tracts)
    assert parts.groupby("tract_geoid")["homes"].sum().tolist() == [35, 75]


def test_blocks_of_a_tract_carved_from_an_older_one_are_not_lost():
    parts = geography.block_parts(
        row_of_blocks([A, B], [10, 100]), layer([box(0, 2)], tract_geoid=[A])
    )
    assert parts["homes"].sum() == 110


def test_blocks_of_the_same_census_go_by_their_ids_where_a_border_is_generalized():
    tracts = layer([box(0, 1.25), box(1.25, 2)], tract_geoid=[A, B])
    parts = geography.block_parts(row_of_blocks([A, B], [10, 100]), tracts)
    assert parts["population"].tolist() == [10, 100]


@pytest.mark.parametrize(
    ("of_tract", "of_blocks", "lake_number", "land_share"),
    [
        ({}, {}, "1001", 1),
        ({"ALAND": [12_300]}, {}, "1001", 0.25),
        ({"ALAND": [3.04]}, {}, "1001", 1),  # acres
        ({}, {"ALAND20": [12_300, 0], "AWATER20": [0, 36_900]}, "1001", 0.25),
        ({}, {"ALAND20": [12_300, 12_300], "AWATER20": [0, 24_600]}, "1001", 0.5),
        ({}, {}, "0001", 0.25),
    ],
)
def test_a_tracts_lake_is_not_its_land(read, saved, of_tract, of_blocks, lake_number, land_share):
    tracts = read("tracts", saved(layer([box(0, 4)], GEOID=[A], **of_tract), "t.gpkg")).rows
    ids = [f"{A}1000", A + lake_number]
    blocks = layer([box(0, 1), box(1, 4)], GEOID20=ids, POP20=[9, 0], **of_blocks)
    parts = geography.block_parts(read("blocks", saved(blocks)).rows, tracts)
    area = spatial.tract_facts(tracts)["area_sq_miles"]
    found = land.land_sq_miles(tracts, area, parts) / area
    assert found.item() == pytest.approx(land_share, abs=0.01)


def test_a_tract_is_shared_among_districts_by_its_people_or_else_its_area():
    tracts = layer([box(0, 4)], tract_geoid=[A])
    wards = layer([box(0, 1), box(0.5, 3)], district=["a", "b"])
    parts = geography.block_parts(row_of_blocks([A] * 4, [70, 10, 0, 20]), tracts)
    assert districts.tract_shares(wards, tracts, parts)["share"].tolist() == [0.7, 0.1]
    assert districts.tract_shares(wards, tracts, None)["share"].tolist() == [0.25, 0.5]


def test_a_small_district_counts_and_a_neighbors_sliver_does_not():
    wards = layer([box(1, 2), box(999, 2000)], district=["small", "next door"])
    shares = districts.tract_shares(wards, layer([box(0, 1000)], tract_geoid=[A]), None)
    assert shares[["district", "share"]].to_numpy().tolist() == [["small", 0.001]]


def test_districts_take_the_named_column_and_join_their_parts(read, saved):
    path = saved(layer([box(0, 1), box(2, 3), box(1, 2)], WARD_NO=[1.0, 1.0, 2.0], REP=list("xyz")))
    rows = read("districts", path, name_column="Ward No").rows
    assert rows["district"].tolist() == ["1", "2"]
    points = pd.DataFrame({"lon": [0.0025, 0.0015, 0.009], "lat": 0.0005})
    assert spatial.holding_areas(points, rows, "district").fillna("").tolist() == ["1", "2", ""]
    for name_column in (None, "name"):
        with pytest.raises(SourceError, match=r"wardno, rep.*district_name"):
            read("districts", path, name_column=name_column)


def test_overlapping_districts_get_a_warning(read, saved):
    parsed = read("districts", saved(layer([box(0, 2), box(1, 3)], code=["a", "b"])))
    assert "overlap" in parsed.notices[-1]


def test_an_extra_supermarkets_id_is_never_one_of_usdas(read):
    rows = read(
        "extra_supermarkets", "id,b,lat,lon\n7,Co-op,40.7,-74.1\n", columns={"name": "b"}
    ).rows
    assert rows[["store_id", "store_name"]].to_numpy().tolist() == [["extra-7", "Co-op"]]


@pytest.mark.parametrize(
    ("table", "boundaries", "redrawn"),
    [
        ("000100 000200", "000100 000201 000202", "000200"),  # split
        ("000100 000200 000300", "000100 005000", "000200 000300"),  # merged
        ("000100", "000100 000200 000300", ""),  # a table of the deserts alone
        ("000100 000200 000300", "000100", ""),  # boundaries of one town alone
        ("000100 990000", "000100 000200 980000", ""),  # water in one, empty tracts in the other
    ],
)
def test_another_census_shows_as_tracts_in_place_of_others(table, boundaries, redrawn):
    table, boundaries, redrawn = (
        [f"01001{number}" for number in text.split()] for text in (table, boundaries, redrawn)
    )
    assert census.redrawn_tracts(table, boundaries) == redrawn


def test_connecticuts_tracts_match_under_either_code():
    regions = pd.Series(["09110400101", "09190010101", "36001400101"])
    counties = ["09003400101", "09001010101", "36001400101"]
    assert census.with_codes_of(regions, counties).tolist() == counties
    assert census.has_newer_counties(regions)
    assert not census.has_newer_counties(counties)


def test_real_files_of_one_census_agree_and_of_two_do_not(read, shared):
    def ids(kind, name):
        return read(kind, shared / "data" / name).rows["tract_geoid"]

    jersey = ids("atlas", "atlas/fara2019_NJ_full.csv")
    assert not census.redrawn_tracts(jersey, ids("tracts", "tracts/cb_2018_34_tract_500k.json"))
    assert census.redrawn_tracts(jersey, ids("tracts", "tracts/hudson_tracts_2020_derived.geojson"))


def test_a_place_that_matters_is_not_dropped_silently_for_lack_of_a_shape(read, saved):
    path = saved(layer([box(0, 1), None], GEOID=[f"{A}1000", f"{A}1001"], POP20=[4, 9]))
    assert "1 inhabited blocks have no shape" in read("blocks", path).notices[0]
    with pytest.raises(SourceError, match="a district with no area"):
        read("districts", path, name_column="GEOID")
