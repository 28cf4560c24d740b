"""Agencies list a site once for each opening day, or once for each program."""

from itertools import permutations

import pytest
from pandas.testing import assert_frame_equal

from data_lake.errors import SourceError

OAK = "Oak Pantry,40.7,-74.1"


@pytest.mark.parametrize("kind", ["sites", "depots"])
@pytest.mark.parametrize("again", [OAK, "Oak pantry.,40.70003,-74.1"])
def test_a_place_listed_twice_is_the_place_listed_once(read, kind, again):
    once = f"name,lat,lon,Time\n{OAK},Mon 9-11\n"
    twice = read(kind, f"{once}{again},Thu 1-3\n")
    pooled = once.replace("Mon 9-11", "Mon 9-11; Thu 1-3")
    assert_frame_equal(twice.rows, read(kind, pooled).rows)
    assert twice.rejected[["row_number", "reason"]].to_numpy().tolist() == [[3, "duplicate"]]


def test_repeats_pool_their_address_and_smallest_capacity_in_any_order(read):
    for rows in permutations([f"{OAK},,30\n", f"{OAK},25 Main St,\n", f"{OAK},,20\n"]):
        parsed = read("sites", "name,lat,lon,address,capacity\n" + "".join(rows))
        assert parsed.rows[["address", "hub_capacity"]].to_numpy().tolist() == [["25 Main St", 20]]
        assert "another capacity" in parsed.notices[-1]


def test_the_users_own_ids_decide(read):
    header = "id,name,lat,lon\n"
    assert read("sites", f"{header},{OAK}\n1,{OAK}\n1,{OAK}\n").rows["store_id"].tolist() == [
        "site-1"
    ]
    apart = read("sites", f"{header}1,{OAK}\n2,{OAK}\n")
    assert len(apart.rows) == 2
    assert apart.notices[-1].startswith("Warning: rows 2 and 3 have one name and place")
    with pytest.raises(SourceError, match='duplicate id: "1"'):
        read("sites", f"{header}1,{OAK}\n1,Oak Pantry,40.8,-74.1\n")


def test_other_names_at_one_point_and_one_name_at_other_points_stay_apart(read):
    text = f"name,lat,lon\n{OAK}\nOak Pantry,40.701,-74.1\n食品站,40.7,-74.1\n图书馆,40.7,-74.1\n"
    assert len(read("sites", text).rows) == 4
