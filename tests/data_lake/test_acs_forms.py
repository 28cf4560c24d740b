"""ACS tables as Census Reporter, tidycensus, the API and spreadsheets give them."""

import json

import geopandas as gpd
import pytest
from shapely import box

from data_lake.errors import SourceError
from data_lake.readers.acs import area_medians, disagreements

TRACT = "01055020100"
VALUES = {"B25044_003": 100, "B25044_010": 300, "B17001_001": 2400, "B17001_002": 840}
RIGHT = {"level": "tract", "geoid": TRACT, "households_no_vehicle": 400, "poverty_rate": 0.35}


def lines(*rows):
    return "".join(",".join(f'"{cell}"' for cell in row) + "\n" for row in rows)


def warnings(parsed):
    return " ".join(notice for notice in parsed.notices if notice.startswith("Warning"))


def assert_right(parsed):
    assert parsed.rows.to_dict("records") == [RIGHT]
    assert not warnings(parsed)
    assert parsed.rejected.empty


@pytest.mark.parametrize(
    ("estimate", "other"),
    [
        ("{t}{n}", "{t}{n}e"),
        ("{t}{n}", "{t}{n}E"),
        ("{t}{n}", "{t}{n}, Error"),
        ("{t}{n}", "{t}{n}_moe"),
        ("{t}{n}e", "{t}{n}m"),
        ("{t}_{n}E", "{t}_{n}EA"),
        ("{t}_{n}E", "{t}_{n}_pct"),
        ("estimate_{t}_{n}", "moe_{t}_{n}"),
        ("ACS22_5yr_{t}{n}", "ACS22_5yr_{t}{n}s"),
        ("{t}_{n}_est", "{t}_{n} (%)"),
        ("{t}_{n} (estimate)", "{t}_{n} (margin of error)"),
        ("{t}_{n}E - Total: in the past 12 months", "{t}_{n}M - Total"),
    ],
)
@pytest.mark.parametrize("case", [str, str.lower])
def test_a_margin_of_error_is_never_the_estimate(read, estimate, other, case):
    columns = {"GEOID": f"14000US{TRACT}"}
    for code, value in VALUES.items():
        t, n = code.split("_")
        columns |= {other.format(t=t, n=n): 7, estimate.format(t=t, n=n): value}
    assert_right(read("acs", lines(map(case, columns), columns.values())))


def test_census_reporters_shapefile(read, tmp_path):
    columns = {code.replace("_", ""): [float(value)] for code, value in VALUES.items()}
    columns |= {f"{title}e": [35.0] for title in columns} | {"geoid": [f"14000US{TRACT}"]}
    gpd.GeoDataFrame(columns, geometry=[box(0, 0, 1, 1)], crs=4326).to_file(tmp_path / "a.shp")
    assert_right(read("acs", tmp_path / "a.shp"))


@pytest.mark.parametrize(
    "place",
    [
        {"state": "01", "county": "055", "tract": "020100"},
        {"ucgid": f"1400000US{TRACT}"},
        {"Geo_FIPS": TRACT},
        {"state": 1, "county": 55, "tract": 20100},
        {"STATEFP": 1.0, "COUNTYFP": 55.0, "TRACTCE": 20100.0},
        {"state": "01", "county": "055", "tract": "201.00"},
        {"state": "Alabama", "county": "Etowah", "tract": TRACT},
        {"GEOID": TRACT, "state": "Alabama", "STATE": "AL"},
        {"FIPS": int(TRACT)},
    ],
)
def test_an_id_in_parts(read, place):
    assert_right(read("acs", lines([*VALUES, *place], [*VALUES.values(), *place.values()])))


def test_the_apis_own_answer_and_its_records(read):
    row = VALUES | {"NAME": "Tract 201, Etowah", "state": "01", "county": "055", "tract": "020100"}
    answer = json.dumps([list(row), list(row.values())]).replace("], ", "],\n")
    for text in (answer, json.dumps([row], indent=2), answer.encode("utf-16")):
        assert_right(read("acs", text))
    with pytest.raises(SourceError, match="cut off"):
        read("acs", answer[:-9])


@pytest.mark.parametrize("suffix", ["", "E"])
def test_a_row_for_each_variable(read, suffix):
    rows = [(TRACT, "Tract", code + suffix, value, 9) for code, value in VALUES.items()]
    rows += [(TRACT, "Tract", code, 5, 9) for code in ("B25044_004", "B25044_005", "B25044_003M")]
    assert_right(read("acs", lines(["GEOID", "NAME", "variable", "estimate", "moe"], *rows)))


def test_a_metro_area_is_told_from_other_places_by_its_name(read):
    rows = read(
        "acs",
        lines(
            ["GEOID", "NAME", "B19113_001E"],
            ["1", "United States", 99_000],
            ["01", "Alabama", 80_000],
            ["040C201US01", "Alabama -- Rural", 50_000],
            ["01055", "Etowah County, Alabama", 60_000],
            ["0105591234", "Gadsden CCD, Etowah County, Alabama", 61_000],
            ["35900", "ZCTA5 35900", 62_000],
            ["12060", "Atlanta-Sandy Springs, GA Metro Area", 110_000],
            ["17980", "Columbus, GA-AL Metro Area", 100_000],
        ),
        state_fips="01",
    ).rows
    assert rows["geoid"].tolist() == ["17980", "01"]
    assert area_medians(rows, "01055") == (80_000, 100_000)


