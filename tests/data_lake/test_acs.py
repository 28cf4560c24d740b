import io
import zipfile

import pandas as pd
import pytest

from data_lake.errors import SourceError
from data_lake.readers.acs import area_medians, combine

TRACT = "1400000US01001020100"


def figures(parsed, column):
    return [None if pd.isna(value) else value for value in parsed.rows[column]]


def test_the_three_layouts_give_the_same_figures(read):
    summary = (
        "GEO_ID|B25044_E003|B25044_M003|B25044_E010|B17001_E001|B17001_E002|B19113_E001\n"
        f"{TRACT}|30|-555555555|1200|2000|400|250001\n1500000US010010201001|1|1|1|1|1|1\n"
    )
    download = (
        "GEO_ID,NAME,B08201_002E,B08201_002M,S1701_C03_001E,B19113_001E,\n"
        "Geography,Geographic Area Name,Estimate!!No vehicle,Margin,Percent,Median,\n"
        f'{TRACT},Tract 201,1230,***,20.0,"250,000+",\n'
    )
    profile = (
        'GEOID,DP04_0058E,DP03_0128E,DP03_0128P,DP03_0086E\n1001020100,"1,230",(X),20,250001\n'
    )
    for text in (summary, download, profile):
        assert read("acs", text).rows.to_dict("records") == [
            {
                "level": "tract",
                "geoid": "01001020100",
                "households_no_vehicle": 1230,
                "median_family_income_usd": 250001,
                "poverty_rate": 0.2,
            }
        ]


@pytest.mark.parametrize(
    "sign",
    ["", "-", "N", "(X)", "**", "null", "-666666666", "-999999999.0", "-6.67E+08", "-888,888,888"],
)
def test_a_missing_estimate_is_never_a_zero(read, sign):
    header = "GEOID;B25044_003E;B25044_010E;DP03_0128PE;B19113_001E"
    parsed = read("acs", f"{header}\n01001020100;{sign};7;{sign};{sign}\n01001020200;0;0;0;0\n")
    assert figures(parsed, "households_no_vehicle") == [None, 0]
    assert figures(parsed, "poverty_rate") == [None, 0]
    assert figures(parsed, "median_family_income_usd") == [None, None]


def test_a_tract_with_nobody_counted_has_no_poverty_rate(read):
    parsed = read("acs", f"GEO_ID|B17001_E001|B17001_E002\n{TRACT}|0|0\n")
    assert figures(parsed, "poverty_rate") == [None]


@pytest.mark.parametrize("separator", "|,")
def test_only_the_states_places_are_read(read, separator):
    places = [TRACT, "1400000US02001020100", "0400000US01", "0400000US02", "0100000US"]
    places += ["0500000US01001", "310M700US33860", "313M700US3386001001", "313M700US1126002020"]
    text = "GEO_ID|B19113_E001\n" + "".join(f"{place}|5000\n" for place in places)
    rows = read("acs", text.replace("|", separator), state_fips="01").rows
    assert dict(zip(rows["level"], rows["geoid"], strict=True)) == {
        "county_in_metro": "3386001001",
        "metro": "33860",
        "state": "01",
        "tract": "01001020100",
    }
    assert len(rows) == 4


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"GEO_ID|B08201_E002\n1400000US02001020100|1\n{TRACT}|-5\n", 'row 3: B08201_E002 is "-5"'),
        (f"GEO_ID,B19113_001E\n{TRACT},666666666-\n", "not a whole number"),
        (f"GEO_ID,B08201_002E\n{TRACT},1\nTract 202,2\n", "not a census id"),
        (f"GEO_ID,DP03_0128PE\n{TRACT},120\n", "not a percentage"),
        (f"GEO_ID,B08201_002E\n{TRACT},1\n{TRACT},2\n", "other values"),
        ("GEO_ID,B08201_002E\n1500000US010010201001,1\n", "no row for a census tract"),
        ("GEOID,B08201_002E\n1.00102E+09,1\n", "rounded"),
        (f"GEO_ID|B08201_E002|B08201_M002\n{TRACT}|1|1\n1400000US5600", "cut off"),
        (f"GEO_ID,DP04_0058E\nGeography,1 vehicle available\n{TRACT},9\n", "no vehicle"),
    ],
)
def test_a_bad_table_is_named(read, text, cause):
    with pytest.raises(SourceError, match=cause):
        read("acs", text, state_fips="01")


def test_a_zip_of_several_tables_is_read_without_their_notes(read):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("B08201-Data.csv", f"GEO_ID,B08201_002E\n{TRACT},4\n")
        archive.writestr("B08201-Column-Metadata.csv", "Column Name,Label\nGEO_ID,Geography\n")
        archive.writestr("B22003-Data.csv", f"GEO_ID,B22003_002E\n{TRACT},6\n")
    assert read("acs", packed.getvalue()).rows.iloc[0, 2:].tolist() == [4, 6]


def test_the_first_file_with_an_estimate_gives_it(read):
    first = read("acs", "GEOID,B08201_002E\n01001020100,4\n01001020200,N\n").rows
    second = read("acs", "GEOID,DP04_0058E\n01001020100,5\n01001020200,6\n").rows
    assert combine([first, second])["households_no_vehicle"].tolist() == [4, 6]


def test_the_real_downloads_and_profiles(read, shared):
    tables = {path.name: read("acs", path) for path in (shared / "data/acs").iterdir()}
    assert "nothing in it is used" in tables["DC_DP02_social_2018-2022.csv"].notices[0]
    assert tables["DC_ACSST5Y2021.S1701.zip"].rows["poverty_rate"].between(0, 1).sum() > 200
    assert tables["ACSDT5Y2024.B08201_sample.zip"].rows["households_no_vehicle"].sum() > 0
    rows = combine([table.rows for name, table in tables.items() if "_DP0" in name])
    totals = rows[["population", "households_no_vehicle", "children", "seniors"]].sum()
    assert totals.tolist() == [670_587, 115_456, 124_056, 84_451]
    assert rows["median_family_income_usd"].min() > 0


def medians_of(*places):
    return pd.DataFrame(places, columns=["level", "geoid", "median_family_income_usd"])


def test_a_connecticut_county_gets_the_metro_area_of_its_tracts_planning_region():
    rows = medians_of(
        ("tract", "09190010101", 1),
        ("county_in_metro", "1486009190", None),
        ("county_in_metro", "2554009110", None),
        ("metro", "14860", 140_000),
        ("metro", "25540", 110_000),
    )
    assert area_medians(rows, "09001", ["09001010101"]) == (None, 140_000)


def test_a_lone_metro_area_is_not_taken_for_every_county_of_a_state():
    rows = medians_of(("state", "01", 80_000), ("metro", "33860", 90_000))
    assert area_medians(rows, "01001") == (80_000, 90_000)
    assert area_medians(rows, "01001", of_state=True) == (80_000, None)
