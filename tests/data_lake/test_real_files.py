"""Every real file is read, or refused with its true cause."""

import pytest

from data_lake.errors import SourceError
from data_lake.geography.counties import county_fips

READ = {  # rows kept, rows left out, edition
    "atlas/fara2015_FL_derived.csv": (4214, 0, None),
    "atlas/fara2015_MD_DC_full.csv": (1578, 0, "2015"),
    "atlas/fara2015_TravisTX_full.csv": (218, 0, "2015"),
    "atlas/fara2019_CA_derived.csv": (8024, 0, "2019"),
    "atlas/fara2019_NC_derived.csv": (2175, 0, "2019"),
    "atlas/fara2019_NJ_full.csv": (2002, 0, "2019"),
    "atlas/fara2019_PA_derived.csv": (3210, 0, "2019"),
    "atlas/fara2019_with_NULL_3rows.csv": (3, 0, "2019"),
    "retailers/DC_2025.geojson": (415, 1, "hub v2"),
    "retailers/DC_border_counties_2025.geojson": (1705, 0, "hub v2"),
    "retailers/chains_FL_NC_NJ_derived.csv": (9912, 2, None),
    "retailers/historical_HI_2004_2024.csv": (895, 1746, "historical"),
    "retailers/hub_v1_AlleghenyPA.csv": (926, 3, "hub v1"),
    "retailers/hub_v2_LosAngelesCA.csv": (8126, 6, "hub v2"),
    "retailers/old_layout_CA_2015.csv": (25072, 17, "per-state"),
    "retailers/old_layout_GA.csv": (10185, 9, "per-state"),
    "retailers/old_layout_PA.xlsx": (10096, 5, "per-state"),
    "tracts/Philadelphia_tracts_2010.geojson": (384, 0, "2010 tracts"),
    "tracts/cb_2018_06_tract_500k.zip": (8041, 0, None),
    "tracts/cb_2018_11_tract_500k.json": (179, 0, None),
    "tracts/cb_2018_34_tract_500k.json": (2006, 0, None),
    "tracts/cb_2018_37_tract_500k.geojson.zip": (2192, 0, None),
    "tracts/gz_2010_12_140_00_500k": (4212, 0, None),
    "tracts/hudson_tracts_2020_derived.geojson": (183, 0, None),
    "roads/davis_ca.osm": (11005, 0, "OpenStreetMap"),
    "roads/hudson_roads_derived.gpkg": (18373, 0, "TIGER roads"),
    "roads/tl_2016_42101_roads": (75463, 0, "TIGER roads"),
    "roads/tl_2018_11001_roads.zip": (92380, 0, "TIGER roads"),
    "roads/tl_2020_37143_edges.zip": (13285, 0, "TIGER edges"),
    "roads/yuba_county_ca.osm.pbf": (117339, 0, "OpenStreetMap"),
}
REFUSED = {
    "atlas/fara2015_VariableLookup.csv": "no TractHUNV column",
    "atlas/fara2015_national_LILATracts_1And10.csv": "no TractHUNV column",
    "atlas/fara2019_ReadMe.csv": "no CensusTract or TractHUNV column",
    "atlas/fara2019_VariableLookup.csv": "no TractHUNV column",
    "atlas/sram2025_general_3rows.csv": "2025 edition",
    "atlas/sram2025_straightline_3rows.csv": "2025 edition",
    "roads/tl_2019_12113_addrfeat.zip": "in fragments",
}
# Deserts and customers as ../shared/counties/README.md gives them.
COUNTIES = {
    "atlas/fara2015_MD_DC_full.csv": ("11001", "lila_half_and_10", 52, 7262),
    "atlas/fara2019_NJ_full.csv": ("34017", "lila_half_and_10", 13, 1504),
    "atlas/fara2015_FL_derived.csv": ("12057", "lila_1_and_10", 43, 1765),
    "atlas/fara2019_CA_derived.csv": ("06115", "lila_half_and_10", 6, 394),
}


@pytest.mark.parametrize("name", READ)
def test_it_is_read(shared, read, name):
    kind = name.partition("/")[0]
    parsed = read(kind, shared / "data" / name)
    rows = parsed.rows
    assert (len(rows), len(parsed.rejected), parsed.edition) == READ[name]
    if name in COUNTIES:
        fips, flag, deserts, customers = COUNTIES[name]
        households = rows["households_no_vehicle"][
            rows[flag] & (rows["tract_geoid"].str[:5] == fips)
        ]
        assert (len(households), round(0.3 * households.sum())) == (deserts, customers)
    if kind == "retailers":
        assert rows["store_id"].is_unique
        counties = rows[["state", "county_name"]].dropna().drop_duplicates().to_numpy().tolist()
        unknown = [county for county in counties if county_fips(*county) is None]
        assert unknown == ([["PA", "†"]] if name.endswith("PA.xlsx") else [])


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused(shared, read, name):
    with pytest.raises(SourceError, match=f"{name}: .*{REFUSED[name]}"):
        read(name.partition("/")[0], shared / "data" / name)


def test_no_file_is_overlooked(shared):
    kinds = ("atlas", "retailers", "tracts", "roads")
    names = {f"{kind}/{path.name}" for kind in kinds for path in (shared / "data" / kind).iterdir()}
    assert names == READ.keys() | REFUSED.keys()
