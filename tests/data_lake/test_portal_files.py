"""Map files as portals publish them, and districts whose names repeat."""

import io
import json
import zipfile

import geopandas as gpd
import pytest
from shapely import Point, box

from data_lake.errors import SourceError
from data_lake.fetch import SourceStore
from data_lake.store.sources import Source

WEST, EAST = box(-86.53, 32.49, -86.5, 32.5), box(-86.5, 32.49, -86.47, 32.5)
WARDS = gpd.GeoDataFrame(
    {"name": ["Peña", "West"], "GEOID": ["01055020100", "01055020200"]},
    geometry=[EAST, WEST],
    crs=4326,
)
SBN = bytes.fromhex("0000270afffffe70") + bytes(124)


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def written(folder, name, layer=WARDS, **options):
    (folder / "out").mkdir()
    layer.to_file(folder / "out" / name, **options)
    files = (path for path in (folder / "out").rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def ring(shape):
    return [list(point) for point in shape.exterior.coords]


def placemark(shape, name, more=""):
    corners = " ".join(f"{x},{y},0" for x, y in ring(shape))
    return (
        f"<Placemark><name>{name}</name>{more}<MultiGeometry><Point><coordinates>-86.5,32.495"
        "</coordinates></Point><Polygon><outerBoundaryIs><LinearRing><coordinates>"
        f"{corners}</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry>"
        "</Placemark>"
    )


def kml(*parts):
    body = "".join(parts)
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{body}</Document></kml>'


def arcgis_zip(folder):
    files = written(folder, "wards.shp", WARDS.to_crs(2240))
    files["out/WARDS.DBF"] = files.pop("out/wards.dbf")
    extras = {"wards.sbn": SBN, "wards.sbx": SBN, "wards.fbn": SBN, "wards.shp.xml": "<?xml ?><a/>"}
    extras["wards.lyrx"] = '{"type": "CIMLayerDocument", "symbol": {"geometry": {"x": 0, "y": 0}}}'
    extras["wards.kml"] = kml(placemark(WEST, "West"))
    return zipped(files | extras | {"metadata.json": '{"release": "2024"}', "README.txt": "Wards"})


def esri_json(_):
    features = [
        {"attributes": {"name": name, "GEOID": geoid}, "geometry": {"rings": [ring(shape)[::-1]]}}
        for name, geoid, shape in WARDS.to_numpy()
    ]
    fields = [{"name": name, "type": "esriFieldTypeString"} for name in ("name", "GEOID")]
    about = {"geometryType": "esriGeometryPolygon", "spatialReference": {"wkid": 4326}}
    return json.dumps(about | {"fields": fields, "features": features})


def topojson(_):
    shapes = [
        {"type": "Polygon", "arcs": [[n]], "properties": {"name": name, "GEOID": geoid}}
        for n, (name, geoid, _) in enumerate(WARDS.to_numpy())
    ]
    objects = {"wards": {"type": "GeometryCollection", "geometries": shapes}}
    return json.dumps({"type": "Topology", "objects": objects, "arcs": [ring(EAST), ring(WEST)]})


def kml_in_folders(_):
    data = '<ExtendedData><Data name="{}"><value>{}</value></Data>{}</ExtendedData>'
    return kml(
        *(
            f"<Folder><name>{geoid}</name>"
            + placemark(
                shape,
                "",
                data.format("GEOID", geoid, f'<Data name="NAME"><value>{name}</value></Data>'),
            )
            + "</Folder>"
            for name, geoid, shape in WARDS.to_numpy()
        )
    )


FORMS = {
    "ArcGIS zip": arcgis_zip,
    "zip in a zip": lambda folder: zipped({"wards.zip": arcgis_zip(folder), "readme.txt": "Hi"}),
    "geodatabase": lambda folder: zipped(written(folder, "wards.gdb", driver="OpenFileGDB")),
    "FlatGeobuf": lambda folder: written(folder, "wards.fgb")["out/wards.fgb"],
    "KML": kml_in_folders,
    "KMZ": lambda folder: zipped({"doc.kml": kml_in_folders(folder), "files/pin.png": b"\x89PNG"}),
    "Esri JSON": esri_json,
    "TopoJSON": topojson,
    "CSV": lambda _: WARDS.to_wkt().rename(columns={"geometry": "the_geom"}).to_csv(index=False),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_areas(read, tmp_path, form):
    content = FORMS[form](tmp_path)
    districts, tracts = read("districts", content), read("tracts", content)
    assert districts.rows["district"].tolist() == ["Peña", "West"]
    assert len(districts.notices) == 1
    assert tracts.rows["tract_geoid"].tolist() == WARDS["GEOID"].tolist()
    for rows in (districts.rows, tracts.rows):
        assert set(rows.geom_type) <= {"Polygon", "MultiPolygon"}
        assert rows.bounds.to_numpy() == pytest.approx(WARDS.bounds.to_numpy(), abs=1e-5)
    sites = read("sites", content).rows.sort_values("store_name")
    assert sites["lon"].tolist() == pytest.approx([-86.485, -86.515], abs=1e-3)


def test_a_file_kept_before_its_format_was_known_is_read(read, lake, tmp_path):
    (tmp_path / "w.kml").write_text(kml(placemark(WEST, "West")))
    kept = SourceStore(lake).fetch(Source("districts", str(tmp_path / "w.kml"))).path
    kept.rename(kept.with_suffix(".html"))
    assert len(read("districts", tmp_path / "w.kml").rows) == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (WARDS.to_json()[:-1] + ', "properties": {"exceededTransferLimit": true}}', "first rows"),
        (f'name,the_geom\nWest,"{WEST.wkt[:-9]}"\n', "row 2.*not a whole shape"),
        (f'name,the_geom\nWest,"{WEST.wkt}"\nEast,\n', 'row 3: name is "East", a district with no'),
        ("name,people\nWest,9\n", "no column of shapes"),
        (zipped({"a.tab": "!table", "a.map": b"\1\2"}), "but a.tab, a.map.*GeoPackage"),
        (kml(placemark(WEST, "West"))[:-30], "cut off"),
        (kml(), "no polygons"),
        (WARDS.to_json().replace('"type": "Feature", ', "", 1), "feature 1 lacks"),
    ],
    ids=range(8),
)
def test_a_file_that_cannot_give_every_district_says_why(read, content, cause):
    with pytest.raises(SourceError, match=cause):
        read("districts", content)