def test_the_apis_state_and_metro_rows(read):
    metro = "metropolitan statistical area/micropolitan statistical area"
    for title, code, level in (("state", "01", "state"), (metro, "23460", "metro")):
        rows = read("acs", f"B19113_001E,{title}\n80000,{code}\n", state_fips="01").rows
        assert rows.to_numpy().tolist() == [[level, code, 80_000]]


def test_shares_are_not_taken_for_percentages(read):
    parsed = read("acs", f"GEOID,DP03_0128PE\n{TRACT},0.35\n01055020200,0.05\n")
    assert parsed.rows["poverty_rate"].tolist() == [0.35, 0.05]
    assert "read as shares" in warnings(parsed)
    parsed = read("acs", f"GEOID,DP03_0128PE\n{TRACT},0.4%\n01055020200,0.5%\n")
    assert parsed.rows["poverty_rate"].tolist() == [0.004, 0.005]


def test_a_stray_value_is_named_and_decides_nothing(read):
    parsed = read("acs", f"GEOID,B19113_001E\n{TRACT},72\n01055020200,50000\n01,80000\n")
    assert parsed.rows["median_family_income_usd"].dropna().tolist() == [80_000, 50_000]
    assert f"for tract {TRACT}, B19113_001 is no yearly income" in warnings(parsed)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (f"GEOID,B25044_003E,B25044_010M\n{TRACT},1,2\n", "no estimate of B25044_010"),
        (f"GEOID,B17001_002E,B08201_002E\n{TRACT},1,2\n", "no estimate of B17001_001"),
        (f"GEOID,B19013_001E,B08201_002E\n{TRACT},50000,2\n", "B19013 is of households"),
        (f"GEOID,DP04_0058PE\n{TRACT},12.5\n", "is their share"),
        (f"GEOID,B08201002e\n{TRACT},2\n", "margin of error"),
        (f"GEOID,B19113_001E\n{TRACT},50000\n23460,90000\n", '"23460" in row 3'),
        (f"GEOID,B08201_002E\n{TRACT},1\n020200,2\n", '"020200" in row 3'),
        (f"GEOID,NAME,B19113_001E\n{TRACT},T,50000\n23460,Gadsden,90000\n", '"23460" in row 3'),
        (f"GEOID,variable,estimate\n{TRACT},rent,2\n", "nothing in it is used"),
        (f"GEOID,variable,estimate\n{TRACT},no_car,2\n", '"no_car" was not used'),
        (f"GEOID,variable,estimate\n{TRACT},poverty,9\n{TRACT},B08201_002,2\n", '"poverty" was'),
        (f"GEOID,medfamincE,B08201_002E\n{TRACT},50000,2\n", '"medfamincE" was not used'),
        (f"GEOID,Poor (B17001_002E),B08201_002E\n{TRACT},9,2\n", '_002E)" was not used'),
        (f"GEOID,C17002_002E,B08201_002E\n{TRACT},9,2\n", "C17002 is not read"),
    ],
)
def test_what_could_have_mattered_and_was_not_used_is_named(read, text, warning):
    assert warning in warnings(read("acs", text, state_fips="01"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"GEOID,B19113_001E\n{TRACT},72\n", "no yearly income"),
        (f"GEOID,B19113_001E\n{TRACT},7200000\n", "no yearly income"),
        (f"GEOID,B17001_001E,B17001_002E\n{TRACT},840,2400\n", "more than its total"),
        (f"GEOID,B08201_001E,B08201_002E\n{TRACT},400,900\n", "more than its total"),
        (f"GEOID,B08201_002E\n{TRACT},72000\n", "more households than any tract"),
        (f"GEOID,DP03_0128PE\n{TRACT},0.4\n", "% sign"),
        (f"GEO_ID,B08201_002E\nGeography,Margin of Error!!Total\n{TRACT},9\n", "an estimate's"),
        (f"GEOID,variable,estimate\n{TRACT},B08201_002,1\n{TRACT},B08201_002,2\n", "row 3.*other"),
        (f"GEOID,variable,estimate\n{TRACT},x,1\n{TRACT},B08201_002,few\n", "row 3: B08201_002"),
        (f"GEOID,variable,moe\n{TRACT},B08201_002,1\n", "no estimate column"),
        (f"GEOID,B08201_002E,B08201_002\n{TRACT},1,2\n", "two columns"),
        ("B08201_002E,tract\n1,020100\n", "state or county is missing"),
        ("B08201_002E,state,county,tract,block group\n1,01,055,020100,1\n", "no row for a census"),
        ("B19113_001E,state,place\n50000,01,28696\n", "no row for a census"),
        ("B19113_001E,state,county\n50000,01,055\n", "no row for a census"),
        ("Label (Grouping),Census Tract 201!!Estimate\nTotal:,900\n", "as a ZIP"),
    ],
)
def test_a_table_that_would_mislead_is_refused(read, text, cause):
    with pytest.raises(SourceError, match=cause):
        read("acs", text, state_fips="01")


def test_tables_of_two_years_are_noticed_and_rounding_is_not(read):
    counts = read("acs", f"GEOID,B17001_001E,B17001_002E\n{TRACT},3,1\n").rows
    same, other = (read("acs", f"GEOID,DP03_0128PE\n{TRACT},{p}\n").rows for p in (33.3, 30))
    assert not disagreements([counts, same])
    assert "disagree on the poverty rate" in disagreements([counts, other])[0]


def test_a_tract_may_bear_any_name_but_a_block_groups(read):
    places = [[TRACT, "University City, Etowah, AL", 1], ["10550201001", "Block Group 1", 2]]
    rows = read("acs", lines(["GEOID", "NAME", "B08201_002E"], *places)).rows
    assert rows["geoid"].tolist() == [TRACT]
