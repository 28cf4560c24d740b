"""The counts that ../shared/counties/README.md gives for the real counties, and one program."""

import pytest

from tests.running import row, rows, run
from tests.towns import section

pytestmark = pytest.mark.xdist_group("real counties")

# Tracts, deserts, customers, and the separately calculated range of service levels at 600 m.
# Hudson's counts are in test_refresh.py.
EXPECTED = {
    "dc": ("11001", 179, 52, 7262, 0.12, 0.13),
    "hillsborough": ("12057", 320, 43, 1765, 0.13, 0.15),
    "henderson": ("37089", 27, 3, 183, 0.05, 0.10),
    "yuba": ("06115", 14, 6, 394, 0.09, 0.15),
}
PLANNED = "11001"


@pytest.fixture(scope="module")
def home(shared, tmp_path_factory):
    folder = tmp_path_factory.mktemp("real")
    counties = "".join((shared / "counties" / f"{name}.toml").read_text() for name in EXPECTED)
    scenario = section("scenarios", walk_m=600, effort=0.05, frontier=False)
    pilot = section("programs", counties=[PLANNED], effort=0.3)
    counties = counties.replace('"../', f'"{shared}/')
    (folder / "settings.toml").write_text(counties + scenario + pilot)
    run(folder / "home", folder / "settings.toml")
    return folder / "home"


@pytest.mark.parametrize("name", EXPECTED)
def test_counts_are_exact_and_the_service_level_is_near(home, name):
    fips, tracts, deserts, customers, low, high = EXPECTED[name]
    county = row(home, "from counties where county_fips = ?", fips)
    result = row(home, "from scenario_results where county_fips = ?", fips)
    assert (county["tracts"], county["desert_tracts"]) == (tracts, deserts)
    assert (county["status"], result["customers"]) == ("ok", customers)
    assert low - 0.03 <= result["service_level"] <= high + 0.03


def test_a_program_comes_near_its_proven_bound(home):
    result = row(home, "from program_results")
    assert (result["county_fips"], result["status"]) == (PLANNED, "ok")
    assert result["customers_in_need"] > result["served_bound"] > 1000
    assert 0.95 * result["served_bound"] <= result["customers_served"] <= result["served_bound"]
    served = dict(rows(home, "select option, customers_served from program_options"))
    assert served["mix"] == max(served.values()) > served["hub"] == result["customers_served"]
