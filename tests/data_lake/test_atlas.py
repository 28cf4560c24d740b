import pandas as pd
import pytest

from data_lake.errors import SourceError

HEADER = "CensusTract,LILATracts_1And10,TractHUNV\n"


def test_a_tract_id_keeps_its_leading_zero_however_it_was_saved(read):
    ids = ["1001020100", "1001020200.0", "1.0010203E+09", "1400000US01001020400", '="01001020500"']
    rows = read("atlas", HEADER + "".join(f"{text},1,5\n" for text in ids)).rows
    assert rows["tract_geoid"].tolist() == [f"01001020{n}00" for n in range(1, 6)]


def test_absent_flags_are_left_out_and_null_stays_null(read):
    parsed = read("atlas", HEADER + '34017000100,TRUE,"1,204"\n34017000200,NULL,NULL\nTotal,1,9\n')
    assert list(parsed.rows) == [
        "tract_geoid",
        "lila_1_and_10",
        "households_no_vehicle",
        "population",
    ]
    assert parsed.rows.iloc[0].tolist() == ["34017000100", True, 1204, pd.NA]
    assert parsed.rows.iloc[1, 1:].tolist() == [pd.NA] * 3
    assert parsed.rejected["reason"].tolist() == ["not_a_tract"]
    assert parsed.edition is None


def test_tracts_renumbered_after_2010_take_the_boundary_files_ids(read):
    rows = read("atlas", HEADER + "46113940500,1,5\n4019470400,1,5\n9001010600,1,5\n").rows
    assert rows["tract_geoid"].tolist() == ["04019005200", "09001010600", "46102940500"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("3.4017E+10,1,5\n", "row 2.*rounded"),
        ("34017,1,5\n", "not a tract's id"),
        ("34017000100,2,5\n", 'LILATracts_1And10 is "2"'),
        ("34017000100,1,-5\n", 'TractHUNV is "-5"'),
        ("34017000100,1,1.204\n", "not a whole number"),
        ("34017000100,1,5\n34017000100,0,5\n", "row 3.*other values"),
        ("34017000100,1,5\n34017000200,1", "cut off"),
    ],
)
def test_a_bad_value_is_named(read, body, cause):
    with pytest.raises(SourceError, match=cause):
        read("atlas", HEADER + body)


@pytest.mark.parametrize("title", ["Pop2010", "POP2010"])
def test_an_odd_population_is_unknown_and_refuses_nothing(read, title):
    values = [(1, '"4,100"'), (2, "-9"), (3, "12.5"), (4, "many"), (5, ""), (6, "7"), (6, "8")]
    body = "".join(f"34017000{tract}00,1,5,{people}\n" for tract, people in values)
    rows = read("atlas", f"{HEADER.strip()},{title}\n{body}").rows
    assert rows["population"].tolist() == [4100, *[pd.NA] * 4, 8]


def test_the_figures_of_a_tract_are_read_where_present(read):
    header = f"{HEADER.strip()},PovertyRate,MedianFamilyIncome,TractSNAP,TractSeniors,TractKids\n"
    rows = read("atlas", f"{header}34017000100,1,5,22.5,0,31,NULL,7\n").rows
    assert rows.iloc[0, 4:].to_dict() == {
        "poverty_rate": 0.225,
        "median_family_income_usd": None,
        "snap_households": 31,
        "seniors": None,
        "children": 7,
    }


def test_an_edition_on_2020_tracts_is_read_if_it_has_the_supermarket_flags(read):
    parsed = read("atlas", "CensusTract20,POP2020,LILATracts_1And10,TractHUNV\n9110400101,9,1,5\n")
    assert (parsed.edition, parsed.rows["population"].tolist()) == ("2020 tracts", [9])
    assert parsed.notices[0].startswith("Warning:")
