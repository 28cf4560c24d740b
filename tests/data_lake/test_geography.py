import geopandas as gpd
import pandas as pd
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod

from data_lake.geography import spatial

EARTH = Geod(ellps="WGS84")


def tracts(**polygons):
    return gpd.GeoDataFrame(
        {"tract_geoid": list(polygons)}, geometry=list(polygons.values()), crs=4326
    )


@given(st.floats(-160, -66), st.floats(18, 70), st.floats(1, 1990))
def test_meters_to_a_tract_are_true_anywhere_in_the_us(west, south, meters):
    shapes = tracts(a=shapely.box(west, south, west + 0.05, south + 0.05))
    lon, lat, _ = EARTH.fwd(west, south + 0.025, 270, meters)
    points = pd.DataFrame({"lon": [lon, west - 1], "lat": [lat, south]})
    assert spatial.tract_distances(points, shapes, 2000)["distance_m"].tolist() == [
        pytest.approx(meters, abs=0.5)
    ]
    near, far = spatial.county_distances(points, shapes, 2000)
    assert near == pytest.approx(meters, abs=0.5)
    assert pd.isna(far)


def test_a_point_on_a_border_has_one_tract_whatever_their_order():
    shapes = tracts(b=shapely.box(1, 0, 2, 1), a=shapely.box(0, 0, 1, 1))
    points = pd.DataFrame({"lon": [1, 1.5, 3], "lat": 0.5}, index=[7, 8, 9])
    assert spatial.holding_tracts(points, shapes).fillna("").tolist() == ["a", "b", ""]


def test_streets_are_cut_at_the_border_and_a_tract_without_any_gets_its_shape():
    ring = shapely.box(0.02, 0, 0.03, 0.01) - shapely.box(0.022, 0.002, 0.028, 0.008)
    shapes = tracts(town=shapely.box(0, 0, 0.01, 0.01), ring=ring)
    roads = pd.DataFrame(
        [(-0.01, 0.005, 0.015, 0.005, True), (0, 0.001, 0.03, 0.001, False)],
        columns=["from_lon", "from_lat", "to_lon", "to_lat", "walk"],
    )
    pieces = (
        spatial.tract_pieces(shapes, roads).groupby(["tract_geoid", "is_street"])["weight"].sum()
    )
    assert pieces.to_dict() == {
        ("town", True): pytest.approx(EARTH.inv(0, 0.005, 0.01, 0.005)[2] * 100, abs=1),
        ("ring", False): pytest.approx(abs(EARTH.geometry_area_perimeter(ring)[0]), rel=0.02),
    }