def wards(*west_edges, **columns):
    shapes = [box(-86 + x / 100, 32, -86 + (x + 1) / 100, 32.01) for x in west_edges]
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=4326).to_json()


def test_two_towns_wards_of_one_number_stay_apart(read):
    layer = wards(0, 1, 2, 3, MUNICIPALITY=["Ash", "Ash", "Oak", "Oak"], WARD=[1, 2, 1, 2])
    for asked in (None, ("Municipality", "WARD")):
        rows = read("districts", layer, name_column=asked).rows
        assert rows["district"].tolist() == ["Ash 1", "Ash 2", "Oak 1", "Oak 2"]
    joined = read("districts", layer, name_column="WARD")
    assert len(joined.rows) == 2
    assert joined.notices[0].startswith("Warning")
    assert '"1", "2". They differ in "municipality"' in joined.notices[0]
    with pytest.raises(SourceError, match='no column "TOWN"'):
        read("districts", layer, name_column=("TOWN", "WARD"))


def test_a_ward_with_no_shape_is_not_hidden_by_another_towns(read):
    layer = json.loads(wards(0, 1, 2, 3, TOWN=["Ash", "Ash", "Oak", "Oak"], WARD=[1, 2, 1, 2]))
    layer["features"][0]["geometry"] = None
    with pytest.raises(SourceError, match='"Ash 1", a district with no area'):
        read("districts", json.dumps(layer))


def test_a_district_across_a_town_line_stays_whole(read):
    parsed = read("districts", wards(0, 1, 2, CITY=["Ash", "Oak", "Oak"], DISTRICT=[1, 1, 2]))
    assert parsed.rows["district"].tolist() == ["1", "2"]
    assert 'joined into one district: "1"' in parsed.notices[-1]


def test_a_districts_islands_are_named_without_a_warning(read):
    parsed = read("districts", wards(0, 2, name=["Bay"] * 2, OBJECTID=[1, 2], Shape_Area=[3, 4]))
    assert parsed.notices[-1] == 'Rows that share a name were joined into one district: "Bay".'


def test_wards_of_two_planning_areas_are_joined_only_with_a_warning(read):
    parsed = read("districts", wards(0, 2, WARD=[1, 1], PLAN_AREA=["North", "South"]))
    assert parsed.notices[1].startswith("Warning") and '"planarea"' in parsed.notices[1]


def test_a_district_under_another_and_a_pin_are_named(read):
    shapes = [WEST, box(-86.52, 32.495, -86.5199, 32.4951), Point(-86.51, 32.495)]
    layer = gpd.GeoDataFrame({"name": ["City", "Plaza", "Hall"]}, geometry=shapes, crs=4326)
    _, pin, overlap = read("districts", layer.to_json()).notices
    assert pin.endswith('no districts: "Hall".')
    assert overlap.endswith('their area: "Plaza".')
