import pytest

from tests.running import run
from tests.towns import section, write_town


@pytest.fixture(scope="session")
def town_run(tmp_path_factory):
    """A published workspace of one small town. Copy it before you change it."""
    folder = tmp_path_factory.mktemp("town")
    stores = {"=HYPERLINK(1)": (500, 0), "{=1+1}": (-3000, 0), 'Joe\'s "Deli"': (0, 3000)}
    orders = {"+1": (600, 0), "@two": (-3000, 100), "007": (0, 3100), "far": (7000, 7000)}
    county = write_town(folder, "01001", stores, orders, {"Depot": (0, 0)})
    settings = folder / "settings.toml"
    scenario = section("scenarios", name="o'brien", partners="all", effort=0.05)
    settings.write_text(county + scenario + 'hub_capacities = { "1" = 5 }\n')
    run(folder / "home", settings)
    return folder / "home", settings
