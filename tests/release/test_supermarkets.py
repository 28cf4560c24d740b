"""The release recorded no supermarkets, which is not to say that there were none."""

import pytest

from tests.release.towns import STREETS
from tests.running import rows, run
from tests.towns import degrees

pytestmark = pytest.mark.xdist_group("release")


def test_supermarkets_do_not_count_as_newly_opened(released):
    with (released.parent / STREETS / "stores.csv").open("a") as stores:
        stores.write("99,Aldi 1,{},{}\n".format(*degrees(700, 0)))
    settings = released.parent / "settings.toml"
    settings.write_text("[[counties]]" + settings.read_text().split("[[counties]]")[1])
    run(released, settings)
    assert rows(released, "select store_name from supermarkets") == [("Aldi 1",)]
    assert rows(released, "select change, store_name from changes where scenario is null") == [
        ("store_opened", "Aldi 1")
    ]
    assert rows(released, "from changes where change like '%supermarket%'") == []
