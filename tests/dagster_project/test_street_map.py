import pandas as pd
import polyline

from dagster_project.inputs.street_map import drawn_pieces, named_streets


def pieces(*rows):
    """Each runs east along the equator, in thousandths of a degree."""
    return pd.DataFrame(
        [(name, a / 1000, 0, b / 1000, 0, is_major) for name, a, b, is_major in rows],
        columns=["name", "from_lon", "from_lat", "to_lon", "to_lat", "is_major"],
    )


def test_a_street_is_one_line_until_it_breaks():
    streets = named_streets(
        pieces(
            ("Oak", 2, 4, False),
            ("Elm", 4, 6, False),
            (None, 6, 8, False),
            ("Oak", 0, 2, True),
            ("Oak", 8, 9, False),
            ("Stub", 9, 9.1, False),
        )
    )
    found = {
        (street.name, street.is_major, *sorted(lon for _, lon in polyline.decode(street.polyline)))
        for street in streets.itertuples()
    }
    assert found == {
        ("Oak", True, 0, 0.004),
        ("Oak", True, 0.008, 0.009),
        ("Elm", False, 0.004, 0.006),
    }


def test_a_road_file_with_no_names_gives_no_rows():
    assert named_streets(pieces((None, 0, 2, False))).empty


def test_the_maps_edge_does_not_follow_the_outermost_home():
    road = pieces(*(("Oak", n, n + 1, False) for n in range(100)))
    road = road.assign(forward_kmh=30, backward_kmh=30)
    ends = {
        drawn_pieces(road, pd.DataFrame({"lon": [0.001, lon], "lat": 0.001}))["to_lon"].max()
        for lon in (0.027, 0.035, 0.048)
    }
    assert len(ends) == 1
    assert 0.048 < ends.pop() < 0.1
