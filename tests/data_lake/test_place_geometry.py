import geopandas as gpd
import pandas as pd
import pytest
from shapely import GeometryCollection, LineString, MultiPolygon, Point, box

from data_lake.errors import SourceError

SPOT = Point(-86.52, 32.5)
LOT = box(-86.521, 32.499, -86.519, 32.501)


def table(**columns):
    return pd.DataFrame(columns).to_csv(index=False)


def points(parsed):
    return parsed.rows[["lon", "lat"]].round(5).to_numpy().tolist()


@pytest.mark.parametrize(
    "cell",
    [
        "(32.5, -86.52)",
        "32.5,-86.52",
        "32.5 -86.52",
        "-86.52,32.5,0",
        "[-86.52, 32.5]",
        "c(-86.52, 32.5)",
        "32,5; -86,52",
        "(32.5\u00b0, \u221286.52\u00b0)",
        "32\u00b030'00\"N 86\u00b031'12\"W",
        "N 32.5 W 86.52",
        "150 Main St (rear)\nExample, AL 35901\n(32.5, -86.52)",
        "POINT (-86.52 32.5)",
        "SRID=4326;POINT Z(-86.52 32.5 10)",
        SPOT.wkb_hex,
        LOT.wkt,
        "{'type': 'Point', 'coordinates': [-86.52, 32.5]}",
        '{"longitude": "-86.52", "latitude": "32.5", "needs_recoding": false}',
    ],
)
def test_a_point_in_one_cell(read, cell):
    parsed = read("sites", table(Library=["Oak", "Elm"], Location=[cell, None]))
    assert points(parsed) == [[-86.52, 32.5]]
    assert parsed.rows["store_name"].tolist() == ["Oak"]
    assert parsed.rejected["record"].tolist() == ["Elm"]
    assert "(Location)" in parsed.notices[0]


@pytest.mark.parametrize("kind", ["depots", "orders", "retailers", "extra_supermarkets"])
@pytest.mark.parametrize("title", ["the_geom", "Lat/Long", "Location 1"])
def test_every_list_of_places_takes_one_under_any_header(read, kind, title):
    text = table(id=["1"], name=["Oak"], fee=["1.50, 2.50"], **{title: [SPOT.wkt]})
    assert points(read(kind, text)) == [[-86.52, 32.5]]


def test_a_cell_of_degrees_beats_columns_of_feet_but_not_of_degrees(read):
    assert points(read("sites", table(name=["Oak"], x=[5e5], y=[7e5], wkt=[SPOT.wkt]))) == [
        [-86.52, 32.5]
    ]
    assert points(read("sites", table(name=["Oak"], x=[-86], y=[32], wkt=[SPOT.wkt]))) == [
        [-86, 32]
    ]


def test_two_columns_of_points_must_agree_or_be_told_apart(read):
    text = table(name=["Oak"], office=["33.5, -86.8"], door=["32.5, -86.52"], wkt=[SPOT.wkt])
    with pytest.raises(SourceError, match=r'"office" and "door".*row 2'):
        read("sites", text)
    assert points(read("sites", text, columns={"ignore": ["office"]})) == [[-86.52, 32.5]]


@pytest.mark.parametrize(
    ("cell", "cause"), [("POINT (512000 730000)", "not degrees"), ("32.5, 86.52", "minus sign")]
)
def test_a_cell_that_is_no_place_in_the_us_is_named(read, cell, cause):
    with pytest.raises(SourceError, match=f"row 2.*{cause}"):
        read("sites", table(name=["Oak"], geom=[cell]))


def test_a_detailed_outline_fits_in_a_cell(read):
    text = table(name=["Oak"], the_geom=[SPOT.buffer(0.001, quad_segs=2000).wkt])
    assert points(read("sites", text)) == [[-86.52, 32.5]]


def test_a_place_of_any_shape_gets_a_point_on_it(read, tmp_path):
    horseshoe = LOT.difference(box(-86.5205, 32.4995, -86.5195, 32.502))
    shapes = [
        horseshoe,
        MultiPolygon([LOT, box(-86.6, 32.6, -86.5999, 32.6001)]),
        LineString([(-86.53, 32.5), (-86.52, 32.51), (-86.51, 32.5)]),
        GeometryCollection([SPOT]),
    ]
    layer = gpd.GeoDataFrame({"name": list("abcde")}, geometry=[*shapes, None], crs=4326)
    layer.assign(X=5e5, Y=7e5).to_crs(3857).to_file(tmp_path / "housing.gpkg")
    parsed = read("sites", tmp_path / "housing.gpkg")
    rows = parsed.rows.sort_values("store_name")
    for shape, lon, lat in zip(shapes, rows["lon"], rows["lat"], strict=True):
        assert shape.distance(Point(lon, lat)) < 1e-6
    assert parsed.rejected["record"].tolist() == ["e"]
    assert any("drawn as an area" in notice for notice in parsed.notices)


def test_a_layer_of_points_is_preferred_to_the_areas_beside_it(read, tmp_path):
    for name, shape in {"city": box(-87, 32, -86, 34), "library": SPOT}.items():
        layer = gpd.GeoDataFrame({"name": [name]}, geometry=[shape], crs=4326)
        layer.to_file(tmp_path / "map.gpkg", layer=name)
    assert read("sites", tmp_path / "map.gpkg").rows["store_name"].tolist() == ["library"]


def test_a_layers_shapes_fill_in_its_blank_coordinates(read):
    columns = {"name": ["a", "b", "c"], "LAT": [32.4, None, 0], "LON": [-86.4, None, 0]}
    parsed = read("sites", gpd.GeoDataFrame(columns, geometry=[SPOT] * 3, crs=4326).to_json())
    assert sorted(points(parsed)) == [[-86.52, 32.5], [-86.52, 32.5], [-86.4, 32.4]]
