"""What the readers make of a food bank's own files reaches the plan and the user."""

import pytest

from tests.running import row, rows, run
from tests.towns import degrees, section, write_csv, write_town

pytestmark = pytest.mark.xdist_group("own files")


def test_named_columns_open_windows_and_notices(tmp_path):
    county = write_town(tmp_path, "01001", {"Shop": (300, 50)}, {"a": (0, 0)}, {"D": (0, 0)})
    write_csv(
        tmp_path / "01001" / "orders.csv",
        ["id", "lon", "lat", "Quantity", "Sacks", "Meals", "Earliest Time", "Latest Time"],
        [[n, *degrees(100 * n, 0), 34, 3, 14, "2:00 PM", ""] for n in range(1, 7)],
    )
    columns = 'columns.orders = { totes = "Sacks", ignore = ["Quantity"] }\n'
    scenario = section("scenarios", partners="all", effort=0.05)
    (tmp_path / "settings.toml").write_text(county + columns + scenario)
    home = tmp_path / "home"
    lines = run(home, tmp_path / "settings.toml").stdout.splitlines()

    assert rows(home, "select distinct totes from customers") == [(3,)]
    assert row(home, "from scenario_results")["accepted_orders"] == 6
    assert rows(home, "select count(*) from routes where mode = 'home'") == [(1,)]
    assert any('"Sacks" as totes' in line for line in lines)
    (warning,) = [line for line in lines if line.startswith("Warning: orders.csv")]
    assert '"Meals"' in warning
